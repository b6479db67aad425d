import fc from 'fast-check';
import { by, chain, epsilon, max, min, top, toSorted } from 'thenwise';
import { bundle } from '../support/bundle';
import { expectError, expectSameRows } from '../support/lists';
import { runNode } from '../support/node';

test('in a long run of close values, min and max stay at their ends', () => {
  const rows = Array.from({ length: 100 }, (_, n) => ({ v: n * 0.004, id: -n }));
  const order = by('v', epsilon(0.005)).thenBy('id');
  expect([min(rows, order), max(rows, order)]).toEqual([rows[1], rows[98]]);
  expect(top(rows, 3, order)).toEqual([rows[1], rows[0], rows[3]]);
});

const close = fc.oneof({ weight: 30, arbitrary: fc.nat(25) }, fc.constantFrom(null, NaN, Infinity));
const fields = { a: close, b: close, few: fc.nat(1) };
const row = fc.record({ ...fields, inner: fc.option(fc.record(fields)) });
const keys = [
  by('a', epsilon(2)),
  by('b', epsilon({ relative: 0.2 }), 'desc'),
  by('a', { using: epsilon(3), nulls: 'first', missing: [0] }),
  by('few'),
  by('inner', by('few').thenBy('a', epsilon(2)).thenBy('b', epsilon(2), 'desc')),
  by('inner', by('a', epsilon(4)).nullsFirst()),
];

test('min and top agree with toSorted, and max mirrors them', () => {
  const orders = fc.array(fc.constantFrom(...keys), { minLength: 1, maxLength: 3 });
  const lists = fc.array(fc.option(row, { nil: undefined, freq: 50 }), {
    maxLength: 300,
    size: 'max',
  });
  fc.assert(
    fc.property(orders, lists, fc.nat(20), (parts, rows, k) => {
      const order = chain(...parts);
      const sorted = toSorted(rows, order);
      expect(min(rows.values(), order)).toBe(sorted[0]);
      expect(max(rows, order)).toBe(toSorted(rows, order.nullsFirst().reversed())[0]);
      expectSameRows(top(rows.values(), k, order), sorted.slice(0, k));
    }),
    { numRuns: 500 },
  );
});

test('a value that is not a number is still refused', () => {
  expectError(() => min([{ v: 1 }, { v: '2' }], by('v', epsilon())), TypeError, /"v".*a number/);
});

test.each(['-n', '(n * 7919) % 2e6', 'n % 2 ? 1 : 1.001'])(
  'two million rows with the value %s fit in a small heap',
  (value) => {
    const source = `
      import { by, epsilon, min, top } from 'thenwise';
      function* rows() { for (let n = 0; n < 2e6; n++) yield { v: ${value}, id: -n, pad: [n, n, n] }; }
      const order = by('v', epsilon(0.005)).thenBy('id');
      console.log(min(rows(), order).id === top(rows(), 10, order)[0].id);`;
    expect(runNode(source, { flags: ['--max-old-space-size=100'] })).toBe(true);
  },
);

test('min does not bring the sort into a bundle', () => {
  expect(bundle("export { min } from 'thenwise'").code).not.toMatch('Float64Array');
  expect(bundle("export { top } from 'thenwise'").code).toMatch('Float64Array');
});
