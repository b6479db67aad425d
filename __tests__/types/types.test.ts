import { resolve } from 'node:path';
import ts from 'typescript';
import { instantiations, testCompiler } from './compiler-checks';
import { testEditor } from './editor-checks';

testCompiler('node_modules/typescript');
testEditor(ts);

test('a row of 200 fields is cheap to check', () => {
  const files = [resolve('__tests__/types/wide.ts')];
  expect(instantiations('node_modules/typescript', files, '.cache/wide')).toBeLessThan(64_000);
});
