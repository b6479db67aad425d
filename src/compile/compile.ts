import { comparator, toComparator } from '../core/comparator';
import { toPlan } from '../core/declare';
import type { Modifier } from '../core/types';
import { generate } from './generate';

/**
 * The same order, with the same results and errors, as a function generated for its keys: about as
 * fast as hand-written code. Compile once, and last: a method gives an ordinary comparator again.
 * Where generating code is forbidden, it returns `order`. On Node, an order that is used often
 * does this by itself.
 */
export const compile = ((order: unknown) => {
  const plan = toPlan(order);
  const run = generate(plan);
  return run ? comparator(plan, run) : toComparator(order);
}) as Modifier;
