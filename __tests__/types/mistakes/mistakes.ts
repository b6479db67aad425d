// This file must not compile: a test reads the errors. Each must hold the words in its comment.
import { by, chain, type Comparator, max, text, toSorted } from 'thenwise';
import { paginate } from 'thenwise/query';
import { type Order, orders } from '../rows';

[{ total: 1 }].sort(by('totl')); // totl
by<{ name: string; age: number }>('age').thenBy('nmae'); // nmae
by<Order>('totl'); // totl
by<Order>('totl', 'desc'); // totl
by<Order>('customer.nmae', text()); // nmae
orders.toSorted(by('id').thenBy('customer.nmae', text()).reversed()); // nmae
[...orders, null].sort(by('totl')); // totl
toSorted(orders, by('totl').thenBy('id')); // totl
max(orders, by('totl')); // totl
paginate(orders, by('totl'), { limit: 5 }); // totl
paginate(orders, by('totl').thenBy('id'), { limit: 5, cursors: true }); // totl
orders.sort(chain(by('id'), by('totl'))); // with strict: totl
orders.sort(chain(by<Order>('id'), by('totl'))); // with strict: totl
export const declared: Comparator<Order> = by('totl'); // totl
export const generic = <T extends Order>(rows: T[]) => rows.toSorted(by('totl')); // totl
export const genericRow = <T extends Order>() => by<T>('totl'); // totl
export const genericField = <V>() => by<{ total: number; value: V }>('totl'); // totl

by<Order>('note', 'down'); // "down".*Direction
by<Order>('note', -1); // -1.*Direction
by<Order>('note', { using: text(), direction: 'down' }); // "down".*Direction
by<Order>('note', text(), 'down'); // "down".*Direction
orders.sort(by('id').thenBy('total', -1)); // -1.*Direction
by<Order>('totl', text(), 'desc'); // totl

by<Order>('id', text()); // with strict: Fit
by<Order>('id').thenBy('total', { using: text() }); // with strict: Fit
by<Order>('id', text(), 'desc'); // with strict: Fit
by<Order>('customer.address', text()); // Fit
by((order: Order) => order.id, text()); // with strict: Fit
orders.sort(by('total', text())); // does not fit the key 'total'
orders.sort(by<Order>('customer.address')); // no default order

orders.sort(by<Order>('id').thenBy((a, b) => a.id - b.id)); // thenWith
orders.sort(by<Order>('id').thenBy(by<Order>('total'))); // thenWith
orders.sort(by('id').thenBy((a, b) => a.id - b.id)); // thenWith
orders.sort(by('id').thenBy(by('total'))); // thenWith
