import { comparator } from './comparator';
import { keyPlan } from './declare';
import type { By } from './types';

/**
 * Creates a comparator that sorts by one key: a property name, a dotted path, an array index or a
 * function of the row. Add more keys with `thenBy`.
 *
 * The key can be followed by a direction, a comparator for its values (and then a direction), or an
 * options object. `null` and `undefined` sort last in both directions.
 *
 * Write `by<Row>` when the order is exported or reassigned, or has a function anywhere in it.
 *
 * @throws {TypeError} If the key, the direction or an option is invalid.
 * @throws {RangeError} If a path has more than 100 parts.
 * @example
 * const users = [{ name: 'Ada', age: 36 }, { name: 'Bo', age: 52 }];
 * users.sort(by('age', 'desc').thenBy('name', text()))[0].name; // => 'Bo'
 */
export const by = ((...args: [unknown]) => comparator(keyPlan(...args))) as By;
