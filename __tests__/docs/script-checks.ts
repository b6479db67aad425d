import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { withAssertions } from './blocks';

/** Runs Node or another `program`, and gives what it printed, also if it failed. */
export const node = (args, env, program = process.execPath) =>
  promisify(execFile)(program, args, { env: { ...process.env, ...env } }).catch(
    ({ stdout, stderr, message }) => ({ stdout, stderr: stderr || message }),
  );

/**
 * Compiles code blocks in a folder, and runs each. There, `thenwise` is the built package.
 * `addFiles` may write further modules to the folder, and `program` runs the blocks in place of this Node.
 */
export function testScripts(folder, scripts, env = {}, { addFiles = () => {}, program } = {}) {
  const programs = scripts.filter(({ isModule }) => !isModule);
  let compilerOutput;
  let errors;
  beforeAll(async () => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      skipLibCheck: true,
      allowJs: true,
      jsx: 'react-jsx',
      rootDir: '.',
      outDir: 'out',
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    for (const { name, language, code } of scripts) {
      mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
      const extension = language === 'js' ? 'cjs' : language;
      writeFileSync(`${folder}/${name}.${extension}`, withAssertions(code, language));
    }
    addFiles();
    compilerOutput = await node(['node_modules/typescript/bin/tsc', '-p', folder]);

    // One process runs them all, because starting Node takes longer than any of them.
    const files = programs.map(({ name, language }) => [
      name,
      `./out/${name}.${language === 'js' ? 'cjs' : 'js'}`,
    ]);
    const runAll = `
      import { writeFileSync } from 'node:fs';
      const errors = {};
      for (const [name, file] of ${JSON.stringify(files)}) {
        errors[name] = await import(file).then(() => null, (error) => error.stack);
      }
      writeFileSync('${folder}/errors.json', JSON.stringify(errors));`;
    writeFileSync(`${folder}/run-all.mjs`, runAll);
    expect(await node([`${folder}/run-all.mjs`], env, program)).toMatchObject({ stderr: '' });
    errors = JSON.parse(readFileSync(`${folder}/errors.json`, 'utf8'));
  });

  test('compile', () => expect(compilerOutput).toEqual({ stdout: '', stderr: '' }));

  test.each(programs)('$name runs, and gives what it shows', ({ name, code }) => {
    expect(code).toMatch(/\/\/ (=>|throws)/);
    expect(errors[name]).toBeNull();
  });
}
