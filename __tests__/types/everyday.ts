// A direction after an order, the `missing` option, keys of loose types, and pinned rows.
import { auto, by, epsilon, firstIf, ignoreCase, lastIf, natural, rank } from 'thenwise';
import { text, time } from 'thenwise';
import type { Comparator, Direction, TimeOptions, TimeValue } from 'thenwise';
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

// `auto` fits any key that is chosen at run time.
export const byColumn = <T>(key: keyof T, direction: Direction) => by<T>(key, auto(), direction);
export const thenByColumn = <T, K extends keyof T>(order: Comparator<T>, key: K) =>
  order.thenBy(key, auto('sv'));
declare const column: keyof Order;
orders.sort(by<Order>(column, auto(), 'desc').thenBy('tags', auto()).thenBy('createdAt', auto()));
orders.sort(by(column, auto()).thenBy((order) => order[column], { using: auto() }));

// With `epoch`, a time may be a bigint.
type Event = { at: bigint; seen: number | string | null };
declare const events: Event[];
events.sort(by<Event>('at', time({ epoch: 'nanoseconds' }), 'desc'));
events.sort(by('at', time({ epoch: 'seconds' })).thenBy('seen', time({ epoch: 'seconds' })));
[1n, 2].sort(time({ epoch: 'seconds', unit: 'day' }));
// @ts-expect-error without it, a bigint is not a time
events.sort(by('at', time()));
// @ts-expect-error nor is a boolean with it
[true].sort(time({ epoch: 'seconds' }));
// @ts-expect-error an unknown unit
time({ epoch: 'days' });

// Without `epoch`, `time` takes no bigint.
declare const timeOptions: TimeOptions;
declare const untyped: any;
typeOf([time(), time({ unit: 'day' }), time(timeOptions)]).is<Comparator<TimeValue>[]>();
// Options of type `any` may have an `epoch`.
typeOf(time(untyped)).is<Comparator<TimeValue | bigint>>();
export const fromUntyped: Comparator<TimeValue> = time(untyped);
// @ts-expect-error the options may have no `epoch`
events.sort(by('at', time(timeOptions)));
events.sort(by('at', time({ ...timeOptions, epoch: 'seconds' })));
typeOf([timeOptions].map(time)).is<Comparator<TimeValue>[]>();
export const timeOrder: ReturnType<typeof time> = by<TimeValue>(String);
export const timeArguments: Parameters<typeof time> = [timeOptions];

typeOf(firstIf<Order>((order) => order.note).thenBy('id')).is<Comparator<Order>>();
typeOf(by<Order>('id').thenWith(lastIf((order) => order.total > 5))).is<Comparator<Order>>();
orders.sort(firstIf((order) => order.status === 'new'));
orders.sort(by('id').thenWith(lastIf((order: Order) => order.note)));
by<Order>('status', rank(new Set(['new']), { unlisted: 'tie-first' }));
by<Order>('note', text(['sv', 'system'])).thenBy('createdAt', time({ timeZone: 'system' }));
// @ts-expect-error a name is not a test
firstIf<Order>('note');
// @ts-expect-error a comparator is not a test
firstIf<Order>(by<Order>('id'));
// @ts-expect-error a misspelt field
lastIf<Order>((order) => order.nite);

// With no row type, the parameter of a test is `unknown`, also without `strict`.
// @ts-expect-error the row is unknown
firstIf((order) => order.note);
// @ts-expect-error the row is unknown
orders.sort(by('id').thenWith(lastIf((order) => order.note)));
orders.sort(by<Order>('id').thenWith(lastIf((order) => order.note)));
