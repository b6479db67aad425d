// Random rows with dirty columns, and random lawful orders over them.
import Big from 'big.js';
import fc from 'fast-check';
import { auto, by, chain, codePoints, compare, decimal, ignoreCase, natural, rank } from 'thenwise';
import { firstIf, lastIf, rounded, shortlex, text, time, unordered } from 'thenwise';

const some = (...values) => fc.constantFrom(...values);
const orMissing = (values) => fc.oneof({ weight: 6, arbitrary: values }, some(null, undefined));
const small = fc.integer({ min: -3, max: 3 });

const number = fc.oneof(
  small,
  fc.double(),
  fc.double({ min: -2, max: 2, noNaN: true }),
  some(NaN, -0, 0, Infinity, -Infinity, 2 ** 53, 2 ** 53 + 2, 5e-324, Number.MAX_VALUE),
);
const bigint = fc.oneof(small.map(BigInt), some(2n ** 53n, 2n ** 53n + 1n, -(10n ** 400n)));
const letters = (...unit) => fc.string({ unit: some(...unit), maxLength: 9 });
const ascii = fc
  .tuple(some('', '', 'a shared prefix, longer than a few words: '), letters('a', 'B', '\0', '7'))
  .map((parts) => parts.join(''));
const string = fc.oneof(
  ascii,
  letters('a', 'A', 'ä', '\0', '\x7f', '\uff21', '\uffff', '🌲', '\ud83c'),
);
const date = fc.oneof(small, some(NaN, 8.64e15)).map((ms) => new Date(ms));
// In the default order, a date beside a greater number throws.
const scalar = fc.oneof(number, bigint, string, fc.boolean(), some(new Date(NaN)));

const columns = {
  few: orMissing(small),
  number: orMissing(number),
  integer: orMissing(fc.oneof(small, bigint)),
  ascii: orMissing(ascii),
  string: orMissing(string),
  digits: orMissing(letters('a', '0', '1', '٠', '١', '１')),
  date: orMissing(date),
  flag: orMissing(fc.boolean()),
  big: orMissing(small.map((n) => new Big(n))),
  mixed: orMissing(fc.oneof(scalar, fc.array(orMissing(scalar), { maxLength: 2 }))),
  dateOrZero: orMissing(fc.oneof(date, some(0, '', -1n))),
  anything: orMissing(fc.oneof(scalar, date, letters('0', '1', '5', '.', ',', '-', '$', 'e'))),
  when: orMissing(
    fc.oneof(
      date,
      small,
      some('', '1970-01-01', '1970-01-01 00:00:00.0015', '1970-01-01T00:00:00.0010001Z', 1.5),
      some('7 PM', 'December 1969', 'infinity', '0000-00-00', { seconds: 0, nanos: 1 }),
    ),
  ),
  amount: orMissing(
    fc.oneof(
      number,
      bigint,
      some('', '1', '1.0', '1.00000000000000000001', '1e400', '-1e-400'),
      some('$1', '(2)', '100%', 'NaN', new Big(1)),
    ),
  ),
  list: orMissing(fc.array(orMissing(small), { maxLength: 3 })),
  inner: orMissing(fc.record({ few: orMissing(small), string: orMissing(string) })),
};

export const dirtyRow = fc.oneof(
  { weight: 15, arbitrary: fc.record(columns) },
  some(null, undefined),
);

const byLength = (a, b) => a.length - b.length;

/** A key, the order of its values, and the values that count as missing. */
const keys = [
  ...['few', 'number', 'integer', 'ascii', 'string', 'date', 'flag', 'big'].map((name) => [name]),
  ['mixed'],
  ['dateOrZero'],
  ['anything', auto()],
  ['inner.few'],
  [(row) => row.few],
  [(row) => row.mixed, compare.reversed()],
  ['number', rounded(0.5)],
  ['when', time()],
  ['when', time().nullsFirst()],
  ['when', time({ unit: 'day', timeZone: 'America/New_York' })],
  ['when', time({ timeZone: 'Asia/Kathmandu' })],
  ['when', time({ epoch: 'microseconds' })],
  ['number', time({ epoch: 'seconds' })],
  ['mixed', auto()],
  ['string', auto('sv')],
  ['amount', decimal()],
  ['string', text()],
  ['string', ignoreCase()],
  ['ascii', natural()],
  ['digits', natural('ar')],
  ['digits', auto('zh')],
  ['string', codePoints()],
  ['integer', rank([2, -1n, 0])],
  ['string', rank(['ä', 'a', ''], { ignoreCase: true, unlisted: 'first' })],
  ['few', rank([2, 0], { unlisted: 'missing' })],
  ['mixed', rank([true, 2, 'a'], { unlisted: 'tie-first' })],
  ['string', rank(['a', ''], { ignoreCase: true, unlisted: 'tie-last' })],
  ['string', text('system')],
  ['when', time({ timeZone: 'system', unit: 'day' })],
  ['inner', lastIf((inner) => inner.few)],
  ['number', undefined, [NaN, 0]],
  ['inner.string', text(), ['', 'a']],
  [(row) => row.mixed, undefined, [false, NaN, 1n]],
  ['string', chain(byLength, compare), ['']],
  ['string', by('length').thenBy(0, { missing: ['a'] }), ['', 'ä']],
  ['inner', by('string', { using: by('length'), missing: [''] })],
  ['list', shortlex()],
  ['list', unordered(compare.reversed())],
  ['string', byLength],
  ['string', chain(byLength, compare)],
  ['inner', by('few', 'desc').thenBy('string', { nulls: 'first' })],
];

const keyStep = fc
  .tuple(some(...keys), some(undefined, 'asc', 'desc'), some(undefined, 'first', 'last'))
  .map(([[key, using, missing], direction, nulls]) => (order) => {
    const how = { using, direction, nulls, missing };
    return order.thenBy(key, how);
  });

const otherStep = some(
  (order) => order.reversed(),
  (order) => order.nullsFirst(),
  (order) => order.nullsLast(),
  (order) => order.thenWith(firstIf((row) => row.flag)),
  (order) => order.thenWith(lastIf((row) => row.mixed)),
  (order) => order.thenWith((a, b) => Number(a.flag === true) - Number(b.flag === true)),
);

export const dirtyOrder = fc
  .array(fc.oneof({ weight: 3, arbitrary: keyStep }, otherStep), { minLength: 1, maxLength: 5 })
  .map((steps) => steps.reduce((order, step) => step(order), chain()));
