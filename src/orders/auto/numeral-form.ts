// A numeral is a text that is wholly a number in some locale, with or without a currency symbol or a
// percent sign: `-12`, `1,250.5`, `$4.25`, `9%`, `1.5e-7`.
import { simplified } from '../decimal/characters';
import { alike, SAMPLE, type Separators, separatorsIn } from '../decimal/numerals';
import { perLocale } from '../decimal/per-locale';
import { intlService } from '../intl';

// The parts of a pattern. They avoid `\p`, which Babel can only translate in a literal.

const SIGN = '[-+\u2212]';
/** The symbols of currencies, and percent signs. */
export const SYMBOL = '[$%¢-¥֏؋٪৳฿៛₠-\u20cf﷼＄％￠￡￥￦]';
/** These set the direction of writing. */
const MARKS = '\u061c\u200e\u200f';
const SPACE = `[\\s${MARKS}]`;
/** These go with Arabic digits, whatever separators a locale has for ASCII ones. */
const ARABIC_POINT = '\u066b';
const ARABIC_GROUP = '\u066c';

/** In German, `10.100.200.250` would otherwise be ten billion. */
const NOT_AN_IP_ADDRESS = '(?!\\d+(?:\\.(?:1\\d\\d|2[0-4]\\d|25[0-5])){3}$)';

/** What a numeral may hold, apart from digits, a symbol and the `e` of an exponent. */
export const PUNCTUATION = `${SIGN}|${SPACE}|[.,'\u2019${ARABIC_POINT}${ARABIC_GROUP}]`;

export interface NumeralForm {
  /**
   * It matches text with ASCII digits. Its groups are: the sign and symbol in front, the whole part, the fraction, an exponent after a
   * fraction, an exponent without one, and the symbol behind.
   */
  readonly pattern: RegExp;
  readonly point: string;
  /** The code units of the point, and of what stands between groups of digits. */
  readonly pointUnit: number;
  readonly groupUnit: number;
}

export const numeralFormOf = /* @__PURE__ */ perLocale((locale: string): NumeralForm => {
  const NumberFormat = intlService('NumberFormat', 'Sorting with auto');
  const options = { numberingSystem: 'latn', useGrouping: true };
  const sample = new NumberFormat([locale, 'en'], options).format(SAMPLE);
  const separators = separatorsIn(simplified(sample));
  const { decimal: point, group = ARABIC_GROUP } = separators;
  return {
    pattern: patternFor(separators),
    point,
    pointUnit: point.charCodeAt(0),
    groupUnit: group.charCodeAt(0),
  };
});

function patternFor(separators: Separators): RegExp {
  const point = `[${separators.decimal}${ARABIC_POINT}]`;
  const sign = `${SIGN}[${MARKS}]*`;
  const front = `(?:${sign})?(?:${SYMBOL}${SPACE}*)?|${SYMBOL}${SPACE}*${sign}`;
  const whole = `(?=${point}?\\d)(\\d*|${groupedDigits(separators)})`;
  // An exponent needs a fraction or a sign, because `0E8` is the code of an airport.
  const fraction = `${point}(\\d+)(?:[eE](${SIGN}?\\d{1,3}))?`;
  const signedExponent = `[eE](${SIGN}\\d{1,3})`;
  return new RegExp(
    `^${SPACE}*(${front})${whole}(?:${fraction}|${signedExponent})?(?:${SPACE}*(${SYMBOL}))?${SPACE}*$`,
  );
}

/** Groups of three. Above the thousands, India also has groups of two. */
function groupedDigits({ group, upperSize }: Separators): string {
  const separator = `[${alike(group ?? ARABIC_GROUP).join('')}${ARABIC_GROUP}]`;
  const forms = [...new Set([3, upperSize || 3])].map(
    (size) => `\\d{1,${size}}(?:${separator}\\d{${size}})*${separator}\\d{3}`,
  );
  return `(?!0)${NOT_AN_IP_ADDRESS}(?:${forms.join('|')})`;
}
