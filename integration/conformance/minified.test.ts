// The agreement tests, on the browser build as a site ships it: bundled and minified. Only the built
// package has the copies of the step, so the tests of the source cannot cover them.
import { minify_sync as terser } from 'terser';
import { bundle } from '../../__tests__/support/bundle';

function mockMinifiedBuild() {
  const contents = "export * from 'thenwise'; export * from 'thenwise/compile';";
  const code = terser(bundle(contents, { format: 'cjs' }).code).code;
  const module = { exports: {} };
  new Function('module', code)(module);
  return module.exports;
}

// The tests make enough hot orders to use up the copies, so the shared step is tested too.
jest.mock('thenwise', () => mockMinifiedBuild());
jest.mock('thenwise/compile', () => jest.requireMock('thenwise'));
jest.requireActual('../../__tests__/core/fast-paths.test');

test('minifiers keep the copies of the step apart', () => {
  const countSteps = (code) => code.match(/\?\?\w+\(\w+,\w+,\w+,\w+\)\)\|\|\w+\(\w+,\w+\)/g).length;
  const { code } = bundle("export { by } from 'thenwise'");
  expect([countSteps(code), countSteps(terser(code, { module: true }).code)]).toEqual([25, 25]);
});
