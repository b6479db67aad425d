// Installs the library in an empty folder, in each of the two ways, and uses it as a user would.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'thenwise-'));
const clone = join(folder, 'clone');
const tool = (name) => resolve('integration/node_modules/.bin', name);

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

let tarball;
beforeAll(() => {
  // A repository of the files as they are now, committed or not.
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim();
  for (const file of files.split('\n').filter(existsSync)) cpSync(file, join(clone, file));
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=', 'commit', '-m', 'Test');

  // Packing rebuilds `dist`, so it happens in the copy, while other tests read the original.
  run(clone, 'npm', 'ci', '--ignore-scripts');
  run(clone, 'npm', 'pack', '--pack-destination', folder);
  tarball = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
});
afterAll(() => rmSync(folder, { recursive: true }));

test('publint and attw accept the tarball', () => {
  expect(run('.', tool('publint'), '--strict', tarball)).toMatch(/All good/);
  expect(run('.', tool('attw'), tarball)).toMatch(/No problems found/);
});

test('every link in the pages of the tarball leads to a file in it', () => {
  const files = run('.', 'tar', '-tzf', tarball).trim().split('\n');
  const targets = files
    .filter((file) => file.endsWith('.md'))
    .flatMap((page) => {
      const links = run('.', 'tar', '-xzOf', tarball, page).matchAll(/\]\((?!http)([^)#]+)/g);
      return [...links].map(([, target]) => posix.join(posix.dirname(page), target));
    });
  expect(targets).toContain('package/docs/benchmark.svg');
  expect(targets).toContain('package/examples/README.md');
  expect(targets.filter((target) => !files.includes(target))).toEqual([]);
});

test('npm publish stops if a check fails', () => {
  const bad = join(clone, 'src/unlinted.ts');
  writeFileSync(bad, 'debugger;\n');
  const { status, stdout } = spawnSync('npm', ['publish', '--dry-run'], {
    cwd: clone,
    encoding: 'utf8',
  });
  rmSync(bad);
  expect([status, stdout]).toEqual([1, expect.stringContaining('no-debugger')]);
});

/** Makes a project, and installs the package in it. */
function projectWith(name, source = tarball) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', source);
  return project;
}

test('Bun resolves the build for Node', () => {
  const resolved = run(projectWith('bun'), tool('bun'), '-p', "import.meta.resolve('thenwise')");
  expect(resolved).toContain('dist/node/esm/index.js');
});

test('Parcel finds thenwise/query only with packageExports', () => {
  const project = projectWith('parcel');
  writeFileSync(
    join(project, 'main.js'),
    "import { parseSort } from 'thenwise/query'; console.log(String(parseSort('-id', ['id'])));",
  );
  const build = () => run(project, tool('parcel'), 'build', 'main.js', '--no-cache');
  expect(build).toThrow(/Failed to resolve 'thenwise\/query'/);

  writeFileSync(
    join(project, 'package.json'),
    '{ "@parcel/resolver-default": { "packageExports": true } }',
  );
  build();
  expect(run(project, process.execPath, 'dist/main.js')).toBe('id desc\n');
});

test.each(['tarball', 'git URL'])('from a %s, it sorts under ESM and CommonJS', (source) => {
  const project = projectWith(
    source,
    source === 'tarball' ? tarball : `git+${pathToFileURL(clone)}`,
  );

  // One program, compiled once as an ES module and once as CommonJS.
  const programs = ['user.mts', 'user.cts'];
  for (const name of programs) cpSync('integration/package/user.ts', join(project, name));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(
    project,
    process.execPath,
    tsc,
    '--strict',
    '--declaration',
    '--module',
    'node16',
    ...programs,
  );
  for (const name of ['user.mjs', 'user.cjs']) {
    expect(run(project, process.execPath, name)).toBe('2,2\n');
  }
});
