import fc from 'fast-check';
import { auto, natural, text, toSorted } from 'thenwise';
import { expectAscending, expectGroups, expectSameRows } from '../support/lists';

/** Unicode keeps each script's digits together, from 0 to 9. */
const allDigits = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter(
  (character) => /\p{Nd}/u.test(character),
);
const scripts = Array.from({ length: allDigits.length / 10 }, (_, at) =>
  allDigits.slice(at * 10, at * 10 + 10),
);
const written = (n, script) => String(n).replace(/\d/g, (digit) => script[digit]);

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const LOCALES = Intl.Collator.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));

test('every script sorts by value in every locale', () => {
  const wrong = LOCALES.flatMap((locale) => {
    const order = natural(locale);
    const isWrong = (script) => {
      const [nine, eleven, hundred] = [9, 11, 100].map((n) => `x${written(n, script)}`);
      return order(nine, eleven) >= 0 || order(eleven, hundred) >= 0 || order(eleven, 'x11') !== 0;
    };
    return scripts.filter(isWrong).map((script) => [locale, script[1]]);
  });
  expect([LOCALES.length > 50, scripts.length > 60, wrong.slice(0, 5)]).toEqual([true, true, []]);
});

test.each([
  ['ar', '٠'],
  ['fa', '۰'],
  ['bn', '০'],
  ['hi', '०'],
  ['th', '๐'],
  ['zh', '０'],
])('0 to 1,199 in the digits of %s', (locale, zero) => {
  const script = scripts.find((each) => each[0] === zero);
  const names = Array.from({ length: 1200 }, (_, n) => `第${written(n, script)}章`);
  const shuffled = names.map((_, at) => names[(at * 7) % 1200]);
  const orders = [natural(locale), auto(locale), text(locale, { numeric: true })];
  for (const order of [...orders, text(`${locale}-u-kn`)]) {
    expectSameRows(shuffled.toSorted(order), names);
    expectSameRows(toSorted(shuffled, order), names);
  }
});

test.each(['en', 'ar'])('under %s, a number may mix scripts', (tag) => {
  expectGroups(natural(tag), [['0', '0٠'], ['1z'], ['1٠', '10'], ['١١', 11], ['١00']]);
});

test.each(['en', 'hi', 'th', 'fa', 'da'])(
  'under %s, text sorts as it does with ASCII digits',
  (tag) => {
    const digits = new Map([...'०१२', ...'๐๑๒', ...'𝟎𝟏𝟐'].map((digit, at) => [digit, at % 3]));
    const inAscii = (word) => [...word].map((each) => digits.get(each) ?? each).join('');
    const part = fc.string({
      unit: fc.constantFrom(...digits.keys(), ...'012 aकिเก😀\u0301'),
      maxLength: 4,
    });
    const [order, { compare }] = [natural(tag), new Intl.Collator(tag, { numeric: true })];
    fc.assert(
      fc.property(part, part, part, (shared, ...ends) => {
        const [a, b] = ends.map((end) => shared + end);
        expect(order(a, b)).toBe(compare(inAscii(a), inAscii(b)));
      }),
      { numRuns: 3000 },
    );
  },
);

test('auto reads the digits inside an array', () => {
  expectAscending(auto('zh'), [['１１'], ['１００']]);
});

test.each(['en', 'sv', 'zh'])('under %s, ASCII numbers sort as the collator sorts them', (tag) => {
  const unit = fc.constantFrom(...'0001199aA .$é章\u0301\u20e3\u200d\0', '1'.repeat(127));
  const part = fc.string({ unit, maxLength: 4 });
  const [order, { compare }] = [natural(tag), new Intl.Collator(tag, { numeric: true })];
  fc.assert(
    fc.property(part, part, part, (shared, a, b) => {
      expect(order(shared + a, shared + b)).toBe(compare(shared + a, shared + b));
    }),
    { numRuns: 10_000 },
  );
});

test('in every locale, ASCII letters and accents sort as the collator sorts them', () => {
  const printable = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
  const seconds = [
    ...letters,
    'H',
    '·',
    ...'\u0301\u0302\u0303\u0306\u0307\u0308\u030a\u0327\u0328',
  ];
  const texts = [...letters, 'I', 'N'].flatMap((first) => seconds.map((second) => first + second));
  const wrong = LOCALES.filter((locale) => {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    const order = natural(locale);
    const sorted = [...printable, ...texts].sort(compare);
    const differs = (a, b) => b !== undefined && order(a, b) !== compare(a, b);
    return sorted.some((a, at) => [1, 2, 40].some((step) => differs(a, sorted[at + step])));
  });
  expect(wrong).toEqual([]);
});

test.each(['en', 'sv', 'ar', 'ja'])('under %s, other results are those of the collator', (tag) => {
  const word = fc.string({ unit: fc.constantFrom(...'aAä019 -.ب章²①'), maxLength: 5 });
  const digits = fc.string({ unit: fc.constantFrom(...'a01٠١１'), maxLength: 4 });
  for (const [numeric, texts] of [
    [true, word],
    [false, digits],
  ]) {
    const [order, { compare }] = [text(tag, { numeric }), new Intl.Collator(tag, { numeric })];
    fc.assert(
      fc.property(texts, texts, (a, b) => order(a, b) === compare(a, b)),
      { numRuns: 2000 },
    );
  }
});
