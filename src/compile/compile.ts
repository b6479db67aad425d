import { comparator, toComparator } from '../core/comparator';
import { toPlan } from '../core/declare';
import type { Modifier } from '../core/types';
import { generate } from './generate';

/**
 * Generates a function for an order's keys, which runs about as fast as hand-written code and gives
 * the same results and errors. Call it once, on the finished order: methods such as `thenBy` return
 * an ordinary comparator again.
 *
 * If the environment forbids generating code, it returns `order`. On Node you do not need it,
 * because an order that is used often compiles itself.
 *
 * @example
 * const order = compile(by('length', 'desc'));
 * ['fig', 'pear'].sort(order); // => ['pear', 'fig']
 */
export const compile = ((order: unknown) => {
  const plan = toPlan(order);
  const run = generate(plan);
  return run ? comparator(plan, run) : toComparator(order);
}) as Modifier;
