import fc from 'fast-check';
import { auto, by, checkOrder, natural, toSorted } from 'thenwise';
import { expectAscending, expectGroups, expectSameRows, stableSort } from '../support/lists';

test.each([
  ['en', ['-12', '-3', '0', '.5', '4.25', '4.5', '980', '1,250', '1,250,000,000.5']],
  ['en', ['-$12', '$-3', '$0', '$4.25', '$4.5', '$980', '$1,250']],
  ['en', ['-12%', '\u22123%', '+4.25%', '4.5 %', ' 980% ', '1,250%']],
  ['en', ['-1.5e3', '1e-7', '2.5E-3', '1', '1.5e3', '2e+4', '1e+300', '2e+300']],
  ['en', ['9007199254740992', '9007199254740993', '9007199254740993.01', '9007199254740993.1']],
  ['en', ['1.10', '1.9']],
  ['de', ['-1.250', '4,25', '4,5 €', '980', '1.250']],
  ['fr', ['4,25', '4,5', '980', '1 250', '1\u202f251']],
  ['de-CH', ['4.25', '4.5', "1'250", '1\u2019251']],
  ['en-IN', ['980', '12,345', '1,23,456', '234,567']],
])('in %s, %j is in order of value', (locale, texts) => expectAscending(auto(locale), texts));

test.each([
  ['en', ['2', '2A', '10']],
  ['en', ['1.9.0', '1.10.0']],
  ['en', ['1.1', '1.1.1', '1.2']],
  ['en', ['0E8', '1A2', '1E2', '2B1']],
  ['en', ['1,5', '1,25', '2']],
  ['en', ['9.0.0.1', '10.100.200.250', '192.168.1.9', '192.168.1.10']],
  ['de', ['10.100.200.250', '11.1.1.1', '192.168.100.200', '192.168.101.1']],
])('in %s, %j is in the order of natural', (locale, texts) => {
  expectAscending(auto(locale), texts);
  expectAscending(natural(locale), texts);
});

test('equal values tie, and a numeral comes before the text at its place', () => {
  expectGroups(auto(), [
    ['-1'],
    ['-'],
    ['0', '-0'],
    ['4.25'],
    ['4.2b'],
    ['4.5', '4.50'],
    ['7', '007', '٧'],
  ]);
});

const STYLES = [{}, { style: 'percent' }, { style: 'currency', currency: 'EUR' }];

test.each(['en', 'de', 'sv', 'nl', 'tr', 'he', 'ar-EG', 'hi', 'bn', 'th', 'ja'])(
  'what Intl writes in %s is in order',
  (locale) => {
    for (const style of STYLES) {
      const { format } = new Intl.NumberFormat(locale, style);
      expectAscending(auto(locale), [-1250, -12, -3, 0, 4.25, 4.5, 980, 1250, 1234567].map(format));
    }
  },
);

const PIECES = [...'0159.,-+$€% eAa٥', '000', '250', '\u{1d7d5}'];
const soup = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });

test.each(['en', 'de', 'fr', 'th'])('in %s the order is total, in both sorts', (locale) => {
  const order = auto(locale);
  fc.assert(
    fc.property(fc.array(soup, { minLength: 220, maxLength: 220 }), (texts) => {
      expect(checkOrder(texts, order)).toEqual([]);
      expectSameRows(toSorted(texts, order), stableSort(texts, order));
    }),
    { numRuns: 8 },
  );
});

test('a space in front, which only the full reader takes, changes no result', () => {
  const digits = (least, most) => fc.stringMatching(RegExp(`^[0-9]{${least},${most}}$`));
  const numeral = fc
    .tuple(fc.constantFrom('', '-', '$', '-€'), fc.nat(), digits(0, 18), fc.constantFrom('', '%'))
    .map(([front, whole, fraction, behind]) => {
      return front + whole.toLocaleString('en') + (fraction && `.${fraction}`) + behind;
    });
  fc.assert(
    fc.property(numeral, numeral, (a, b) => {
      expect(auto()(a, b)).toBe(auto()(` ${a}`, ` ${b}`));
    }),
    { numRuns: 1000 },
  );
});

test.each(['en', 'th'])('in %s, every character has one place beside a numeral', (locale) => {
  const order = auto(locale);
  const texts = Array.from({ length: 0x10000 }, (_, unit) => `${String.fromCharCode(unit)}3x`);
  expect(texts.filter((text) => order(' 5', text) + order(text, ' 5') !== 0)).toEqual([]);
});

test('it does not throw on a date beside a greater number or later text', () => {
  const values = [Infinity, '2099-01-01', new Date(5)];
  expectAscending(auto(), values);
  const rows = Array.from({ length: 300 }, (_, at) => ({ k: values[at % 3] }));
  expectSameRows(toSorted(rows, by('k', auto())), stableSort(rows, by('k', auto())));
});
