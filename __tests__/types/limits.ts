// What docs/types.md says that the compiler cannot do. That page shows the forms that work.
import { by, type CompareFn, natural } from 'thenwise';
import { type Order, orders } from './rows';

declare const name: string;
declare const field: keyof Order;

// @ts-expect-error the row's type cannot reach back through a method call
orders.sort(by((r) => r.total).thenBy('id'));
// @ts-expect-error it may be no key
by<Order>(name);
// @ts-expect-error some fields are not text
by<Order>(field, natural());

export function generic<T extends Order, K extends keyof T>(
  rows: T[],
  key: K,
  order: CompareFn<T[K]>,
) {
  // @ts-expect-error `K` is not known yet
  rows.sort(by(key).thenBy('id'));
  // @ts-expect-error the same
  rows.sort(by(key, order));
}
