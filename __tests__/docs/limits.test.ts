// The limits that the manual states, and that its own examples do not show.
import { Temporal } from '@js-temporal/polyfill';
import { by, compare, decimal, epsilon, lexicographic, max } from 'thenwise';
import { nullsFirst, text, time, toSorted } from 'thenwise';
import { cursorOf, paginate, parseSort } from 'thenwise/query';
import { expectError } from '../support/lists';

test('with no type checker, a misspelt key ties every row', () => {
  expect(by('nmae')({ name: 'a' }, { name: 'b' })).toBe(0);
});

test('a byte order mark or a space in a header hides its column, and trim removes both', () => {
  for (const header of ['\ufeffprice', ' price']) {
    expect(by('price')({ [header]: 1 }, { [header]: 2 })).toBe(0);
    expect(by('price')({ [header.trim()]: 1 }, { [header.trim()]: 2 })).toBe(-1);
  }
});

test('two comparators are never equal', () => {
  expect(by('k')).not.toEqual(by('k'));
});

test('a wrapped comparator sorts, but has lost its keys', () => {
  const order = by('k');
  const wrapped = (a, b) => order(a, b);
  const [one, none] = [{ k: 1 }, { k: null }];
  expect(toSorted([none, one], wrapped)).toEqual([one, none]);
  expect([max([one, none], order), max([one, none], wrapped)]).toEqual([one, none]);
  expect([nullsFirst(order)(none, one), nullsFirst(wrapped)(none, one)]).toEqual([-1, 1]);
  expectError(() => cursorOf(one, wrapped), TypeError, /no cursor/);
});

test('the ties of an epsilon inside a sequence depend on the order of the input', () => {
  const order = lexicographic(epsilon(0.1));
  expect(toSorted([[1.12], [1.06], [1]], order)).toEqual([[1.12], [1.06], [1]]);
});

test('a key function inside a sequence runs more than once an element', () => {
  const rows = Array.from({ length: 100 }, (_, n) => [(n * 37) % 100]);
  let calls = 0;
  toSorted(rows, lexicographic(by((element) => (calls++, element))));
  expect(calls).toBeGreaterThan(rows.length);
});

test('a key function of two parameters runs again for a row that gives NaN', () => {
  const texts = ['x', ...Array.from({ length: 99 }, (_, n) => String((n * 37) % 99))];
  const seen = [];
  toSorted(
    texts,
    by((text, radix) => (seen.push(text), parseInt(text, radix))),
  );
  expect(seen.toSorted()).toEqual([...texts, 'x'].sort());
});

test('a plain object only throws beside a value that is not missing', () => {
  expect([compare({}, null), toSorted([{}])]).toEqual([-1, [{}]]);
  for (const other of [{}, 1]) expectError(() => compare({}, other), TypeError, /No default order/);
});

test('Feb-03 is a month and a year, and needs twoDigitYearsFrom', () => {
  expect(time({ twoDigitYearsFrom: 1950 })('Feb-03', '2003-02')).toBe(0);
  expectError(() => time()('Feb-03', 0), RangeError, /twoDigitYearsFrom/);
});

test('in Romanian, 2 K could be money or a scale, and is refused', () => {
  const kyats = { style: 'currency', currency: 'MMK', currencyDisplay: 'narrowSymbol' };
  const text = (2).toLocaleString('ro', kyats);
  expect((2000).toLocaleString('ro', { notation: 'compact' })).toBe(text);
  expectError(() => decimal({ locale: 'ro' })(text, 2), RangeError, /scale/);
});

test('a comparator from another version counts as a plain function', () => {
  // It keeps its keys under a symbol that this version does not know.
  const foreign = (order) =>
    Object.assign((a, b) => order(a, b), { [Symbol.for('thenwise.plan.0')]: {} });
  const [dated, blank] = [{ at: '2031-03-04' }, { at: '' }];
  expect(toSorted([null, dated], foreign(by('at').nullsFirst()))).toEqual([dated, null]);
  expect(toSorted([dated, blank], by('at', time(), 'desc'))).toEqual([dated, blank]);
  expect(toSorted([dated, blank], by('at', foreign(time()), 'desc'))).toEqual([blank, dated]);

  expectError(() => cursorOf(dated, foreign(by('at'))), TypeError, /no cursor/);
  const pageAfter = (after) =>
    paginate([dated, blank], by('at', foreign(time())), { limit: 1, after });
  expect(pageAfter(pageAfter().next).items).toEqual([blank]);
  expect(() => pageAfter(cursorOf(dated, by('at', time())))).toThrow(
    expect.objectContaining({ code: 'cursor_mismatch' }),
  );
});

test('parseSort ignores a property that does not look like a direction', () => {
  expect(String(parseSort([{ id: 'age', way: 'down' }], ['age']))).toBe('age asc');
});

test('a PlainDate is stored as an instant in UTC, and as text in another zone', () => {
  const stored = (options) =>
    Buffer.from(
      cursorOf({ at: Temporal.PlainDate.from('1970-01-02') }, by('at', time(options))),
      'base64url',
    ).toString();
  expect(stored({})).toContain('{"t":"86400000000000"}');
  expect(stored({ timeZone: 'Europe/Paris' })).toContain('"1970-01-02"');
});

test('blanks and NaN come first, except where an order takes them as missing', () => {
  expect([compare('', 'a'), text()('', 'a'), compare(NaN, -Infinity)]).toEqual([-1, -1, -1]);
  expect([time()(' ', null), time()(NaN, null), decimal()(' ', null)]).toEqual([0, 0, 0]);
});

test('decimal compiles on a plain object, and throws when it compares', () => {
  const rows = [{ owner: { name: 'Al' } }, { owner: { name: 'Bo' } }];
  expectError(() => rows.sort(by('owner', decimal())), TypeError, /"owner": A decimal must be/);
});
