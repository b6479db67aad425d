import fc from 'fast-check';
import { by, top } from 'thenwise';
import { expectSameRows, stableSort } from '../support/lists';

test('a late row that belongs in the last place is kept', () => {
  const rows = [0, 10, 20, ...Array.from({ length: 40 }, (_, at) => 100 + at), 15];
  expect(top(rows, 3)).toEqual([0, 10, 15]);
});

test('top is the start of a stable sort, however often it drops rows on the way', () => {
  const keys = fc.array(fc.nat(300), { minLength: 100, maxLength: 400 });
  fc.assert(
    fc.property(keys, fc.nat(40), (values, k) => {
      const rows = values.map((value) => ({ value }));
      expectSameRows(top(rows, k, by('value')), stableSort(rows, by('value')).slice(0, k));
    }),
  );
});
