import { comparator } from './comparator';
import { keyPlan } from './declare';
import type { By } from './types';

/**
 * Starts an order with one key: a property name, a dotted path, an index or a function of the row.
 * Missing values (`null`, `undefined`) go last in either direction, and missing rows after them.
 *
 * @example
 * orders.toSorted(by('total', 'desc').thenBy('id'));
 */
export const by = ((...args: [unknown]) => comparator(keyPlan(...args))) as By;
