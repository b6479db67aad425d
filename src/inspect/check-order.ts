import { checkFunction, checkIterable } from '../core/arguments';
import { show } from '../core/errors';
import { KEY_FUNCTION_ADVICE } from '../core/functions';
import { Relation } from './relation';

/** What every comparator must obey. `'result'` is that it returns a number, and not `NaN`. */
export type Law =
  'result' | 'reflexivity' | 'antisymmetry' | 'transitivity' | 'transitivity of ties';

/** A broken law, the one to three samples that show it, and what to change. */
export interface Violation<T> {
  law: Law;
  values: T[];
  message: string;
}

const ADVICE: Record<Exclude<Law, 'result'>, string> = {
  reflexivity: 'A value does not tie with itself. Return 0 for equal values.',
  antisymmetry:
    'Swapping the values does not flip the result. Return a negative number, 0 or a positive number.',
  transitivity: 'a < b and b < c, but not a < c. Compare every pair by one rule, such as by(key).',
  'transitivity of ties':
    'a = b and b = c, but not a = c. Use rounded(step) for a tolerance, and compare(a, b) for NaN and missing values.',
};

/**
 * Tests a comparator on samples, and gives each broken law with one witness; `[]` for a lawful
 * order. For n samples it makes n² calls, holds n²/2 bytes and takes up to n³/32 further steps.
 */
export function checkOrder<T>(samples: Iterable<T>, fn: (a: T, b: T) => unknown): Violation<T>[] {
  checkIterable('samples', samples);
  checkFunction('A comparator', fn);
  const values = [...samples];
  const found = new Map<Law, Violation<T>>();
  const report = (law: Law, places: number[] | undefined, result?: unknown): void => {
    if (!places || found.has(law)) return;
    const advice = law === 'result' ? adviceOn(result) : ADVICE[law];
    const isKeyFunction = fn.length === 1 && (law === 'result' || law === 'reflexivity');
    const message = isKeyFunction ? KEY_FUNCTION_ADVICE : advice;
    found.set(law, { law, values: places.map((at) => values[at]), message });
  };
  const signAt = (a: number, b: number): number => {
    const result = fn(values[a], values[b]);
    if (typeof result === 'number' && result === result) return Math.sign(result);
    report('result', [a, b], result);
    return NaN;
  };

  // A pair that has broken one law is in no relation, so that one fault is reported once.
  const [less, notLess, tied, notTied] = [0, 1, 2, 3].map(() => new Relation(values.length));
  const relate = (a: number, b: number, sign: number): void => {
    (sign < 0 ? less : notLess).add(a, b);
    (sign ? notTied : tied).add(a, b);
  };
  for (let a = 0; a < values.length; a++) {
    for (let b = 0; b < a; b++) {
      const sign = signAt(b, a);
      const sum = sign + signAt(a, b);
      if (sum) report('antisymmetry', [b, a]);
      if (sum !== 0) continue;
      relate(b, a, sign);
      relate(a, b, -sign);
    }
    if (signAt(a, a)) report('reflexivity', [a]);
  }
  report('transitivity', less.findChain(notLess));
  report('transitivity of ties', tied.findChain(notTied));
  return [...found.values()];
}

function adviceOn(result: unknown): string {
  if (typeof result === 'number') {
    return 'The result is NaN, as from subtracting NaN, undefined or text; use compare(a, b).';
  }
  const fix = typeof result === 'boolean' ? ', or pass a less-than to fromLess' : '';
  return `The result is ${show(result)}. Return a negative number, 0 or a positive number${fix}.`;
}
