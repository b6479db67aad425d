import { Temporal } from '@js-temporal/polyfill';
import Big from 'big.js';
import Decimal from 'decimal.js';
import { by, compare, equal, lexicographic, unordered } from 'thenwise';
import { cursorOf, paginate } from 'thenwise/query';
import { expectError } from '../support/lists';
import { expectRefusal } from '../support/query';
import { expectEverySortGives, expectEverySortThrows } from '../support/sorts';

const due = new Date('2031-03-04T08:00Z');
const boxed = (values) => values.map((k) => ({ k }));

test.each([
  [due, Infinity, 'time'],
  [due, Number.MAX_SAFE_INTEGER, 'time'],
  [due, 10n ** 13n, 'time'],
  [due, '9999-12-31', 'time'],
  [due, '2031-03-04 08:01', 'time'],
  [due, '2031-03-04T07:30-01:00', 'time'],
  [Temporal.PlainDate.from('2031-03-04'), '2031-03-05', 'time'],
  [Temporal.ZonedDateTime.from('2031-03-04T08:00[Asia/Tokyo]'), Infinity, 'time'],
  [new Big(5), 6, 'decimal'],
  [new Decimal(-1), 0, 'decimal'],
  [new Decimal(5), Infinity, 'decimal'],
])('%s beside %s points to %s', (object, plain, order) => {
  for (const direction of ['asc', 'desc']) {
    const message = RegExp(`^Key "k": No default order for .* pass ${order}\\(\\)$`);
    expectEverySortThrows(boxed([object, plain, null]), () => by('k', direction), message);
  }
  expect([equal(object, plain), equal({ k: plain }, { k: object }, by('k'))]).toEqual([
    false,
    false,
  ]);
});

test.each([
  [[0, new Date('1950-01-01'), due]],
  [[-Infinity, due]],
  [['', due]],
  [['Q3 2031', due]],
  [['2031-03-04 07:59', due]],
  [[0, new Big(0), new Big(5)]],
  [[5, '5']],
  [[true, [9e12], due]],
])('%p is in order', (values) => {
  expectEverySortGives(boxed(values).reverse(), () => by('k'), boxed(values));
});

test('equal is false for sequences that differ in kind, and throws if it cannot tell', () => {
  expect(equal([due], [Infinity], lexicographic())).toBe(false);
  expectError(() => equal([due, Infinity], [due, Infinity], unordered()), TypeError, /time\(\)/);
  expectError(() => equal({}, 5), TypeError, /No default order/);
  expectError(() => compare([due], [Infinity]), TypeError, /time\(\)/);
});

test('a cursor with a value of another kind is refused as a cursor', () => {
  const pageAfter = (k, rows) =>
    paginate(boxed(rows), by('k'), { limit: 5, after: cursorOf({ k }, by('k')) });
  expectRefusal(() => pageAfter(Infinity, [due]), 'invalid_cursor');
  expectRefusal(() => pageAfter(due, [new Big(1)]), 'invalid_cursor');
  expect(pageAfter(0, [due]).items).toEqual([{ k: due }]);
  expectError(() => pageAfter(0, [{}]), TypeError, /No default order/);
});
