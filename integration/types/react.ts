// Orders in the hooks of a React table.
import { useMemo, useState } from 'react';
import { by, type Comparator, type Direction } from 'thenwise';
import { type Order, orders, typeOf } from '../../__tests__/types/rows';

declare const flag: boolean;

export function useSortedRows<T extends { id: number }>(rows: readonly T[], first: keyof T) {
  const [{ key, direction }] = useState<{ key: keyof T; direction: Direction }>({
    key: first,
    direction: 'asc',
  });
  return useMemo(() => rows.toSorted(by<T>(key, direction).thenBy('id')), [rows, key, direction]);
}

export function useOrders() {
  const [key] = useState<keyof Order>('id');
  const [isDescending] = useState(false);
  const direction = isDescending ? 'desc' : 'asc';
  typeOf(by<Order>(key, direction)).is<Comparator<Order>>();
  orders.toSorted(by(key, direction));
  orders.toSorted(by(key, direction).thenBy('id'));
  orders.toSorted(by('status').thenBy(key));
  orders.toSorted(by<Order>('status').thenBy(key, { direction, nulls: 'first' }));
  orders.toSorted(by((row) => row[key], direction));
  orders.toSorted(by((row: Order) => row[key]).thenBy('id'));
  orders.toSorted(by<Order>((row) => row[key]).thenBy((row) => row[key]));
  // @ts-expect-error a misspelt name after a chosen one
  orders.toSorted(by(key).thenBy('idd'));
  // @ts-expect-error a misspelt name among the choices
  orders.toSorted(by(flag ? 'total' : 'idd'));
  return useMemo<Comparator<Order>>(() => by('total', direction).thenBy('id'), [direction]);
}
