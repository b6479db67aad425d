import type { Modifier } from '../core/types';
import { comparator, toComparator } from '../core/comparator';
import { toPlan } from '../core/declare';
import { generate } from './generate';

/** A site is told of every refusal, so after the first there is no second try. */
let isForbidden = false;

/**
 * The same order, with the same results and errors, as a function generated for its keys: about as
 * fast as hand-written code. Compile once, and last: a method gives an ordinary comparator again.
 * Where generating code is forbidden, it returns `order`.
 */
export const compile = ((order: unknown) => {
  const plan = toPlan(order);
  if (!isForbidden) {
    try {
      return comparator(plan, generate(plan));
    } catch (error) {
      // Hosts refuse with errors of several types. A full stack is no refusal: it may pass.
      isForbidden = !(error instanceof RangeError || (error as Error).name === 'InternalError');
    }
  }
  return toComparator(order);
}) as Modifier;
