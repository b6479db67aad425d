// Utility modules: code that is generic in its rows or its keys.
import { binarySearch, by, chain, compare, decimal, epsilon, lexicographic, max } from 'thenwise';
import {
  merge,
  natural,
  nullsFirst,
  rank,
  reversed,
  sort,
  text,
  time,
  top,
  toSorted,
} from 'thenwise';
import type { Comparator, CompareFn, Direction, Orderable, Path } from 'thenwise';
import { compile } from 'thenwise/compile';
import { cursorOf, paginate, parseSort } from 'thenwise/query';
import { type Order, orders, type Person, typeOf } from './rows';

interface Entity {
  id: number;
  name: string;
  at: Date | string;
  tags: string[];
  owner: Person | null;
}

export function namesWithNoRowType<T extends Entity>(rows: T[], sparse: (T | null)[]) {
  rows.toSorted(by('id'));
  rows.toSorted(by('owner.address.city', 'desc').thenBy('id'));
  rows.toSorted(by('at', time()).thenBy('id'));
  rows.toSorted(by('owner', by('name').thenBy('age')));
  rows.toSorted(chain(by('name', text()), by('id')));
  sparse.toSorted(by('name').thenBy('id'));
  typeOf(toSorted(rows, by('id').reversed())).is<T[]>();
  typeOf(max(rows, by('at', time()))).is<T | undefined>();
  typeOf(top(rows, 3, by('name').thenBy('id'))).is<T[]>();
  sort(rows, reversed(by('name').thenBy('id')));
  merge([rows, rows], by('id').nullsFirst());
  binarySearch(rows, rows[0], by('id'));
  paginate(rows, parseSort('-name', ['name']).thenBy('id'), { limit: 5 });
  cursorOf(rows[0], by('name').thenBy('id'));
  by('name').thenBy('id')(rows[0], rows[1]);
  const declared: Comparator<T> = by('name').thenBy('id');
  // @ts-expect-error a misspelt name
  rows.toSorted(by('idd'));
  // @ts-expect-error a misspelt path
  toSorted(rows, by('owner.nmae').reversed());
  // @ts-expect-error a misspelt later key
  rows.toSorted(by('at', time()).thenBy('idd'));
  // @ts-expect-error an order that does not fit
  rows.toSorted(by('id', text()));
  // @ts-expect-error a key that has no order
  rows.toSorted(by('owner'));
  return declared;
}

export function namesOfTheRowType<T extends Entity>(rows: T[], order: Comparator<T>) {
  typeOf(by<T>('id')).is<Comparator<T>>();
  typeOf(order.thenBy('id')).is<Comparator<T>>();
  by<T>('owner.name', 'desc').thenBy('owner.address.city', text());
  by<T>('at', time()).thenBy('at', { using: time(), direction: 'desc' });
  by<T>('tags', lexicographic(text())).thenBy('owner', by<Person>('age'));
  by<T>('name', (a, b) => a.localeCompare(b)).thenBy('id', (a, b) => a - b);
  by<T>('name', rank(['a'])).thenBy('id', epsilon());
  by<T>((row) => row.id).thenBy((row) => row.name, natural());
  order.thenWith(by('id')).thenWith(by<Entity>('name'));
  rows.toSorted(compile(nullsFirst(order).thenBy('id')));
  parseSort<T>('-name', ['name', 'owner.age']).thenBy('id');
  // @ts-expect-error a misspelt name
  by<T>('idd');
  // @ts-expect-error a misspelt path
  order.thenBy('owner.nmae');
  // @ts-expect-error the same, with an order
  by<T>('att', time());
  // @ts-expect-error an order that does not fit
  order.thenBy('id', text());
  // @ts-expect-error a key that has no order
  rows.toSorted(by<T>('owner'));
}

export function chosenKey<T>(rows: T[], key: keyof T, direction: Direction) {
  typeOf(by<T>(key, direction)).is<Comparator<T>>();
  rows.toSorted(by(key, direction));
  rows.toSorted(by(key).thenBy(key, { direction, nulls: 'first' }));
  rows.toSorted(by((row) => row[key], direction));
  rows.toSorted(by((row: T) => row[key]).reversed());
  toSorted(
    rows,
    by<T>((row) => row[key], direction),
  );
  toSorted(rows, by(key));
  rows.toSorted(by<T>(key, { using: compare, direction }));
  // @ts-expect-error nothing says that the row has an id
  by<T>(key).thenBy('id');
}

export function chosenKeyThenName<T extends Entity>(rows: T[], key: keyof T) {
  rows.toSorted(by(key, 'desc').thenBy('id'));
  rows.toSorted(by('name').thenBy(key));
  // @ts-expect-error a misspelt name
  rows.toSorted(by(key).thenBy('idd'));
}

export function keyParameter<T, K extends keyof T>(rows: T[], key: K, using: CompareFn<T[K]>) {
  rows.toSorted(by(key));
  rows.toSorted(by<T>(key, 'desc'));
  rows.toSorted(by((row: T) => row[key], using));
}

export function textKey<T>(rows: T[], key: keyof T & string, other: Extract<keyof T, string>) {
  rows.toSorted(by(key).thenBy(other));
  rows.toSorted(by<T>(key).thenBy(other));
}

export const byPath = <T>(path: Path<T>): Comparator<T> => by<T>(path);
export const byName = <Key extends string>(key: Key) => by(key);
orders.sort(byName('id'));
// @ts-expect-error a generic key is checked once it is known
orders.sort(byName('idd'));

export const sortByField = <K extends string, T extends Record<K, number>>(rows: T[], key: K) =>
  rows.toSorted(by(key, 'desc'));
export const sortBy = <T, V>(rows: T[], get: (row: T) => V) => toSorted(rows, by(get));
export const sortByValue = <T>(rows: T[], get: (row: T) => Orderable) => toSorted(rows, by(get));
export const sortByKeys = <T>(rows: T[], keys: (keyof T)[]) =>
  rows.toSorted(chain(...keys.map((key) => by<T>(key))));
export const foldKeys = <T>(keys: (keyof T)[]) =>
  keys.reduce<Comparator<T>>((order, key) => order.thenBy(key), chain());
export const sortEntries = <K, V extends number>(map: Map<K, V>) =>
  [...map].sort(by(1, 'desc').thenBy(([key]: [K, V]) => String(key)));
export const byTotal = <T extends { total: string | number }>() => by<T>('total', decimal());

export class Repository<T extends { id: number; createdAt: Date }> {
  order = by<T>('createdAt', 'desc').thenBy('id');
  list(rows: readonly T[], first?: Comparator<T>): T[] {
    return toSorted(rows, first ? first.thenWith(this.order) : this.order);
  }
}
new Repository<Order>().list(orders, by('total'));
