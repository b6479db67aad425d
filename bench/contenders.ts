// Each library in its usual form. All get the same key functions, and all return a new array.
import * as thing from '@thi.ng/compare';
import { orderBy } from 'es-toolkit';
import { sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import { sortBy } from 'remeda';
import firstBy from 'thenby';
import * as onNode from 'thenwise';
import type { Comparator, CompareFn } from 'thenwise';
import { compile } from 'thenwise/compile';
import type { Key, Library, Row } from './types';

/** The build that a browser gets, which generates no code. */
const portable: Library = await import(new URL('../dist/esm/index.js', import.meta.url).href);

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

export function ourOrder(keys: Key[], form: 'get' | 'name', library = onNode): Comparator<Row> {
  const how = (key: Key): Row => ({ direction: directionOf(key), using: key.using?.(library) });
  return library.chain(...keys.map((key) => library.by<Row>(key[form] as Row, how(key))));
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
    'on Node': (keys) => builtIn(ourOrder(keys, form)),
    'in a browser': (keys) => builtIn(ourOrder(keys, form, portable)),
    compile: (keys) => builtIn(compile(ourOrder(keys, form))),
    toSorted(keys) {
      const order = ourOrder(keys, form);
      return (rows) => onNode.toSorted(rows, order);
    },
  };
}

export const ours: Record<string, Contender> = {
  ...oursBy('name'),
  'on Node, functions': oursBy('get')['on Node'],
  'in a browser, functions': oursBy('get')['in a browser'],
};
