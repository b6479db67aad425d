// The digits of a number and the separators between them, as a locale writes them.

/** Turns numerals into plain decimal text. `undefined` if its groups are not the locale's. */
export type ToPlain = (text: string) => string | undefined;

/** Long enough to show every size of group. */
export const SAMPLE = 1234567890.5;

export interface Separators {
  readonly decimal: string;
  /** None in a locale such as `en-US-posix`. */
  readonly group: string | undefined;
  /** The size of the groups above the thousands: 2 in India, and 3 in most places. */
  readonly upperSize: number;
}

/** From the formatted `SAMPLE`, once its digits are ASCII. */
export function separatorsIn(sample: string): Separators {
  const [numerals] = /\d.*\d/.exec(sample)!;
  const separators = numerals.match(/\D+/g)!;
  const groups = numerals.split(/\D+/);
  const isGrouped = separators.length > 1;
  return {
    decimal: separators[separators.length - 1],
    group: isGrouped ? separators[0] : undefined,
    // The last two are the fraction and the group below a thousand.
    upperSize: isGrouped ? groups[groups.length - 3].length : 0,
  };
}

/** Checks the sizes of digit groups too. Otherwise `1.5` would be read as 15 in German. */
export function toPlainWith({ decimal, group, upperSize }: Separators): ToPlain {
  // A point or a comma that the locale has no use for becomes something unreadable.
  const plain = new Map([
    ['.', '?'],
    [',', '?'],
  ]);
  for (const each of group === undefined ? [] : alike(group)) plain.set(each, ',');
  plain.set(decimal, '.');

  return (text) => {
    const mapped = text.replace(/\D/gu, (character) => plain.get(character) ?? character);
    const [, sign, whole, rest] = /^([+-]?)([\d,]*)(.*)$/s.exec(mapped)!;
    const groups = whole.split(',');
    // India groups by three as well.
    const isGrouped = groups.length === 1 || hasSizes(groups, 3) || hasSizes(groups, upperSize);
    return isGrouped ? sign + groups.join('') + rest : undefined;
  };
}

/** People type a plain space or apostrophe where a locale has a special one. */
export function alike(group: string): string[] {
  return [...([' \u00a0\u202f\u2009', "'\u2019"].find((set) => set.includes(group)) ?? group)];
}

function hasSizes([first, ...later]: string[], size: number): boolean {
  const isRight = (group: string, at: number): boolean =>
    group.length === (at === later.length - 1 ? 3 : size);
  return /^[1-9]/.test(first) && first.length <= size && later.every(isRight);
}
