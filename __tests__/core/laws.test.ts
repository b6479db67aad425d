import fc from 'fast-check';
import { dirtyOrder, dirtyRow } from '../support/dirty';

const rows = fc.array(dirtyRow, { minLength: 12, maxLength: 12 });

test('a random chain over dirty columns is an order', () => {
  fc.assert(
    fc.property(dirtyOrder, rows, (order, list) => {
      // It is one exactly if every result agrees with how many rows are below each of the two.
      const below = list.map((row) => list.filter((other) => order(other, row) < 0).length);
      const results = list.map((a) => list.map((b) => order(a, b)));
      expect(results).toEqual(below.map((a) => below.map((b) => Math.sign(a - b))));
    }),
    { numRuns: 300 },
  );
});

test('reversed() is its exact mirror', () => {
  fc.assert(
    fc.property(dirtyOrder, rows, (order, list) => {
      const mirror = order.reversed();
      expect(list.map((a) => list.map((b) => mirror(a, b)))).toEqual(
        list.map((a) => list.map((b) => order(b, a))),
      );
    }),
  );
});
