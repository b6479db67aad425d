import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { withAssertions } from './blocks';

/** Runs Node, and gives what it printed, also if it failed. */
export const node = (args, env) =>
  promisify(execFile)(process.execPath, args, { env: { ...process.env, ...env } }).catch(
    ({ stdout, stderr, message }) => ({ stdout, stderr: stderr || message }),
  );

/** Compiles code blocks in a folder, and runs each. There, `thenwise` is the built package. */
export function testScripts(folder, scripts, env = {}) {
  let compilerOutput;
  beforeAll(async () => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      skipLibCheck: true,
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    for (const { name, code } of scripts) {
      mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
      writeFileSync(`${folder}/${name}.ts`, withAssertions(code));
    }
    compilerOutput = await node(['node_modules/typescript/bin/tsc', '-p', folder]);
  });

  test('compile', () => expect(compilerOutput).toEqual({ stdout: '', stderr: '' }));

  test.each(scripts.filter(({ isModule }) => !isModule))(
    '$name runs, and gives what it shows',
    async ({ name, code }) => {
      expect(code).toMatch(/\/\/ (=>|throws)/);
      expect(await node([`${folder}/${name}.js`], env)).toMatchObject({ stderr: '' });
    },
  );
}
