import { chain, toSorted } from 'thenwise';
import { runNode } from '../support/node';

const BOTH_COPIES = `
  import { createRequire } from 'node:module';
  import * as esm from 'thenwise';
  const cjs = createRequire(process.cwd() + '/')('thenwise');`;

test('the ESM and CommonJS copies read the keys of each other', () => {
  const source = `${BOTH_COPIES}
    let reads = 0;
    const rows = Array.from({ length: 100 }, (_, i) => (i * 37) % 100);
    const [first] = cjs.toSorted(rows, esm.by((row) => (reads++, row), 'desc'));
    let message;
    try { cjs.by('at', esm.time())({ at: 'n/a' }, {}); } catch (error) { message = error.message; }
    console.log(JSON.stringify([esm.by === cjs.by, first, reads, message]));`;
  expect(runNode(source)).toEqual([false, 99, 100, expect.stringMatching(/^Key "at"/)]);
});

describe.each([
  ['esm', 'cjs'],
  ['cjs', 'esm'],
])('equal of the %s copy, with a comparator of the %s copy', (own, other) => {
  const resultOf = (call) =>
    runNode(`${BOTH_COPIES}
      const { equal, unordered } = ${own};
      const { by, compare } = ${other};
      const date = new Date(5);
      let result;
      try { result = ${call}; } catch (error) { result = error.message; }
      console.log(JSON.stringify(result));`);

  test.each([
    'equal(date, 9, compare)',
    "equal({ at: date }, { at: 9 }, by('at'))",
    "equal({ a: { at: 9 } }, { a: { at: date } }, by('a', by('at')))",
  ])('is false for mixed kinds: %s', (call) => {
    expect(resultOf(call)).toBe(false);
  });

  test('throws if the mixed kinds are inside one value, which may well equal the other', () => {
    expect(resultOf('equal([date, 9], [9, date], unordered(compare))')).toMatch('pass time()');
  });

  test('throws for an object without an order', () => {
    expect(resultOf('equal({}, 9, compare)')).toMatch('pass a comparator');
  });
});

test("an unknown release's comparator acts as a plain function", () => {
  const foreign = Object.assign((a, b) => b - a, { [Symbol.for('thenwise.plan.999')]: {} });
  expect([toSorted([1, 2], foreign), String(chain(foreign))]).toEqual([[2, 1], '<custom> asc']);
});
