// This file must not compile: a test reads the messages. Each call misspells `name` or `total`.
import { by, chain, type Comparator, max, text, toSorted } from 'thenwise';
import { type Order, orders } from '../rows';

[{ total: 1 }].sort(by('totl'));
by<{ name: string; age: number }>('age').thenBy('nmae');
by<Order>('totl');
by<Order>('totl', 'desc');
by<Order>('customer.nmae', text());
orders.toSorted(by('id').thenBy('customer.nmae', text()).reversed());
[...orders, null].sort(by('totl'));
toSorted(orders, by('totl').thenBy('id'));
max(orders, by('totl'));
orders.sort(chain(by('id'), by('totl')));
orders.sort(chain(by<Order>('id'), by('totl')));
export const declared: Comparator<Order> = by('totl');
export const generic = <T extends Order>(rows: T[]) => rows.toSorted(by('totl'));
export const genericRow = <T extends Order>() => by<T>('totl');
