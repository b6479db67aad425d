// Each library in its usual form. All get the same key functions, and all return a new array.
import * as thing from '@thi.ng/compare';
import { orderBy } from 'es-toolkit';
import { sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import { sortBy } from 'remeda';
import firstBy from 'thenby';
import { by, chain, type Comparator, type CompareFn, text, time, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { collate, type Key, type Row } from './workloads';

export type Sorter = (rows: Row[]) => Row[];

/** Makes a sorter for some keys, or none if the library cannot follow them. */
export type Contender = (keys: Key[]) => Sorter | undefined;

export function builtIn(compare: CompareFn<Row>): Sorter {
  return (rows) => rows.slice().sort(compare);
}

const directionOf = (key: Key): 'asc' | 'desc' => (key.descending ? 'desc' : 'asc');
const collatorOf = (key: Key): CompareFn<Row> | undefined =>
  key.as === 'text' ? collate : undefined;
const getterOf = ({ get, as }: Key): Key['get'] =>
  as === 'time' ? (row) => Date.parse(get(row)) : get;

/** These take no comparator, so they cannot use a collator. */
function withoutCollator(contender: Contender): Contender {
  return (keys) => (keys.some(collatorOf) ? undefined : contender(keys));
}

export function thenbyOrder(keys: Key[]): CompareFn<Row> {
  const options = (key: Key): object => ({ direction: directionOf(key), cmp: collatorOf(key) });
  const [first, ...rest] = keys;
  return rest.reduce(
    (order, key) => order.thenBy(getterOf(key), options(key)),
    firstBy(getterOf(first), options(first)),
  );
}

export function ourOrder(keys: Key[], form: 'get' | 'name'): Comparator<Row> {
  const how = (key: Key): Row => ({
    direction: directionOf(key),
    using: key.as && { text, time }[key.as](),
  });
  return chain(...keys.map((key) => by<Row>(key[form] as Row, how(key))));
}

export const peers: Record<string, Contender> = {
  thenby: (keys) => builtIn(thenbyOrder(keys)),
  'fast-sort'(keys) {
    const rules: Row = keys.map((key) => ({
      [directionOf(key)]: getterOf(key),
      comparer: collatorOf(key),
    }));
    return (rows) => fastSort(rows).by(rules);
  },
  lodash: withoutCollator(
    (keys) => (rows) => lodash.orderBy(rows, keys.map(getterOf), keys.map(directionOf)),
  ),
  'es-toolkit': withoutCollator(
    (keys) => (rows) => orderBy(rows, keys.map(getterOf), keys.map(directionOf)),
  ),
  remeda: withoutCollator((keys) => {
    const [first, ...rest] = keys.map((key) => [getterOf(key), directionOf(key)] as const);
    return (rows) => sortBy(rows, first, ...rest);
  }),
  '@thi.ng/compare'(keys) {
    const byKeys: Row = keys.length === 2 ? thing.compareByKeys2 : thing.compareByKeys3;
    const orders = keys.map((key) => {
      const ascending = collatorOf(key) ?? thing.compare;
      return key.descending ? thing.reverse(ascending) : ascending;
    });
    return builtIn(byKeys(...keys.map(getterOf), ...orders));
  },
};

export const ours: Record<string, Contender> = {
  'key functions': (keys) => builtIn(ourOrder(keys, 'get')),
  names: (keys) => builtIn(ourOrder(keys, 'name')),
  compile: (keys) => builtIn(compile(ourOrder(keys, 'name'))),
  toSorted(keys) {
    const order = ourOrder(keys, 'name');
    return (rows) => toSorted(rows, order);
  },
};
