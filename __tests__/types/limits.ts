// What docs/types.md says that the compiler cannot do. That page shows the forms that work.
import { by, type CompareFn, epsilon, natural } from 'thenwise';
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

// A small row is exact to five parts, also through a recursive type.
type Node = { id: number; next?: Node };
by<Node>('next.next.next.next.id');
// @ts-expect-error a misspelt fifth part
by<Node>('next.next.next.next.idd');
// @ts-expect-error six parts
by<Node>('next.next.next.next.next.id');

// Paths into 20 objects on one level are checked. With 21, they are not.
type Letter = 'a' | 'b' | 'c' | 'd' | 'e';
type With20 = Record<`${Letter}${1 | 2 | 3 | 4}`, { id: number }>;
type With21 = With20 & { last: { id: number }; name: string };
// @ts-expect-error checked
by<With20>('a1.idd');
by<With21>('a1.idd').thenBy('a1.id', (a, b) => a - b);
// @ts-expect-error the row's own names are always checked
by<With21>('nmae');
// @ts-expect-error so is the first part of a path
by<With21>('a5.id');

type Priced = { price: number | 'n/a' };
// @ts-expect-error `missing` does not narrow the type of the key
by<Priced>('price', { using: epsilon(), missing: ['n/a'] });
by<Priced>((r) => r.price, { using: epsilon(), missing: ['n/a'] });
