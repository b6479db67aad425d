// `compareRows` is the loop that defines every order. Every other way must give its results.
import fc from 'fast-check';
import { by, chain, epsilon, explain, rank, text, time } from 'thenwise';
import { compile } from 'thenwise/compile';
import { dirtyOrder, dirtyRow } from '../support/dirty';
import { byPlainLoop } from '../support/plain-loop';

function outcome(action) {
  try {
    return action();
  } catch ({ name, message }) {
    return `${name}: ${message}`;
  }
}

function expectAsPlainLoop(order, rows) {
  const table = (fn) => rows.map((a) => rows.map((b) => outcome(() => fn(a, b))));
  const expected = table(byPlainLoop(order));
  expect(table((a, b) => explain(a, b, order).result)).toEqual(expected);
  expect(table(order)).toEqual(expected);
  for (let calls = 0; calls < 5000; calls++) order(null, null);
  expect(table(order)).toEqual(expected);
  const compiled = compile(order);
  expect(compiled).not.toBe(order);
  expect(table(compiled)).toEqual(expected);
}

test('explained, cold, hot and compiled, for dirty rows', () => {
  const rows = fc.array(dirtyRow, { minLength: 12, maxLength: 12 });
  fc.assert(fc.property(dirtyOrder, rows, expectAsPlainLoop), { numRuns: 300 });
});

test.each(
  Object.entries({
    default: undefined,
    time: time(),
    epsilon: epsilon(0.5),
    rank: rank(['b', 1, true]),
    text: text(),
    custom: (a, b) => a - b || a > b,
    nested: by('x'),
  }),
)('results and errors under %s, for values of every kind', (_, using) => {
  const dates = [new Date(1), new Date(2), new Date(NaN), Object.create(Date.prototype)];
  const texts = ['', 'a', 'B', 'b', '2031-03-04', '2031-02-30', '2031-03-04T08:00:00.000Z'];
  const values = [null, 0, -0, 1, 1.4, NaN, 1n, true, false, [1], {}, { x: 1 }, ...dates, ...texts];
  const rows = values.map((k) => ({ k, in: { k } }));
  for (const key of ['k', 'in.k', (row) => row.k]) {
    for (const direction of ['asc', 'desc']) expectAsPlainLoop(by(key, { using, direction }), rows);
  }
});

test('paths, through names that hold a dot and values that are no objects', () => {
  const rows = [{ a: { b: 1 } }, { 'a.b': 2, a: { b: 0 } }, { a: null }, { a: 'text' }, 7, 'a'];
  for (const path of ['a.b', 'a.length', 'a.b.c']) expectAsPlainLoop(by(path), rows);
  expect(rows.slice(0, 2).map((row) => explain(row, {}, by('a.b')).values[0])).toEqual([1, 2]);
});

test('paths of three and four parts, with a dotted name at each place', () => {
  const rows = [
    { a: { b: { c: 1 } } },
    { 'a.b.c': 2, a: { b: { c: 0 } } },
    { 'a.b': { c: 3 }, a: { b: { c: 0 } } },
    { a: { 'b.c': 4, b: { c: 0 } } },
    { a: { b: { c: { d: 5 }, 'c.d': 6 } } },
    { a: { b: 'text' } },
    { a: { b: null } },
    { a: 'text' },
    { a: { b: { '': 7 }, '': 8 } },
    Object.assign(() => {}, { a: { b: { c: 9 } } }),
  ];
  for (const path of ['a.b.c', 'a.b.length', 'a.b.c.d', 'a.b.', 'a.', '.a']) {
    expectAsPlainLoop(by(path), rows);
  }
});

test.each([32, 33])('an order of %i keys', (length) => {
  const zeros = Array(length).fill(0);
  expectAsPlainLoop(chain(...zeros.map((_, i) => by(i))), [zeros, zeros.with(-1, 1), null]);
});

test('hot orders of one shape keep their own functions', () => {
  const rows = [
    [1, 2],
    [2, 1],
  ];
  for (const at of [0, 1])
    expectAsPlainLoop(
      by((row) => row[at]),
      rows,
    );
});

test('texts that look like ISO times, real or not', () => {
  const two = (max) => fc.nat(max).map((n) => String(n).padStart(2, '0'));
  const day = fc.constantFrom('00', '01', '28', '29', '30', '31', '32');
  const ending = fc.constantFrom('Z', '.5Z', '.500Z', '.123456Z', '+01', '.50+01', '');
  const iso = fc
    .tuple(fc.constantFrom(2031, 2032), two(13), day, two(24), two(60), two(61), ending)
    .map(([y, m, d, h, min, s, end]) => `${y}-${m}-${d}T${h}:${min}:${s}${end}`);
  const values = fc.array(
    fc.oneof(
      iso,
      iso.map((each) => each.slice(0, 10)),
    ),
    { minLength: 12 },
  );
  fc.assert(fc.property(values, (list) => expectAsPlainLoop(time(), list)));
});

test.each([
  ...['en', 'en-GB', 'de', 'fr', 'fr-CA', 'id', 'it', 'nl', 'pt-BR', 'sv', 'cs', 'da'].map(
    (tag) => [tag, {}],
  ),
  ['en-US-u-va-posix', {}],
  ['de-u-co-phonebk', {}],
  ...['base', 'accent', 'case'].map((sensitivity) => ['en', { sensitivity }]),
  ['en', { caseFirst: 'upper' }],
  ['en', { numeric: true }],
  ['en', { ignorePunctuation: true }],
  ['de', { usage: 'search' }],
])('text(%j, %j) gives the results of its collator', (locale, options) => {
  const printable = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i));
  const unit = fc.constantFrom(...'aAchHlL19 -_éß·\u0301\u0338\0\t\x7f\u200d<=🌲');
  const texts = [...printable, ...fc.sample(fc.string({ unit, maxLength: 4 }), 400)];
  const order = text(locale, options);
  const { compare } = new Intl.Collator(locale, options);
  const wrong = texts.flatMap((a) =>
    texts.filter((b) => order(a, b) !== Math.sign(compare(a, b))).map((b) => [a, b]),
  );
  expect(wrong).toEqual([]);
});
