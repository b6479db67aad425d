import fc from 'fast-check';
import { by, codePoints, ignoreCase, lexicographic, natural, text } from 'thenwise';
import { movies } from '../support/data';
import { expectAscending, expectError, expectGroups } from '../support/lists';
import { runNode } from '../support/node';

test.each([
  ['text', text(), ['apple', 'ärt', 'mango', 'Plum', 'zon', null]],
  ['Swedish', text('sv'), ['zon', 'ärt']],
  ['the first known locale', text(['xx', new Intl.Locale('sv')]), ['zon', 'ärt']],
  ['options', text('en', { caseFirst: 'upper' }), ['A', 'a']],
  ['natural', natural(), ['R7', 'R080', 'R100']],
  ['codePoints', codePoints(), ['\ud83c', '\uFF21', '\uffff', '\uffff\uffff', '\u{1F332}']],
])('%s', (_, order, values) => expectAscending(order, values));

test('ties', () => {
  expectGroups(ignoreCase(), [['resume', 'RESUME'], ['résumé']]);
  expectGroups(natural(), [['R7', 'R007'], ['R8']]);
  expectGroups(text(), [['é', 'e\u0301']]);
});

test("the host's locale does not matter", () => {
  const source = `
    import { text } from 'thenwise';
    const sorted = (order) => ['zon', 'ärt'].sort(order)[0];
    console.log(JSON.stringify([sorted(new Intl.Collator().compare), sorted(text())]));`;
  expect(runNode(source, { env: { LC_ALL: 'sv_SE', LANG: 'sv_SE' } })).toEqual(['zon', 'ärt']);
});

test('numbers among real titles are read as text', () => {
  const titles = movies().flatMap(({ Title }) => Title ?? []);
  expect(titles).toContain(1776);
  expect(titles.toSorted(text()).map(String)).toEqual(
    titles.map(String).sort(new Intl.Collator('en').compare),
  );
});

test('codePoints agrees with UTF-8 bytes', () => {
  const edge = fc.constantFrom('a', '\0', '\ud7ff', '\ue000', '\uffff', '\u{10000}', '\u{10ffff}');
  const word = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: edge, maxLength: 3 }));
  fc.assert(
    fc.property(word, word, (a, b) => {
      expect(codePoints()(a, b)).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  [() => text('xx'), RangeError, /locale.*"xx"/],
  [() => natural('en_US'), RangeError, /locale.*"en_US"/],
  [() => text([]), RangeError, /locale/],
  [() => text({ numeric: true }), TypeError, /language tag/],
  [() => text('en', { numberic: true }), TypeError, /"numberic"/],
  [() => by('k', text())({ k: {} }, { k: 'a' }), TypeError, /"k".*text/],
])('a bad argument or value is named (%#)', expectError);

test('the error for an unsupported locale suggests a list, which works', () => {
  expect(() => text('xx')).toThrow("text(['xx', 'en'])");
  expect(text(['xx', 'en'])('a', 'B')).toBe(-1);
});

test.each([text, ignoreCase, natural, codePoints])('%p on an array names lexicographic', (make) => {
  const [a, b] = [{ tags: ['a', 'b'] }, { tags: ['b'] }];
  expectError(() => by('tags', make())(a, b), TypeError, /"tags": A value must.*lexicographic/);
  expectError(() => make()({}, 'a'), TypeError, /must be text, not an object \(Object\)$/);
  expect(by('tags', lexicographic(make()))(a, b)).toBe(-1);
});
