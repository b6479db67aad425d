import Decimal from 'decimal.js';
import fc from 'fast-check';
import { by, decimal } from 'thenwise';
import { expectAscending, expectError, expectGroups } from '../support/lists';
import { expectShortcutAgrees } from '../support/numbers';

test('text goes by value', () => expectAscending(decimal(), ['-20', '-3', '2.25', '2.5']));

test('every form of a value ties, and no exponent is expanded', () => {
  expectGroups(decimal(), [
    [NaN],
    [-Infinity],
    ['-1e999999999'],
    ['-1e-999999999'],
    [0, -0, 0n, '-0.0', '0e999', '+.0'],
    ['1e-999999999'],
    [0.1, '0.1', ' .10 ', '1E-1'],
    ['0.10000000000000000000001'],
    [5, '5.', '005'],
    [2 ** 53, '9007199254740992'],
    [2n ** 53n + 1n, '9007199254740993'],
    [1e23, '1e23', 10n ** 23n],
    ['1e999999999'],
    ['10e99999999999999999999', '1e100000000000000000000'],
    ['1e100000000000000000001'],
    [Infinity],
    [null, '', ' '],
  ]);
});

test('it agrees with decimal.js', () => {
  const digits = fc.string({
    unit: fc.constantFrom('0', '0', '1', '9'),
    minLength: 1,
    maxLength: 24,
  });
  const power = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -400, max: 400 }));
  const written = fc
    .tuple(fc.constantFrom('', '-'), digits, digits, power)
    .map(([sign, whole, fraction, e]) => `${sign}${whole}.${fraction}${e ? `e${e}` : ''}`);
  const value = fc.oneof(written, fc.double({ noNaN: true }), fc.bigInt());
  // A value and its nearest number are the hardest pair.
  const pair = fc.oneof(
    fc.tuple(value, value),
    value.map((v) => [v, Number(v)]),
  );
  fc.assert(
    fc.property(pair, ([a, b]) => {
      expect(decimal()(a, b)).toBe(new Decimal(String(a)).cmp(String(b)) + 0);
    }),
    { numRuns: 5000 },
  );
});

test.each([undefined, 'en', 'de', 'fr', 'ar-EG'])(
  'under the locale %s, the shortcut for plain text agrees with the full reader',
  (locale) => expectShortcutAgrees(decimal({ locale, invalid: 'missing' })),
);

test.each(['en', 'de', 'fr', 'de-CH', 'sv', 'es', 'en-IN', 'ar-EG', 'fa', 'he', 'en-US-posix'])(
  'it reads what Intl writes for %s',
  (locale) => {
    for (const value of [-1234567.5, 1234, 0.25, 100000]) {
      expect(decimal({ locale })(value.toLocaleString(locale), value)).toBe(0);
    }
  },
);

test('it reads what people type', () => {
  expectGroups(decimal({ locale: 'fr' }), [['1 234,5', '1234,5', 1234.5]]);
  expectGroups(decimal({ locale: 'de-CH' }), [["1'234.5", 1234.5]]);
  expectGroups(decimal({ locale: 'de' }), [[1.234], ['1.234', 1234, 1234n]]);
});

test.each([
  ...['n/a', '1,234.5', '0x10', '1e', '.', '-', '1_000', '1 2'].map((t) => [t, undefined]),
  ['1.5', 'de'],
  ['0.123', 'de'],
  ['1,234.5', 'de'],
  ['1,5', 'en'],
  ['1234,567', 'en'],
  ['1.234,5', 'en'],
  ['1.5', 'fr'],
])('%j is refused under the locale %s, or missing if asked', (text, locale) => {
  const compare = () => by('k', decimal({ locale }))({ k: text }, { k: 1 });
  expectError(compare, RangeError, `Key "k": Cannot read "${text}" as a decimal: it is not`);
  expect(decimal({ locale, invalid: 'missing' })(text, null)).toBe(0);
});

test.each([
  [() => decimal({ locale: 'xx' }), RangeError, /locale/],
  [() => decimal('de'), TypeError, /locale, invalid/],
  [() => decimal()(true, 1), TypeError, /the boolean true/],
])('a bad argument or value is named (%#)', expectError);
