// Takes an amount apart: `(US$ 1,020.00)` is the numerals `1,020.00`, with `US$` before them, negative.
import { collapseSpaces } from '../../core/spaces';

export interface Affixes {
  readonly numerals: string;
  readonly isNegative: boolean;
  readonly isPercentage: boolean;
  readonly hasCurrency: boolean;
  /** What stands on each side, apart from signs, brackets and `%`. It can only be a currency. */
  readonly before: string;
  readonly after: string;
  /** The character that follows the numerals. */
  readonly gap: string;
}

/** `undefined` if the text has no digit, or its signs could mean two things. */
export function matchAffixes(text: string): Affixes | undefined {
  let start = text.search(/\d/);
  if (start < 0) return undefined;
  let end = text.length;
  while (!/\d/.test(text[end - 1])) end--;
  if (/[.,\u066b]/.test(text.charAt(start - 1))) {
    start--;
    // `$.50` is a half, but the point of `Rs.50` may belong to either side.
    if (/\p{L}/u.test(text.charAt(start - 1))) return undefined;
  }

  const prefix = text.slice(0, start);
  const suffix = text.slice(end);
  const punctuation = `${punctuationIn(prefix)}0${punctuationIn(suffix)}`;
  const isPercentage = punctuation.includes('%');
  const isNegative = SIGNS.get(punctuation.replace('%', ''));
  if (isNegative === undefined) return undefined;
  const [before, after] = [prefix, suffix].map((affix) =>
    collapseSpaces(affix.replace(PUNCTUATION, ' ')),
  );

  const hasCurrency = before !== '' || after !== '';
  if (hasCurrency && isPercentage) return undefined;
  // With no currency, `5+` means five or more.
  if (!hasCurrency && suffix.includes('+')) return undefined;
  return {
    numerals: text.slice(start, end),
    isNegative,
    isPercentage,
    hasCurrency,
    before,
    after,
    gap: suffix.charAt(0),
  };
}

const PUNCTUATION = /[-+()%]/g;

/** The ways in which a sign may stand around a number, and whether each makes it negative. */
const SIGNS = /* @__PURE__ */ new Map([
  ['0', false],
  ['+0', false],
  ['0+', false],
  ['-0', true],
  ['0-', true],
  ['(0)', true],
]);

function punctuationIn(affix: string): string {
  return affix.match(PUNCTUATION)?.join('') ?? '';
}
