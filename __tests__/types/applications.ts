// Programs as they stand in a table component and in a Node service.
import { by, chain, compare, decimal, epsilon, max, natural, rank, reversed } from 'thenwise';
import { text, time, top, toSorted } from 'thenwise';
import type { Comparator, CompareFn, Direction, How, KeyOptions } from 'thenwise';
import { compile } from 'thenwise/compile';
import { paginate, parseSort } from 'thenwise/query';
import { type Order, orders } from './rows';

declare const flag: boolean;

// ---- A table

interface Column<T> {
  key: keyof T;
  value?: (row: T) => string | number | null;
  order?: CompareFn<T[keyof T]>;
}
export const byColumn = <T>({ key, order }: Column<T>, direction: Direction) =>
  by<T>(key, { using: order, direction });
export const byColumnValue = <T>({ key, value }: Column<T>) => (value ? by(value) : by<T>(key));
export const byColumnKeyOrValue = <T>({ key, value }: Column<T>) => by<T>(value ?? key);
export const bySortState = <T>(state: { id: keyof T; desc: boolean }[]) =>
  chain(...state.map(({ id, desc }) => by<T>(id, desc ? 'desc' : 'asc')));

// An order that is chosen, and then extended
const chosen = flag ? by('note') : by('id', 'desc');
orders.sort(chosen.thenBy('createdAt'));
orders.sort(chosen.thenBy('createdAt', time()).reversed());
orders.sort(chosen.nullsFirst().thenBy((order) => order.total));
orders.sort(chosen.thenWith(by('total')));
orders.sort(chosen.thenWith((a, b) => a.id - b.id));
orders.sort(by('status').thenWith(chosen).thenBy('id'));
orders.sort(chain(chosen, by('total')).thenBy('id'));
orders.sort(reversed(chosen).thenBy('id'));
orders.sort((flag ? by<Order>('note') : by('id')).thenBy('total'));
orders.sort((flag ? by<Order>('note') : by<{ id: number }>('id')).thenBy('id'));
orders.sort((flag ? by<Order>('note') : by('id')).thenWith(by('total')));
orders.sort((flag ? by<Order>('note') : chain()).thenBy('id'));
// @ts-expect-error a misspelt name in one branch
orders.sort((flag ? by('nte') : by('id')).thenBy('total'));
// @ts-expect-error the same, before a function
orders.sort((flag ? by('nte') : by('id')).thenBy((order) => order.total));
// @ts-expect-error with strict: the same, beside a typed order
orders.sort((flag ? by<Order>('note') : by('idd')).thenBy('total'));
// @ts-expect-error a misspelt name after the choice
orders.sort(chosen.thenBy('totl'));

const presets = {
  newest: by('createdAt', { using: time(), direction: 'desc' }),
  cheapest: by('total', epsilon(0.005)),
  customer: by('customer.name', text()).nullsFirst(),
};
declare const preset: keyof typeof presets;
orders.sort(presets[preset].thenBy('id'));
toSorted(orders, compile(presets[preset]));

const typedPresets: Record<'a' | 'b', Comparator<Order>> = {
  a: by('total'),
  b: by((order) => order.id),
};
orders.sort(typedPresets[flag ? 'a' : 'b'].thenBy('note'));

// Options that are worked out first
declare const maybeNatural: Comparator<string> | undefined;
const how: How = { direction: 'desc' };
const textOptions: KeyOptions<CompareFn<string>> = { using: natural() };
by<Order>('id', how).thenBy('note', textOptions);
by<Order>('note', maybeNatural).thenBy('note', { using: maybeNatural, direction: 'desc' });
by<Order>('note', flag ? natural() : 'desc');
by((order: Order) => order.note, { using: maybeNatural });
orders.sort(by('note', flag ? natural() : 'desc'));
orders.sort(by('note', maybeNatural).thenBy('status', { using: maybeNatural }));

// ---- A Node service

orders.toSorted(
  chain(
    by((r) => r.note),
    by((r) => r.id),
  ),
);
toSorted(
  orders,
  chain(
    by((r) => r.note, text()),
    by('total'),
    (a, b) => a.id - b.id,
  ),
);
orders.toSorted(reversed(by((r) => r.total)));
orders.toSorted(compile(by((r) => r.total)));
orders.toSorted(by('status').thenBy((r) => r.tags.length));
orders.toSorted(by('status').thenBy((r) => r.note, natural()));
orders.toSorted(by('status').thenWith((a, b) => a.id - b.id));
orders.toSorted(by<Order>('status').thenWith(by((r) => r.id)));
top(
  orders,
  3,
  by('status').thenBy((r) => r.total, 'desc'),
);
max(
  orders,
  by((r) => r.total),
);
orders.toSorted(
  chain(
    // @ts-expect-error a misspelt field in an inline function
    by((r) => r.nte),
    by((r) => r.id),
  ),
);
// @ts-expect-error the same, after a name
orders.toSorted(by('status').thenBy((r) => r.totl));
// @ts-expect-error a misspelt name before an inline function
orders.toSorted(by('stats').thenBy((r) => r.total));

export function list(query: URLSearchParams) {
  const order = parseSort<Order>(query.get('sort'), {
    total: by('total', decimal()),
    items: by((row) => row.tags.length),
  });
  return paginate(orders, order.thenBy('id'), { limit: 20, after: query.get('after') });
}

let built = by<Order>('status', rank(['new', 'paid']));
if (flag) built = built.thenBy('total', 'desc');
orders.sort(built);

declare const counts: Record<string, number>;
Object.entries(counts).sort(by(1, 'desc').thenBy(0, text()));
Object.entries(counts).sort(by(([, count]) => count, 'desc'));
Object.keys(counts).sort(by((name) => counts[name]));
['b', 'a'].sort(by('length').thenWith(compare));

enum Level {
  Low,
  High,
}
type Id = string & { readonly brand: 'Id' };
class Ticket {
  constructor(
    readonly id: Id,
    readonly level: Level,
    readonly size: bigint,
  ) {}
  get isUrgent() {
    return this.level === Level.High;
  }
  static order = by<Ticket>('isUrgent', 'desc').thenBy('id', natural());
}
by<Ticket>('level', rank([Level.High])).thenBy('size', decimal());
by<Partial<Readonly<Order>>>('total').thenBy('customer.name');

type Event = { kind: 'a'; at: Date; size: number } | { kind: 'b'; at: string; size: string };
declare const events: Event[];
events.sort(by<Event>('kind').thenBy('at', time()));
events.sort(by('at', time()).thenBy('kind'));
// @ts-expect-error with strict: the order fits one member of the union only
by<Event>('size', epsilon());
