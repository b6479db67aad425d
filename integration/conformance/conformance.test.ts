// Runs program.mjs after each transpiler and in each engine, and compares it with plain Node.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import * as babel from '@babel/core';
import * as swc from '@swc/core';
import { buildSync } from 'esbuild';
import { minify_sync as terser } from 'terser';
import * as main from 'thenwise';
import * as compile from 'thenwise/compile';
import * as query from 'thenwise/query';
import { runInBrowser } from '../../scripts/browser';
import { findProgram } from '../../scripts/programs';

const folder = 'integration/.cache/conformance';
const PROGRAM = 'integration/conformance/program.mjs';

const bundled = (entry, options = {}) =>
  buildSync({ entryPoints: [entry], bundle: true, write: false, tsconfigRaw: {}, ...options })
    .outputFiles[0].text;

function saved(name, code) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${name}`, code);
  return `${folder}/${name}`;
}

function run(program, code, flags = []) {
  const file = saved('run.cjs', `globalThis.report = globalThis.print || console.log;\n${code}`);
  return JSON.parse(execFileSync(program, [...flags, file], { encoding: 'utf8', maxBuffer: 1e8 }));
}

const onNode = (code) => run(process.execPath, code);

/** A preset may import Babel's helpers, so its output is bundled again, as Metro would. */
function withBabel(preset, code) {
  const options = { presets: [preset], cwd: 'integration', filename: 'program.js', compact: false };
  return bundled(saved('babel.cjs', babel.transformSync(code, options).code));
}

const forBrowsers = bundled(PROGRAM);
const forReactNative = () =>
  withBabel(
    'module:@react-native/babel-preset',
    bundled(PROGRAM, { conditions: ['react-native'] }),
  );
const expected = onNode(bundled(PROGRAM, { platform: 'node' }));

test('the program uses every export, and no case fails as a whole', () => {
  const names = Object.keys({ ...main, ...compile, ...query }).filter((name) => name !== 'default');
  expect(expected.used).toEqual(names.sort());
  expect(JSON.stringify(expected)).not.toContain('"failed"');
  expect(new Set(expected.intl['digits of other scripts'].flat(2))).toEqual(new Set([0]));
  expect(expected.intl['natural beside its collator']).toEqual([]);
  expect(expected.intl.system).toEqual([true, 0, 0]);
});

test.each([
  ['no transpiler', () => forBrowsers],
  ['@react-native/babel-preset', forReactNative],
  ['@babel/preset-env', () => withBabel('@babel/preset-env', forBrowsers)],
  ['SWC', () => swc.transformSync(forBrowsers).code],
  ["SWC's minifier", () => swc.minifySync(forBrowsers).code],
  ['terser', () => terser(forBrowsers).code],
])('the browser build gives the same results after %s', (_, transpile) => {
  expect(onNode(transpile())).toEqual(expected);
});

test.each(['chromium', 'firefox'])('%s gives the same results', async (browser) => {
  expect(JSON.parse(await runInBrowser(browser, forBrowsers))).toEqual(expected);
});

// The tag `qaa` is reserved for private use, so no engine has it.
test('in Chromium, the error for an unsupported locale suggests a list that works', async () => {
  const contents = `
    import { text } from 'thenwise';
    try { text('qaa'); report('null'); }
    catch ({ message }) { report(JSON.stringify([message, text(['qaa', 'en'])('a', 'B')])); }`;
  const script = bundled(saved('unsupported.mjs', contents));
  expect(JSON.parse(await runInBrowser('chromium', script))).toEqual([
    expect.stringContaining("text(['qaa', 'en'])"),
    -1,
  ]);
});

test("the recipe for the browser's languages works in Chromium", async () => {
  const contents = `
    import { text } from 'thenwise';
    const orders = [text([...navigator.languages, 'system']), text(['qaa', 'system'])];
    const supported = Intl.Collator.supportedLocalesOf('qaa');
    report(JSON.stringify([supported, orders.map((order) => order('a', 'B'))]));`;
  const script = bundled(saved('languages.mjs', contents));
  expect(JSON.parse(await runInBrowser('chromium', script))).toEqual([[], [-1, -1]]);
});

test.each(['browser', 'node'])('Bun gives the same results with the %s build', (platform) => {
  const code = bundled(PROGRAM, { platform });
  expect(run('integration/node_modules/.bin/bun', code)).toEqual(expected);
});

test.each(['node24', 'node26'])('%s gives the same results', (program) => {
  expect(run(findProgram(program), bundled(PROGRAM, { platform: 'node' }))).toEqual(expected);
});

const SYSTEM = { linux: 'linux64', darwin: 'osx', win32: 'win64' }[process.platform];
const onHermes = (code) =>
  run(`integration/node_modules/hermes-engine-cli/${SYSTEM}-bin/hermes`, code, ['-w']);

test('Hermes makes and reads the same cursors with polyfills', () => {
  const polyfills = [
    'core-js/actual/atob',
    'core-js/actual/btoa',
    'core-js/actual/json/stringify',
    'fast-text-encoding',
  ];
  const entry = saved('polyfills.mjs', polyfills.map((name) => `import '${name}';`).join(''));
  const { cursors } = onHermes(
    `var global = globalThis; ${bundled(entry, { target: 'es5' })}${forReactNative()}`,
  );
  expect(cursors).toEqual(expected.cursors);
});

test('without them, Hermes gives the same results, and names what it lacks', () => {
  const { basic, cursors, intl } = onHermes(forReactNative());
  expect(basic).toEqual(expected.basic);
  for (const { failed } of Object.values(cursors)) expect(failed).toMatch(/TextEncoder|atob/);
  expect(intl).toEqual({
    text: { failed: expect.stringContaining('Intl.Collator') },
    'digits of other scripts': { failed: expect.stringContaining('Intl.Collator') },
    'natural beside its collator': { failed: expect.stringContaining('Intl.Collator') },
    'sorting text': { failed: expect.stringContaining('Intl.Collator') },
    auto: { failed: expect.stringContaining('Intl.Collator') },
    system: { failed: expect.stringContaining('Intl.Collator') },
    'a collator as options': expect.arrayContaining(['ReferenceError']),
    'time zones': { failed: expect.stringContaining('Intl.DateTimeFormat') },
    'decimal in a locale': { failed: expect.stringContaining('Intl.NumberFormat') },
  });
});

test('the results are the same without the newer APIs that Hermes may lack', () => {
  const removal = `
    delete Intl.DisplayNames; delete Intl.supportedValuesOf; delete Intl.Locale;
    delete Intl.NumberFormat.prototype.formatToParts; delete Intl.DateTimeFormat.prototype.formatToParts;
    delete Array.prototype.toSorted;`;
  expect(onNode(removal + forReactNative())).toEqual(expected);
});
