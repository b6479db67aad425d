// Compiled, never run. Every line under an expected error must fail to compile.
import { by, chain, compare, epsilon, fromLess, nullsFirst, or, reversed, time } from 'thenwise';
import type { Comparator, CompareFn, Path } from 'thenwise';
import { type Order, orders, type Person, type Rush, rushes, typeOf } from './rows';

// With a row type
const newest = by<Order>('createdAt', { using: time(), direction: 'desc' })
  .thenBy('total', epsilon(0.005))
  .thenBy('customer.name', { nulls: 'first' })
  .thenBy('id');
typeOf(newest).is<Comparator<Order>>();
typeOf(newest(null, undefined)).is<-1 | 0 | 1>();
by<Order>('customer.address.city', 'DESC').thenBy('tags').thenBy('tags.0').thenBy('tags.length');
by<Order>('Avg. price');
by<Order>((order) => order.total).thenBy((order) => order.customer?.name, 'desc');
by<Order>('note', (a, b) => a.localeCompare(b)).thenBy('customer', (a, b) => a.age - b.age);
by<Order>('total', (a, b) => a - b);
by<Order>('createdAt', { using: (a, b) => a.getTime() - b.getTime() });
by<Order>('customer', by<Person>('name').thenBy('age'));
by<Order>('customer', by('name').thenBy('age'));
by<Order>('status', compare);
by<[string, number]>(1).thenBy(0);
by<Record<string, unknown>>('anything').thenBy('at.all', time());
by<any>('anything').thenBy('else', time());
declare const column: Path<Order>;
declare const direction: 'asc' | 'desc';
by<Order>(column, direction);
// @ts-expect-error a misspelt name
by<Order>('totl');
// @ts-expect-error a misspelt path
newest.thenBy('customer.nmae');
// @ts-expect-error with strict: an order that does not fit the key
by<Order>('note', epsilon());
// @ts-expect-error with strict: the same, in a later key
newest.thenBy('note', { using: epsilon() });
// @ts-expect-error with strict: a nested chain with a misspelt name
by<Order>('customer', by('nmae'));
// @ts-expect-error a key that has no order
orders.sort(by<Order>('customer'));
// @ts-expect-error the same, from a function
orders.sort(by<Order>((order) => order.customer, 'desc'));
// @ts-expect-error an index past the tuple
by<[string, number]>(2);
// @ts-expect-error a bad direction
by<Order>('id', 'down');
// @ts-expect-error a misspelt option
by<Order>('id', { null: 'first' });

// Key functions with a typed parameter
typeOf(by((order: Order) => order.total).thenBy('id')).is<Comparator<Order>>();
by(
  (order: Order) => order.customer,
  (a, b) => a.age - b.age,
);
by((row: Record<string, unknown>) => row.anything);
orders.sort(by((order) => order.total));
// @ts-expect-error with strict: an order that does not fit what the function returns
by((order: Order) => order.note, epsilon());
// @ts-expect-error a value that has no order
orders.sort(by((order: Order) => order.customer));

// Wider and narrower rows
const serves: Comparator<Rush> = newest;
rushes.sort(newest);
typeOf(newest.thenBy((rush: Rush) => rush.deadline)).is<Comparator<Rush>>(); // with strict
typeOf(newest.thenBy<Rush>('deadline')).is<Comparator<Rush>>();
typeOf(newest.thenWith(by<Rush>('deadline'))).is<Comparator<Rush>>(); // with strict
typeOf(newest.thenWith((a, b) => a.id - b.id)).is<Comparator<Order>>();
typeOf(newest.thenWith(by('note'))).is<Comparator<Order>>();
orders.sort(by<{ id: number }>('id').thenWith(by<{ total: number }>('total')));
// @ts-expect-error with strict: a narrower comparator does not serve a wider row
orders.sort(serves);
// @ts-expect-error with strict: nor is it a comparator of one
export const wrong: Comparator<Order> = serves;
// @ts-expect-error with strict: a misspelt name in the next chain
orders.sort(newest.thenWith(by('totl')));

// With no row type
const names = by('total', 'desc').thenBy('customer.address.city').thenBy('createdAt', time());
orders.sort(names);
orders.sort(names.reversed().nullsFirst().thenWith(by('id')));
orders.sort(names.thenBy((order: Order) => order.id).thenWith(newest));
orders.sort(reversed(nullsFirst(names)));
orders.sort(chain(names, by('id')));
orders.sort(by('Avg. price').thenBy('tags.0'));
orders.sort(by('customer', by('name').thenBy('age')));
[...orders, null, undefined].sort(names);
[['a', 1] as const].sort(by(1).thenBy(0));
names(orders[0], null);
export const declared: Comparator<Order> = names;
export const plain: CompareFn<Order> = names;
export const generic = <T>(rows: T[], name: string): T[] => rows.sort(by(name));
// @ts-expect-error a misspelt name
orders.sort(by('total').thenBy('idd'));
// @ts-expect-error a misspelt path
orders.sort(by('customer.adress.city'));
// @ts-expect-error the same, behind other builders
orders.sort(reversed(chain(names, by('idd'))));
// @ts-expect-error the same, in a nested chain
orders.sort(by('customer', by('nmae')));
// @ts-expect-error the same, in a declaration
export const misspelt: Comparator<Order> = by('idd');
// @ts-expect-error an order that does not fit the key
orders.sort(by('note', epsilon()));
// @ts-expect-error a key that has no order
orders.sort(by('customer'));
// @ts-expect-error with strict: a key function of a narrower row
orders.sort(names.thenBy((rush: Rush) => rush.deadline));
// @ts-expect-error a misspelt option
by('id', { null: 'first' });
// @ts-expect-error a misspelt option beside a good one
by('id', { direction: 'asc', null: 'first' });

// Other people's functions
typeOf(chain(newest, newest)).is<Comparator<Order>>();
typeOf(chain((a: Order, b: Order) => a.id - b.id)).is<Comparator<Order>>();
typeOf(chain<Order>((a, b) => a.id - b.id, by('total'))).is<Comparator<Order>>();
typeOf(reversed(newest)).is<Comparator<Order>>();
typeOf(reversed<number>((a, b) => a - b)).is<Comparator<number>>();
typeOf(fromLess((a: number, b: number) => a < b)).is<Comparator<number>>();
orders.sort(chain(newest, (a, b) => a.id - b.id, by('note')));
orders.sort(chain(by<{ id: number }>('id'), by<{ total: number }>('total')));
orders.sort(chain());
// @ts-expect-error a boolean is not a comparator's result
chain((a: number, b: number) => a > b);
// @ts-expect-error a comparator of other rows
orders.sort(chain(by<Person>('age')));
// @ts-expect-error with strict: a misspelt name beside a typed comparator
orders.sort(chain(newest, by('idd')));

// or
declare const port: number | undefined;
typeOf(or(port, 8080)).is<number>();
typeOf(or(0, port)).is<number | undefined>();
typeOf(or()).is<0>();

// Type arguments given by hand
orders.sort(by('total').thenBy<Order>((order) => order.id));
// @ts-expect-error a value that has no order, after a name
orders.sort(by('total').thenBy((order: Order) => order.customer));
// @ts-expect-error with strict: a field typed `any` does not hide an order that does not fit
by<{ note: string; extra: any }>('note', epsilon());

// With the type in front, as `isolatedDeclarations` requires, a function's row is never missing.
export const byTagCount: Comparator<Order> = by('id').thenBy((order) => order.tags.length);
export const byTotal: Comparator<Order> = by('id').thenWith((a, b) => a.total - b.total);
// @ts-expect-error the row is typed
export const misspelt: Comparator<Order> = by('id').thenBy((order) => order.totl);
// @ts-expect-error a row that has a type keeps it without `strict` too
by<Partial<Order>>((order) => order.totl);

// These two mistakes need no row type, and no later use, to be reported.
// @ts-expect-error a comparator is not a key
by<Order>('id').thenBy(by<Order>('total'));
// @ts-expect-error the result has no order
orders.sort(by((row) => row.customer));
