// Gets a real number out of SQLite as text, without losing a bit.
//
// Some versions, such as 3.49 and 3.51, print the last digits of a very small or very large number
// wrongly. Their arithmetic is exact, though. So we split the number into two halves that add up to
// it, by Veltkamp's method: the high half is the number rounded to 26 bits, and the low half is the
// rest. SQLite prints the number and its low half, and neither has to be right in its last digits:
//
// - Their difference is so close to the high half that rounding it to 26 bits gives that exactly.
// - The low half is so much smaller than the number that its error is lost when the two are added.

/** The factor of Veltkamp's split, for a double's 53 bits. */
const SPLITTER = 2 ** 27 + 1;

/** Keeps the split of a large number from overflowing. Dividing by a power of two is exact. */
const SCALE = 2 ** 28;

/** An expression that prints three numbers: the scaled real, its low half, and the scale. */
export function writeReal(column: string): string {
  const large = printed(`(${column} / ${SCALE})`, SCALE);
  return `CASE WHEN abs(${column}) > 1 THEN ${large} ELSE ${printed(column, 1)} END`;
}

function printed(x: string, scale: number): string {
  const highHalf = `${x} * ${SPLITTER} - (${x} * ${SPLITTER} - ${x})`;
  return `printf('%.15e %.15e ${scale}', ${x}, ${x} - (${highHalf}))`;
}

/** The number that `writeReal` printed. */
export function readReal(text: string): number {
  const [approximate, lowHalf, scale] = text.replace('Inf', 'Infinity').split(' ').map(Number);
  if (!Number.isFinite(approximate)) return approximate;
  return (highHalfOf(approximate - lowHalf) + lowHalf) * scale;
}

function highHalfOf(x: number): number {
  return x * SPLITTER - (x * SPLITTER - x);
}
