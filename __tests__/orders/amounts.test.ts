import Decimal from 'decimal.js';
import fc from 'fast-check';
import { decimal } from 'thenwise';
import { expectAscending, expectError, expectGroups } from '../support/lists';

test('money goes by its amount', () => {
  expectAscending(decimal({ locale: 'en' }), ['$-12.00', '($4.00)', '$95.50', '$1,020.00']);
  expectAscending(decimal({ locale: 'de' }), ['95,50 €', '1.020,00 €']);
});

test('every way to show a value ties', () => {
  expectGroups(decimal(), [
    [NaN, 'NaN', 'nan', '-nan', 'NAN', 'nan%', '$NaN', new Decimal(NaN)],
    [-Infinity, '-Infinity', '-Inf', '-inf', '-INF', '-∞', '($∞)'],
    [-5, '(5)', '5-', '−5', '–5', '-$5', '$-5', '$(5)', '(USD 5)', '5 € -', '\u200e-5', '-500%'],
    [0.09, '9%', '9 %', '%9', '９％', '$.09'],
    [0.1, '10%'],
    [0.105, '10.5%'],
    [5, '$5', '€5', '5 €', '₿5', 'US$5', 'CA$ 5', 'EUR 5', '5USD', '$5 USD', '５', '٥', '5\u200b'],
    [Infinity, 'Infinity', 'Inf', 'inf', '+Inf', 'infinity', '$inf', '∞', '+∞%'],
  ]);
  expectGroups(decimal({ locale: 'sv' }), [[1234.5, '1 234,50 kr', '1234,5kr', 'kr. 1 234,5']]);
});

test("under invalid: 'missing', Python's nan is a missing value", () => {
  for (const locale of [undefined, 'en', 'de']) {
    expectGroups(decimal({ locale, invalid: 'missing' }), [
      [NaN, 'NaN', '$NaN'],
      ['-inf'],
      ['2'],
      ['inf'],
      [null, 'nan', 'NAN', '-nan', '+nan', '-NAN', ' nan ', 'nan%', '$nan', '-nan%'],
    ]);
  }
});

describe.each(['throw', 'missing'])('under invalid: %j', (invalid) => {
  test.each([
    [undefined, [' $-   ', '$ -', ' -   € ', '-€', '£ –', 'USD -', '- CHF']],
    ['en', [' $-   ', 'US$ -', ' R-   ']],
    ['de', [' -   € ', '€ -']],
    ['sv', [' -   kr ']],
    ['hu', [' -   Ft ']],
  ])('in the locale %s, a dash with a currency sign is zero', (locale, zeros) => {
    expectGroups(decimal({ locale, invalid }), [['($3)'], [0, ...zeros], ['$5'], [null]]);
  });
});

test.each(['-', ' - ', '–', '--', '$--', '-%', '($-)', '+$-', '$-$', '- kg', '-¢', '-K', 'n-a'])(
  '%j is not zero',
  (text) => {
    expectError(() => decimal({ locale: 'en' })(text, 0), RangeError, /it is not a number/);
    expect(decimal({ locale: 'en', invalid: 'missing' })(text, null)).toBe(0);
  },
);

test.each([[[5]], [{}], [Object.create(null)], [new Date(5)]])('%p is no decimal', (value) => {
  expectError(() => decimal()(value, 1), TypeError, /A decimal must be/);
});

const LOCALES =
  `en en-IN en-ZA en-150 en-US-posix de de-AT de-CH fr fr-CA fr-CH es es-CL it nl pt pt-PT
  pt-CV sv nb da fi et pl cs hu ru uk el tr az he ar ar-EG fa ur hi bn my ne dz th vi id ja ko zh sw
  zh-u-nu-fullwide`.split(/\s+/);

const formats = fc.record({
  style: fc.constantFrom('currency', 'currency', 'currency', 'decimal', 'percent'),
  currency: fc.constantFrom(...Intl.supportedValuesOf('currency')),
  currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code'),
  currencySign: fc.constantFrom('standard', 'accounting'),
  signDisplay: fc.constantFrom('auto', 'always', 'exceptZero'),
  useGrouping: fc.boolean(),
  maximumFractionDigits: fc.constant(4),
});
const values = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -1e12, max: 1e12 }).map((n) => n / 1000) },
  fc.constantFrom(0, 12_345, 12.345, 0.1235, NaN, Infinity, -Infinity),
);

describe.each(LOCALES)('under the locale %s', (locale) => {
  const order = decimal({ locale, invalid: 'missing' });

  test('whatever Intl writes is read', () => {
    fc.assert(
      fc.property(formats, values, (options, value) => {
        expectGroups(order, [[value.toLocaleString(locale, options), value]]);
      }),
    );
    expectGroups(order, [[(-0.0025).toLocaleString(locale, { notation: 'scientific' }), -0.0025]]);
  });

  test('a scale is never dropped', () => {
    for (const style of ['decimal', 'currency']) {
      const format = new Intl.NumberFormat(locale, { notation: 'compact', style, currency: 'USD' });
      for (let value = 2000; value < 1e14; value *= 10) {
        const text = format.format(value);
        expect([order(text, null), order(text, value)]).toContain(0);
      }
    }
  });
});

describe.each([undefined, 'en', 'de', 'it'])('under the locale %s', (locale) => {
  const WITH_UNIT = ['12K', '12 K', '$12K', '12K€', '12M', '12 B', '5 L', '3 kg', '3 km', '5 ft'];
  test.each([...WITH_UNIT, '3 MB', '10²', '5‰', '1,200 kg'])('%j has a unit or a scale', (text) => {
    expectError(
      () => decimal({ locale })(text, 1),
      RangeError,
      /amount; convert the unit or scale/,
    );
  });

  const BAD_SIGNS = ['5+', '--5', '(-5)', '(5', '5%%', '$5%', '$5 €', '5-6', 'Rs.50'];
  test.each([...BAD_SIGNS, '1.2.3', 'v2'])('%j is not a number', (text) => {
    expectError(() => decimal({ locale })(text, 1), RangeError, /: it is not a number$/);
  });

  test.each(['$', 'NaNa', ' n/a', '#DIV/0!', 'Nan', 'info', 'Rnan', 'inf inf'])(
    '%j may be a placeholder',
    (text) => {
      const advice = `it is not a number; if it is a placeholder, list it in the key's options: { missing: ["${text}"] }`;
      expectError(() => decimal({ locale })(text, 1), RangeError, advice);
    },
  );
});

test('text in the style of another locale names the locale in use', () => {
  expectError(
    () => decimal({ locale: 'de' })('1,200.50', 1),
    RangeError,
    /as the locale de writes/,
  );
});

test.each(['5 kr', '5 zł', '1 234,5', '$1,020.00', '95,50 €'])('%j needs a locale', (text) => {
  expectError(() => decimal()(text, 1), RangeError, /need a locale/);
});

test.each(['1,5E3', '1,5×10^3'])('%j has an exponent, and needs a locale', (text) => {
  expectError(() => decimal()(text, 1), RangeError, /need a locale/);
});

test.each(
  `en-KE:KES fr-CM:XAF fr-SN:XOF sw-TZ:TZS en-UG:UGX en-ZM:ZMW es-PY:PYG es-PA:PAB es-BO:BOB es-VE:VES
  es-GT:GTQ sq:ALL bs:BAM mk:MKD sr:RSD be:BYN uz:UZS mn:MNT ar-EG:EGP ar-AE:AED ar-MA:MAD fa:IRR
  ne:NPR si:LKR dz:BTN am:ETB fr-DZ:DZD mg:MGA pt-AO:AOA pt-MZ:MZN en-GH:GHS en-BW:BWP ur:PKR tg:TJS`.split(
    /\s+/,
  ),
)('the error for the local currency of %s suggests a locale', (pair) => {
  const [locale, currency] = pair.split(':');
  const text = (1234).toLocaleString(locale, { style: 'currency', currency });
  expectError(() => decimal()(text, 1), RangeError, /need a locale/);
  expect(decimal({ locale })(text, 1234)).toBe(0);
});

test('a word after a number may be a unit or a currency, unless it is a known unit', () => {
  expectError(() => decimal()('1 235 FCFA', 1), RangeError, /convert the unit.*need a locale/);
  expectError(() => decimal()('3 kg', 1), RangeError, /"kg" first$/);
});

test.each(['50¢', '¢50', 'US¢50', '50 ￠', '5₥', '5 ₰'])(
  '%j is in a minor unit, and is refused',
  (text) => {
    for (const locale of [undefined, 'en']) {
      expectError(() => decimal({ locale })(text, '$20'), RangeError, /unit or scale/);
    }
  },
);

test('text that looks like a currency is read as money', () => {
  expect(decimal({ locale: 'en' })('R2', 2)).toBe(0);
  expect(decimal()('5 KGS', 5)).toBe(0);
  expect(decimal()('XAD 5', 5)).toBe(0);
});

describe('withdrawn currencies', () => {
  const names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters
    .flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)))
    .filter((code) => names.of(code));

  test("'ITL 12.345' is 12345 in Swiss Italian", () => {
    expect(decimal({ locale: 'it-CH' })('ITL 12.345', 12_345)).toBe(0);
  });

  // In each of these locales, some currency has separators of its own.
  test.each(['it-CH', 'pt-PT', 'pt-CV', 'et', 'el', 'ca', 'de-LU', 'fr-LU', 'en-150'])(
    'under %s, a code is read, and a sign is read or refused',
    (locale) => {
      const order = decimal({ locale, invalid: 'missing' });
      for (const currency of codes) {
        for (const [value, minimumFractionDigits] of [
          [12_345, 0],
          [12.345, 3],
        ]) {
          const show = (currencyDisplay) =>
            value.toLocaleString(locale, {
              style: 'currency',
              currency,
              currencyDisplay,
              minimumFractionDigits,
            });
          expect([show('code'), order(show('code'), value)]).toEqual([show('code'), 0]);
          expect([
            show('symbol'),
            order(show('symbol'), value),
            order(show('symbol'), null),
          ]).toContain(0);
        }
      }
    },
  );
});
