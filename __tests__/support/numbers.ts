// Pairs of numbers, bigints and numeric text that are hard to tell apart as JavaScript numbers.
import fc from 'fast-check';
import { byPlainLoop } from './plain-loop';

const digits = (maxLength) => fc.string({ unit: fc.constantFrom('0', '0', '1', '9'), maxLength });

/** The same text in each of the types that can hold it, or with a flaw that a shortcut must see. */
const forms = fc.constantFrom(
  ...[String, String, String, Number, Number],
  (text) => BigInt(text.replace(/\..*/, '').replace(/^-?$/, '0')),
  (text) => `-${text}`.replace('--', ''),
  (text) => `${text}e1`,
  (text) => text.padStart(250, '0'),
  (text) => Number(`${text}e300`),
);

/** Both start with the same digits, and only their last digits may differ. */
const closeNumbers = fc
  .tuple(
    fc.constantFrom('', '-'),
    fc.oneof(digits(2), digits(22), fc.constantFrom('1700000000', '9007199254740')),
    fc.option(
      fc.oneof(
        digits(10),
        fc.nat(9).map((length) => '0'.repeat(length)),
      ),
      { freq: 3 },
    ),
    fc.array(fc.tuple(digits(3), forms), { minLength: 2, maxLength: 2 }),
  )
  .map(([sign, whole, fraction, ends]) => {
    const start = sign + whole + (fraction === null ? '' : `.${fraction}`);
    return ends.map(([end, form]) => form(start + end));
  });

/** Holds an order's shortcut against its full reader, which the plain loop always uses. */
export function expectShortcutAgrees(order) {
  fc.assert(
    fc.property(closeNumbers, ([a, b]) => {
      expect(order(a, b)).toBe(byPlainLoop(order)(a, b));
    }),
    { numRuns: 5000 },
  );
}
