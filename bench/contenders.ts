// Each library in its usual form. All get the same key functions, and all return a new array.
// This file also runs in browsers, where `thenwise` is the browser build.
import * as thing from '@thi.ng/compare';
import { orderBy } from 'es-toolkit';
import { sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import { sortBy } from 'remeda';
import firstBy from 'thenby';
import * as thenwise from 'thenwise';
import type { Comparator, CompareFn } from 'thenwise';
import { compile } from 'thenwise/compile';
import type { Key, Row, Workload } from './types';

export type Sorter = (rows: Row[]) => Row[];

/** Makes a sorter for some keys, or none if the library cannot follow them. */
export type Contender = (keys: Key[]) => Sorter | undefined;

export function builtIn(compare: CompareFn<Row>): Sorter {
  return (rows) => rows.slice().sort(compare);
}

const directionOf = (key: Key): 'asc' | 'desc' => (key.descending ? 'desc' : 'asc');
const comparatorOf = (key: Key): CompareFn<Row> | undefined => key.peerCompare;
const getterOf = (key: Key): Key['get'] => key.peerGet ?? key.get;

/** These take no comparator, so they cannot use a collator or a tolerance. */
function withoutComparator(contender: Contender): Contender {
  return (keys) => (keys.some(comparatorOf) ? undefined : contender(keys));
}

export function thenbyOrder(keys: Key[]): CompareFn<Row> {
  const options = (key: Key): object => ({ direction: directionOf(key), cmp: comparatorOf(key) });
  const [first, ...rest] = keys;
  return rest.reduce(
    (order, key) => order.thenBy(getterOf(key), options(key)),
    firstBy(getterOf(first), options(first)),
  );
}

export function ourOrder(keys: Key[], form: 'get' | 'name'): Comparator<Row> {
  const how = (key: Key): Row => ({ direction: directionOf(key), using: key.using?.(thenwise) });
  return thenwise.chain(...keys.map((key) => thenwise.by<Row>(key[form] as Row, how(key))));
}

export const peers: Record<string, Contender> = {
  thenby: (keys) => builtIn(thenbyOrder(keys)),
  'fast-sort'(keys) {
    const rules: Row = keys.map((key) => ({
      [directionOf(key)]: getterOf(key),
      comparer: comparatorOf(key),
    }));
    return (rows) => fastSort(rows).by(rules);
  },
  lodash: withoutComparator(
    (keys) => (rows) => lodash.orderBy(rows, keys.map(getterOf), keys.map(directionOf)),
  ),
  'es-toolkit': withoutComparator(
    (keys) => (rows) => orderBy(rows, keys.map(getterOf), keys.map(directionOf)),
  ),
  remeda: withoutComparator((keys) => {
    const [first, ...rest] = keys.map((key) => [getterOf(key), directionOf(key)] as const);
    return (rows) => sortBy(rows, first, ...rest);
  }),
  '@thi.ng/compare'(keys) {
    const byKeys: Row = keys.length === 2 ? thing.compareByKeys2 : thing.compareByKeys3;
    const orders = keys.map((key) => {
      const ascending = comparatorOf(key) ?? thing.compare;
      return key.descending ? thing.reverse(ascending) : ascending;
    });
    return builtIn(byKeys(...keys.map(getterOf), ...orders));
  },
};

/** Ours, declared with key functions or with names. */
export function oursBy(form: 'get' | 'name'): Record<string, Contender> {
  return {
    comparator: (keys) => builtIn(ourOrder(keys, form)),
    compile: (keys) => builtIn(compile(ourOrder(keys, form))),
    toSorted(keys) {
      const order = ourOrder(keys, form);
      return (rows) => thenwise.toSorted(rows, order);
    },
  };
}

export const HAND = 'hand-written';

/** The hand-written comparator, and every contender that can follow the workload's keys. */
export function sortersFor(
  { byHand, keys }: Workload,
  contenders: Record<string, Contender>,
): Record<string, Sorter> {
  const sorters: Record<string, Sorter> = { [HAND]: builtIn(byHand) };
  for (const [name, contender] of Object.entries(contenders)) {
    const sorter = contender(keys);
    if (sorter) sorters[name] = sorter;
  }
  return sorters;
}
