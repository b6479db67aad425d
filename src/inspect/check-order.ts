import { checkFunction, checkIterable } from '../core/arguments';
import { show } from '../core/errors';
import { KEY_FUNCTION_ADVICE } from '../core/functions';
import type { Unchecked } from '../core/types';
import { Relation } from './relation';

/**
 * A rule that every comparator must follow. `'result'` means that it returns a number other than
 * `NaN`.
 */
export type Law =
  'result' | 'reflexivity' | 'antisymmetry' | 'transitivity' | 'transitivity of ties';

/**
 * A rule that a comparator broke, one to three samples that show it, and advice on how to fix it.
 */
export interface Violation<T> {
  law: Law;
  values: T[];
  message: string;
}

const ADVICE: Record<Exclude<Law, 'result'>, string> = {
  reflexivity: 'A value does not tie with itself. Return 0 for equal values.',
  antisymmetry:
    'Swapping the values does not reverse the sign of the result. Return a negative number, 0 or a positive number.',
  transitivity: 'a < b and b < c, but not a < c. Compare every pair by one rule, such as by(key).',
  'transitivity of ties':
    'a = b and b = c, but not a = c. Use rounded(step) for a tolerance, and compare(a, b) for NaN and missing values.',
};

/** Every pair is compared, so this many samples already take 100 million calls. */
const MAX_SAMPLES = 10_000;

/**
 * Tests whether a comparator is consistent on some samples. It returns each rule that the
 * comparator breaks, with a small example, or `[]` if it breaks none.
 *
 * For n samples it makes n² calls, uses n²/2 bytes and takes up to n³/32 further steps.
 *
 * @throws {RangeError} If there are more than 10,000 samples.
 * @example
 * checkOrder([1, 2], (a, b) => (a > b ? 1 : -1))[0].law; // => 'reflexivity'
 */
export function checkOrder<T = Unchecked>(
  samples: Iterable<T>,
  fn: (a: T, b: T) => unknown,
): Violation<T>[] {
  checkIterable('samples', samples);
  checkFunction('A comparator', fn);
  const values = listOf(samples);
  const found = new Map<Law, Violation<T>>();
  const report = (law: Law, places: number[] | undefined, result?: unknown): void => {
    if (!places || found.has(law)) return;
    const advice = law === 'result' ? adviceOn(result) : ADVICE[law];
    const isKeyFunction = fn.length === 1 && (law === 'result' || law === 'reflexivity');
    const message = isKeyFunction ? KEY_FUNCTION_ADVICE : advice;
    found.set(law, { law, values: places.map((at) => values[at]), message });
  };
  /** Returns the sign of the result, or `undefined` if the result is not a number. */
  const resultAt = (a: number, b: number): number | undefined => {
    const result = fn(values[a], values[b]);
    if (typeof result === 'number' && !Number.isNaN(result)) return Math.sign(result);
    report('result', [a, b], result);
    return undefined;
  };

  const [less, notLess, tied, notTied] = Array.from(
    { length: 4 },
    () => new Relation(values.length),
  );
  const relate = (a: number, b: number, result: number): void => {
    (result < 0 ? less : notLess).add(a, b);
    (result === 0 ? tied : notTied).add(a, b);
  };
  // A pair that breaks one rule is left out of the later checks, so each fault is reported once.
  const checkPair = (a: number, b: number): void => {
    const forward = resultAt(a, b);
    const backward = resultAt(b, a);
    if (forward === undefined || backward === undefined) return;
    if (forward !== -backward) return report('antisymmetry', [a, b]);
    relate(a, b, forward);
    relate(b, a, backward);
  };
  for (let later = 0; later < values.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) checkPair(earlier, later);
    const withItself = resultAt(later, later) ?? 0;
    if (withItself !== 0) report('reflexivity', [later]);
  }
  report('transitivity', less.findChain(notLess));
  report('transitivity of ties', tied.findChain(notTied));
  return [...found.values()];
}

/** Collects the samples. It throws at the limit, because the iterable may be infinite. */
function listOf<T>(samples: Iterable<T>): T[] {
  const values: T[] = [];
  for (const value of samples) {
    if (values.length === MAX_SAMPLES) {
      throw new RangeError(
        `checkOrder compares every pair, so it takes at most ${MAX_SAMPLES} samples; pass a few hundred varied ones`,
      );
    }
    values.push(value);
  }
  return values;
}

function adviceOn(result: unknown): string {
  if (typeof result === 'number') {
    return 'The result is NaN, as from subtracting NaN, undefined or text; use compare(a, b).';
  }
  const fix = typeof result === 'boolean' ? ', or wrap the function in fromLess' : '';
  return `The result is ${show(result)}. Return a negative number, 0 or a positive number${fix}.`;
}
