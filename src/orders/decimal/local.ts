/**
 * Makes a function that turns a number as a locale writes it into plain decimal text. Groups must
 * be of the locale's sizes, or `1.5` would pass in German as 15. If not, it gives `undefined`.
 */
export function localReader(locale: string): (text: string) => string | undefined {
  const format = new Intl.NumberFormat(locale);
  // A locale such as `en-US-posix` has no groups.
  const parts = format.formatToParts(1234567890.5);
  const valuesOf = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);

  const plain = new Map([
    ['\u2212', '-'],
    ['.', '?'],
    [',', '?'],
    ...valuesOf('group')
      .flatMap(alike)
      .map((group) => [group, ','] as const),
    [valuesOf('decimal')[0], '.'],
    ...[...'0123456789'].map((digit) => [format.format(Number(digit)), digit] as const),
  ]);
  // India groups by two above the thousands, and by three as well.
  const upperSize = [...(valuesOf('integer').at(-2) ?? '')].length;

  return (text) => {
    const mapped = text.replace(DIRECTION_MARKS, '').replace(/\D/gu, (c) => plain.get(c) ?? c);
    const [, sign, whole, rest] = /^([+-]?)([\d,]*)(.*)$/s.exec(mapped)!;
    const groups = whole.split(',');
    const isGrouped = groups.length === 1 || hasSizes(groups, 3) || hasSizes(groups, upperSize);
    return isGrouped ? sign + groups.join('') + rest : undefined;
  };
}

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

/** People type a plain space or apostrophe where a locale has a special one. */
function alike(group: string): string[] {
  return [...([' \u00a0\u202f', "'\u2019"].find((set) => set.includes(group)) ?? group)];
}

function hasSizes([first, ...later]: string[], size: number): boolean {
  const isRight = (group: string, at: number): boolean =>
    group.length === (at === later.length - 1 ? 3 : size);
  return /^[1-9]/.test(first) && first.length <= size && later.every(isRight);
}
