// `firstIf` and `lastIf`: orders that split the rows into two groups.
import { checkFunction } from './arguments';
import { comparator } from './comparator';
import { keyPlan } from './declare';
import { copyPicker, repeated } from './fast/copies';
import { codeOf, type Wrapper } from './fast/identity';
import { keyFunction } from './functions';
import { type Key, planOf, type Reader } from './plan';
import type { Comparator, Direction } from './types';

/**
 * Puts the rows for which `test` returns a truthy value first. There are two groups, and rows tie
 * within each, so the next key sorts them. `nullsFirst()` does not move the groups, and
 * `reversed()` swaps them. `test` is never called with a missing row.
 *
 * Write `firstIf<Row>` when the order is exported or a method call follows.
 *
 * Its key has no name, so it has no cursor. To page in memory, write
 * `by((row) => !!test(row), { name, direction: 'desc' })`. In SQL, sort by a boolean `NOT NULL` column.
 *
 * @throws {TypeError} If `test` is a thenwise comparator, or is not a plain function.
 * @example
 * const order = firstIf<string>((word) => word === 'pear').thenBy('length');
 * ['apple', 'fig', 'pear'].sort(order); // => ['pear', 'fig', 'apple']
 */
export function firstIf<T>(test: (row: T) => unknown): Comparator<T> {
  return byTest('firstIf', test, 'asc');
}

/**
 * Puts the rows for which `test` returns a truthy value last. In other respects it is like
 * `firstIf`.
 *
 * @throws {TypeError} If `test` is a thenwise comparator, or is not a plain function.
 * @example
 * const order = lastIf<string>((word) => word === 'fig').thenBy('length');
 * ['apple', 'fig', 'pear'].sort(order); // => ['pear', 'apple', 'fig']
 */
export function lastIf<T>(test: (row: T) => unknown): Comparator<T> {
  return byTest('lastIf', test, 'desc');
}

/**
 * Makes the key function for a test. Its value is `false` for a row that passes, and `false` sorts
 * first. The build repeats it: see `fast/copies.ts`.
 */
const KEY_MAKERS = /* @__PURE__ */ repeated(
  17,
  (test: Reader): Reader =>
    (row) =>
      !test(row),
);
const keyMakerFor = /* @__PURE__ */ copyPicker(KEY_MAKERS);

/** The key function of `firstIf` or `lastIf`. */
interface TestReader extends Reader, Wrapper {
  negatesTest?: true;
}

/** Whether a key comes from `firstIf` or `lastIf`. Its value is the opposite of the test's result. */
export function isTestKey({ read }: Key): boolean {
  return (read as TestReader | undefined)?.negatesTest === true;
}

function byTest<T>(caller: string, test: unknown, direction: Direction): Comparator<T> {
  checkTest(`The test of ${caller}`, test);
  const key: TestReader = keyMakerFor(codeOf(test))(keyFunction(test));
  key.wrapped = test;
  key.negatesTest = true;
  return comparator(keyPlan(key, direction));
}

function checkTest(what: string, test: unknown): asserts test is Reader {
  checkFunction(what, test);
  if (planOf(test)) {
    throw new TypeError(
      `${what} must be a function of one row, not a comparator; pass that to thenWith or chain`,
    );
  }
  // Only async and generator functions have this tag. Their result is always truthy.
  if (Symbol.toStringTag in (test as object)) {
    throw new TypeError(`${what} must be a plain function, not an async or generator function`);
  }
}
