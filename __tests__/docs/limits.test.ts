// The limits that the manual states, and that its own examples do not show.
import { Temporal } from '@js-temporal/polyfill';
import { auto, by, compare, decimal, epsilon, ignoreCase } from 'thenwise';
import { lexicographic, max, natural, nullsFirst, rank, text, time, toSorted } from 'thenwise';
import { cursorOf, paginate, parseSort, toSql } from 'thenwise/query';
import { expectError } from '../support/lists';
import { expectRefusal } from '../support/query';

test('with no type checker, a misspelt key ties every row', () => {
  expect(by('nmae')({ name: 'a' }, { name: 'b' })).toBe(0);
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

test('parseSort ignores an unknown property, unless it looks like a direction', () => {
  expectRefusal(() => parseSort([{ id: 'age', label: 'Desc' }], ['age']), 'invalid_sort', /label/);
  expect(String(parseSort([{ id: 'age', way: 'down' }], ['age']))).toBe('age asc');
  for (const entry of [{ sort: 'asc' }, { desc: false }])
    expect(String(parseSort([{ id: 'age', label: 'Desc', ...entry }], ['age']))).toBe('age asc');
});

test('a comma inside an allowed name does not start another field', () => {
  expect(String(parseSort('-Size, MB,id', ['Size, MB', 'id']))).toBe('Size, MB desc, id asc');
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
  expect([compare(new Date(NaN), new Date(0)), compare([], ['a'])]).toEqual([-1, -1]);
  expect([time()(' ', null), time()(NaN, null), decimal()(' ', null)]).toEqual([0, 0, 0]);
});

test('decimal compiles on a plain object, and throws when it compares', () => {
  const rows = [{ owner: { name: 'Al' } }, { owner: { name: 'Bo' } }];
  expectError(() => rows.sort(by('owner', decimal())), TypeError, /"owner": A decimal must be/);
});

test('max only sees a missing element if it is a key', () => {
  const scores = [
    [1, 9],
    [1, null],
  ];
  expect([max(scores), max(scores, by(0).thenBy(1))]).toEqual([
    [1, null],
    [1, 9],
  ]);
});

test('natural and auto read the digits of a hash as a number', () => {
  const results = [natural(), auto(), compare].map((order) => order('10ab', '9f00'));
  expect(results).toEqual([1, 1, -1]);
});

test('rank with ignoreCase needs both spellings of a Turkish İ', () => {
  const options = { ignoreCase: true, unlisted: 'throw' };
  expectError(() => rank(['izmir'], options)('İzmir', 'izmir'), RangeError, /İzmir/);
  expect(rank(['izmir', 'İzmir', 'adana'], options)('İzmir', 'adana')).toBe(-1);
});

test('ignoreCase ties a full-width letter, and ignoring punctuation ignores spaces', () => {
  expect(ignoreCase()('Ａ', 'a')).toBe(0);
  const orders = [text(), text('th'), text('en', { ignorePunctuation: true })];
  expect(orders.map((order) => order(' Willow', 'Ash'))).toEqual([-1, 1, 1]);
});

test('a malformed tag or undefined throws, even before a fallback', () => {
  expectError(() => text(['en_US', 'en']), RangeError, /en_US/);
  expect(() => text([undefined, 'en'])).toThrow(TypeError);
});

test('a Korean short date is refused, or misread with both options', () => {
  const short = new Date(2026, 8, 13).toLocaleDateString('ko', { dateStyle: 'short' });
  expect(short).toBe('26. 9. 13.');
  for (const options of [{}, { dateOrder: 'dmy' }, { twoDigitYearsFrom: 1950 }])
    expectError(() => time(options)(short, 0), RangeError, /^Cannot read/);
  expect(time({ dateOrder: 'dmy', twoDigitYearsFrom: 1950 })(short, '2013-09-26')).toBe(0);
});

test('a range sorts by its start, and a space makes an offset after PM readable', () => {
  const byStart = by((hours) => hours.split('-')[0], time());
  expect(byStart('10:00-18:00', '9:00-17:00')).toBe(1);
  expectError(() => time()('2031-03-04 4:00 PM-05:00', 0), RangeError, /range of times/);
  for (const each of ['2031-03-04 4:00 PM -05:00', '2031-03-04 4:00:00 PM-05:00'])
    expect(time()(each, '2031-03-04T21:00Z')).toBe(0);
});

test("Java's CET is refused, and a zone's present name is misread for an earlier date", () => {
  expectError(() => time()('Tue Mar 04 09:00:00 CET 2031', 0), RangeError, /"cet"/);
  // Java 17 prints this for 2000-01-15T12:00Z in Chihuahua, which was then an hour behind CST.
  const fromJava = 'Sat Jan 15 05:00:00 CST 2000';
  const inChihuahua = time({ timeZone: 'America/Chihuahua' });
  expect(inChihuahua('2000-01-15 05:00', '2000-01-15T12:00Z')).toBe(0);
  expect(inChihuahua(fromJava, '2000-01-15T11:00Z')).toBe(0);
});

test('seconds alone are a duration, and a timestamp with nanos', () => {
  expectError(() => time()({ seconds: 5 }, 0), TypeError, /A time must be/);
  expect(time()({ seconds: 5, nanos: 0 }, 5000)).toBe(0);
});

test('what looks like money is money, and units, scales and old signs are refused', () => {
  const [english, german] = ['en', 'de'].map((locale) => decimal({ locale }));
  expect([decimal()('5 KGS', 5), english('R2', 2), german('1,50 DEM', 1.5)]).toEqual([0, 0, 0]);
  for (const amount of ['1,50 DM', '3 kg', '12K', '50¢', '5 Euro'])
    expectError(() => german(amount, 5), RangeError, /^Cannot read/);
});

test('the error for a key that has no order names the key, if it has a name', () => {
  const rows = [{ owner: {} }, { owner: {} }];
  expectError(() => rows.sort(by('owner')), TypeError, /"owner": No default order/);
  expectError(() => rows.sort(by((row) => row.owner)), TypeError, /^No default order/);
});

test('a misspelt name in columns is ignored', () => {
  const columns = { nmae: { collate: 'NOCASE', nullable: false } };
  expect(toSql(by('name'), { dialect: 'sqlite', table: 't', columns }).orderBy).toBe(
    '`t`.`name` ASC NULLS LAST',
  );
});

test("a cursor survives a change of collate, but not one of the key's name", () => {
  const after = cursorOf({ title: 'a' }, by('title'));
  const column = { column: 'title', collate: 'NOCASE', unique: true };
  const sqlFor = (name) =>
    toSql(by('title', { name }), {
      dialect: 'sqlite',
      table: 't',
      columns: { [name]: column },
      after,
    });
  expect(sqlFor('title').values).toEqual(['a']);
  expectRefusal(() => sqlFor('title2'), 'cursor_mismatch');
});

test('a very long text in a key makes a page throw, and its prefix does not', () => {
  const rows = ['a', 'b'].map((letter) => ({ body: letter.repeat(13_000) }));
  expect(() => paginate(rows, by('body'), { limit: 1 })).toThrow(/cursor/);
  const byPrefix = by((row) => row.body.slice(0, 100), { name: 'body' });
  const { next: after } = paginate(rows, byPrefix, { limit: 1 });
  expect(paginate(rows, byPrefix, { limit: 1, after }).items).toEqual([rows[1]]);
});

test("a cursor that 0.1.0 made for text before Ant Design's multiple is for another order", () => {
  // It is for `a asc, pinned desc, id asc`.
  const after = 'AemV4ctbMCxbMSx0cnVlLDFdXTIu_2k';
  const sorter = { field: 'a', order: 'ascend', column: { sorter: { multiple: 1 } } };
  const pageFor = (sort) =>
    paginate([], parseSort(sort, ['pinned', 'a']).thenBy('id'), { limit: 1, after });
  expect(pageFor('a,-pinned').items).toEqual([]);
  expectRefusal(() => pageFor(['-pinned', sorter]), 'cursor_mismatch');
});

test("timestamps whose fractions vary in length, as Go's do, need time", () => {
  const [earlier, later] = ['2031-03-04T08:00:00Z', '2031-03-04T08:00:00.5Z'];
  expect([compare(earlier, later), time()(earlier, later)]).toEqual([1, -1]);
});

test('auto reads no dates, and no money whose sign has letters or brackets', () => {
  for (const [a, b] of [
    ['Jan 1 2031', 'Apr 1 2031'],
    ['R$ 4.25', 'R$ 4.5'],
    ['4.25 kr', '4.5 kr'],
    ['($9)', '($5)'],
  ])
    expect([auto()(a, b), natural()(a, b)]).toEqual([1, 1]);
});

test('a third kind can hide a date beside a greater number', () => {
  const values = [Infinity, 'soon', new Date(5)];
  expect(values.toSorted(compare)).toEqual(values);
});
