import { readFileSync } from 'node:fs';
import ts5 from 'typescript-5';
import { tsc } from '../../__tests__/support/compiler';
import {
  testCompiler,
  testProject,
  testWithoutStrict,
} from '../../__tests__/types/compiler-checks';
import { testEditor } from '../../__tests__/types/editor-checks';
import { COMPILERS } from '../support/compilers';

describe.each(COMPILERS)('TypeScript %s', (version, folder) => {
  // Orders fit other packages' types.
  testProject(folder, 'integration/types');
  testWithoutStrict(folder, 'integration/types/without-strict');

  // `npm test` runs these on version 6.
  if (version !== '6') testCompiler(folder);
  if (version === '5.4') testEditor(ts5);
});

test('TypeScript 5.3 is too old: it accepts a misspelt key', () => {
  const { stdout } = tsc(
    'integration/node_modules/typescript-5.3',
    '-p',
    '__tests__/types/mistakes',
  );
  const lines = readFileSync('__tests__/types/mistakes/mistakes.ts', 'utf8').split('\n');
  const isReported = (code) => {
    const line = lines.findIndex((text) => text.startsWith(code)) + 1;
    expect(line).toBeGreaterThan(0);
    return stdout.includes(`mistakes.ts(${line},`);
  };
  expect([`by<Order>('totl');`, `by<Order>('note', 'down');`].map(isReported)).toEqual([
    false,
    true,
  ]);
});
