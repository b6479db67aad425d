import { Temporal } from '@js-temporal/polyfill';
import { auto, by, chain, codePoints, epsilon, natural, rank } from 'thenwise';
import { decimal, firstIf, ignoreCase, rounded, shortlex, text, time } from 'thenwise';
import { cursorOf, parseSort, toSql } from 'thenwise/query';
import { expectError } from '../support/lists';
import { expectRefusal } from '../support/query';

const key = { nullable: false, unique: true };

test('with no cursor, where is always true', () => {
  const order = by('a', 'desc').thenBy('toString', { nulls: 'first' }).thenBy('c', codePoints());
  expect(
    toSql(order, {
      dialect: 'sqlite',
      table: 'o',
      columns: { a: 'x', c: { table: 't', nullable: false } },
    }),
  ).toEqual({
    where: '1 = 1',
    orderBy:
      '`o`.`x` DESC NULLS LAST, `o`.`toString` ASC NULLS FIRST, `t`.`c` COLLATE `BINARY` ASC',
    values: [],
  });
});

test('placeholders count from firstParam, and before turns the order round', () => {
  const order = by('a').thenBy('id');
  const before = cursorOf({ a: 'x', id: 7n }, order);
  const columns = { a: { nullable: false }, id: key };
  expect(toSql(order, { dialect: 'postgres', table: 't', columns, before, firstParam: 3 })).toEqual(
    {
      where: '(("t"."a", "t"."id") < ($3, $4))',
      orderBy: '"t"."a" DESC, "t"."id" DESC',
      values: ['x', '7'],
    },
  );
});

test.each([
  [chain(), {}, /no key/],
  [by(String), {}, /<function>: the database cannot run a key function/],
  [by(String, { name: 'k' }), {}, /key k: the database cannot run a key function/],
  [parseSort('k', { k: by(String) }), {}, /key k: the database cannot run/],
  [parseSort('k', { k: firstIf(Boolean) }), {}, /key k: the database cannot run/],
  [by('k'), { table: undefined }, /key k: it has no table/],
  [
    by('k').thenBy('j'),
    { table: undefined, columns: { k: { table: 't' } } },
    /key j: it has no table/,
  ],
  [
    by('k', time({ dateOrder: 'dmy' })),
    {},
    /key k: it has the option dateOrder; that is for formatted text/,
  ],
  [
    by('k', decimal({ locale: 'de' })),
    {},
    /key k: it has the option locale; that is for formatted text/,
  ],
  [by('k').thenWith(() => 0), {}, /<custom>/],
  [by('k', () => 0), {}, /key k: it has a custom order/],
  [by('k', epsilon()), {}, /key k: it has an epsilon order/],
  [by('k', rounded(1)), {}, /key k/],
  [by('k', shortlex()), {}, /key k/],
  [by('k', by('x')), {}, /key k: it holds a chain/],
  [by('k', natural()), {}, /key k.*collate/],
  [by('k', time({ unit: 'day' })), {}, /key k: it has the option unit/],
  [by('k', time({ twoDigitYearsFrom: 1950 })), {}, /key k: it has the option twoDigitYearsFrom/],
  [by('k', rank(['a'], { ignoreCase: true })), {}, /key k: it has the option ignoreCase/],
  [by('k', rank(['a'], { unlisted: 'throw' })), {}, /key k: it has the option unlisted/],
  [by('k', rank(['a'], { unlisted: 'tie-first' })), {}, /option unlisted: 'tie-first'/],
  [by('k', rank(['a'], { unlisted: 'tie-last' })), {}, /option unlisted: 'tie-last'/],
  [by('k', rank([{}])), {}, /key k: its rank lists an object/],
  [by('k'), { after: 'anything' }, /unique: true/],
  [by('k'), { dialect: undefined }, /'postgres' or 'sqlite'/],
  [by('k'), { columns: ['k'] }, /^columns must/],
  [by('k'), { columns: { k: { uniq: true } } }, /"uniq"/],
  [by('k'), { columns: { k: { nullable: 'no' } } }, /^nullable must/],
  [by('k'), { columns: { k: 'a\0b' } }, /NUL/],
  [by('k'), { firstParam: '2' }, /^firstParam must/],
])("a programmer's mistake is a TypeError (%#)", (order, options, message) => {
  expectError(
    () => toSql(order, { dialect: 'postgres', table: 't', ...options }),
    TypeError,
    message,
  );
});

test.each([
  [by(String), /column's name as the key, use rank, or sort by an expression in a subquery$/],
  [by('k', auto()), /auto order; .*column's own order, or use text\(\) with a { collate }/],
  [
    by('k', epsilon()),
    /epsilon order; .*column's own order, or sort by an expression in a subquery/,
  ],
  [by('k', () => 0), /custom order; .*column's own order, or sort by an expression in a subquery/],
  [by('k', { missing: [''] }), /option missing; leave it out, .*subquery, such as NULLIF/],
  [by('k', time({ unit: 'day' })), /option unit; leave it out, and sort by an expression/],
  [by('k', rank(['a'], { ignoreCase: true })), /option ignoreCase; .*subquery, such as lower/],
  [by('k', rank(['a'], { unlisted: 'missing' })), /'missing'; use unlisted: 'first' or 'last'/],
  [by('k', rank([{}])), /an object .*; list the values as the column holds them/],
])('the error for a key that SQL cannot sort by says what to write (%#)', (order, message) => {
  expectError(() => toSql(order, { dialect: 'sqlite', table: 't' }), TypeError, message);
});

test.each(
  [
    ['postgres', null],
    ['postgres', { k: null }],
    ['postgres', { k: 'a\0' }],
    ['postgres', { k: new Date(NaN) }],
    ['postgres', { k: new Temporal.Instant(-(10n ** 21n)) }, time()],
    ['sqlite', { k: NaN }],
    ['sqlite', { k: [1] }],
    ['sqlite', { k: 2n ** 63n }],
    ['sqlite', { k: new Temporal.Instant(1n) }, time()],
  ].map(([dialect, row, how]) => [dialect, row, by('k', how)]),
)('a cursor that no row of %s can have made is refused (%#)', (dialect, row, order) => {
  const after = cursorOf(row, order);
  expectRefusal(
    () => toSql(order, { dialect, table: 't', columns: { k: key }, after }),
    'invalid_cursor',
  );
});

describe('a collation of ICU', () => {
  const withCollation = (using, collate) => () =>
    toSql(by('k', using, 'desc'), { dialect: 'postgres', table: 't', columns: { k: { collate } } });

  test.each([
    ['en-x-icu', natural()],
    ['en-x-icu', text('sv')],
    ['sv-x-icu', text()],
    ['und-x-icu', text('cs')],
    ['en-x-icu', text('en', { caseFirst: 'upper' })],
    ['en-x-icu', codePoints()],
  ])('%s is refused where it contradicts the key (%#)', (collate, using) => {
    expectError(
      withCollation(using, collate),
      TypeError,
      /puts ".+" before ".+".*CREATE COLLATION/,
    );
  });

  test.each([
    ['en-x-icu', text()],
    ['en-US-x-icu', text('en-GB')],
    ['und-x-icu', text('de')],
    ['sv-SE-x-icu', text('sv')],
    ['en-x-icu', ignoreCase()],
    ['en-u-kn-x-icu', natural()],
    ['sv-x-icu', undefined],
    ['my_own-x-icu', natural()],
    ['C', text('sv')],
  ])('%s is accepted where it fits, or is unknown (%#)', (collate, using) => {
    expect(withCollation(using, collate)().orderBy).toContain(`COLLATE "${collate}"`);
  });
});

test.each(['postgres', 'sqlite'])(
  'in %s, a value that a driver may have rounded is refused',
  (dialect) => {
    const order = by('k', time({ epoch: 'seconds' }));
    const valuesAfter = (k) =>
      toSql(order, { dialect, table: 't', columns: { k: key }, after: cursorOf({ k }, order) })
        .values;
    for (const k of [new Date(5), Temporal.Instant.fromEpochMilliseconds(5), 2 ** 53])
      expectRefusal(() => valuesAfter(k), 'invalid_cursor', /fetchPage/);
    for (const k of [2 ** 53 - 1, 2n ** 60n, 0.5, '2031-03-04'])
      expect(valuesAfter(k).map(String)).toEqual([String(k)]);
  },
);

test('a tag gets what a real template gives it', () => {
  const describe = (strings) => [
    Object.isFrozen(strings),
    Object.isFrozen(strings.raw),
    Object.getOwnPropertyDescriptor(strings, 'raw'),
  ];
  expect(toSql(by('k'), { dialect: 'sqlite', table: 't', sql: describe }).where).toEqual(
    describe`1 = 1`,
  );
});
