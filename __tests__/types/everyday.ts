// A direction after an order, the `missing` option, and keys of loose types.
import { by, epsilon, ignoreCase, natural, rank, text, time } from 'thenwise';
import type { Comparator } from 'thenwise';
import { type Order, orders, type Person, typeOf } from './rows';

declare const direction: 'asc' | 'desc' | undefined;
declare const maybeNatural: Comparator<string> | undefined;

typeOf(by<Order>('createdAt', time(), 'desc')).is<Comparator<Order>>();
by<Order>('id').thenBy('createdAt', time(), direction).thenBy('note', maybeNatural, 'desc');
by<Order>('customer', by<Person>('age'), 'desc').thenBy('status', rank(['new']), 'desc');
by<Order>('note', (a, b) => a.localeCompare(b), 'desc');
by<Order>((order) => order.createdAt, time(), 'desc');
by(
  (order: Order) => order.total,
  (a, b) => a - b,
  'desc',
);
orders.sort(by('createdAt', time(), 'desc').thenBy('note', text(), 'desc'));
orders.sort(by('id').thenBy((order) => order.note, text(), 'desc'));
export const newest = <T extends Order>() => by<T>('createdAt', time(), 'desc');
// @ts-expect-error with strict: an order that does not fit
by<Order>('id', text(), 'desc');
// @ts-expect-error the same, with no row type
orders.sort(by('id', text(), 'desc'));
// @ts-expect-error two directions
by<Order>('id', 'desc', 'desc');
// @ts-expect-error options and a direction
by('createdAt', { using: time() }, 'desc');

by<Order>('total', { missing: [NaN] }).thenBy('note', { using: text(), missing: ['', 'n/a'] });
by<Order>('status', rank(['new'], { unlisted: 'missing' }));
// @ts-expect-error objects cannot be listed
by<Order>('createdAt', { missing: [new Date(0)] });

export const byValue = <T>(get: (row: T) => unknown): Comparator<T> => by<T>(get);
export const thenByValue = <T>(order: Comparator<T>, get: (row: T) => unknown): Comparator<T> =>
  order.thenBy<T>(get, 'desc');
declare const cell: (order: Order) => unknown;
orders.sort(by<Order>(cell, 'desc').thenBy(cell));
// @ts-expect-error an object that has no order is still refused
orders.sort(by<Order>((order) => ({ id: order.id })));

type Film = { title: string | number | null; year: number };
declare const films: Film[];
films.sort(by<Film>('title', text()).thenBy('title', natural(), 'desc'));
films.sort(by('title', { using: ignoreCase() }).thenBy('title', text().reversed()));
films.sort(by((film) => film.title, natural()));
export let textOrder = text();
textOrder = by<string>('length');
// @ts-expect-error with strict: another comparator of strings may not take numbers
by<Film>('title', (a: string, b: string) => a.localeCompare(b));
// @ts-expect-error with strict: the same, with no row type
films.sort(by('title', by<string>('length')));
// @ts-expect-error with strict: nor does a comparator of numbers take strings
by<Film>('title', epsilon());
// @ts-expect-error with strict: a number alone is not text
films.sort(by((film) => film.year, text()));

export const byArguments = (...args: Parameters<typeof by<Order>>) => by<Order>(...args);
byArguments('total', 'desc');
