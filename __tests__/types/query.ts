import { by, type Comparator, sort, time, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { cursorOf, fetchPage, paginate, parseSort, toSql } from 'thenwise/query';
import type { FetchPageOptions, Page, PageOptions } from 'thenwise/query';
import { type Order, orders, typeOf } from './rows';

declare const query: { get(name: string): string | null };
const input = query.get('sort');

typeOf(compile(by<Order>('id'))).is<Comparator<Order>>();
typeOf(toSorted(orders, compile(by('total').thenBy('id')))).is<Order[]>();
typeOf(sort(orders, by('id'))).is<Order[]>();
typeOf(parseSort<Order>(input, ['total', 'customer.name']).thenBy('id')).is<Comparator<Order>>();
typeOf(parseSort(input, { total: by<Order>('total'), id: by('id') })).is<Comparator<Order>>();
typeOf(paginate(orders, by('id'), { limit: 1, after: query.get('after') })).is<Page<Order>>();
orders.sort(parseSort(input, ['total', 'id']));
orders.sort(parseSort(input, { at: by('createdAt', time()), id: by('id') }).thenBy('total'));
cursorOf(orders[0], by('id'));
toSql(by('id'), { dialect: 'sqlite', columns: { id: { unique: true } } });
toSql(by('status'), { dialect: 'sqlite', columns: { status: { manyTies: true } } });
// @ts-expect-error a misspelt name
orders.sort(compile(by('idd')));
// @ts-expect-error the same
toSorted(orders, by('idd'));
// @ts-expect-error the same
parseSort<Order>(input, ['totl']);
// @ts-expect-error the same
orders.sort(parseSort(input, ['totl']));
// @ts-expect-error the same
orders.sort(parseSort(input, { total: by('totl') }));
// @ts-expect-error an unknown dialect
toSql(by('id'), { dialect: 'mysql' });

// A cursor for each row
declare const wantsCursors: boolean;
const paged = by<Order>('id');
typeOf(paginate(orders, paged, { limit: 5, cursors: true }).cursors).is<string[]>();
typeOf(paginate(orders, paged, { limit: 5, cursors: wantsCursors }).cursors).is<
  string[] | undefined
>();
// @ts-expect-error with strict: the page may have no cursors
export const none = paginate(orders, paged, { limit: 5, maxLimit: 100 }).cursors[0];

declare const options: PageOptions;
declare const maybeCursors: { limit: number; cursors?: boolean };
typeOf(paginate(orders, paged, options).cursors).is<string[] | undefined>();
typeOf(paginate(orders, paged, maybeCursors).cursors).is<string[] | undefined>();
typeOf(paginate<Order>(orders, paged, { limit: 5, cursors: true }).cursors).is<string[]>();
// @ts-expect-error a misspelt option
paginate(orders, paged, { limit: 5, cursor: true });

export async function fromDatabase(sqlOptions: FetchPageOptions, untyped: any) {
  const run = () => orders;
  const fixed = { dialect: 'sqlite', limit: 5 } as const;
  typeOf((await fetchPage(paged, { ...fixed, cursors: true }, run)).cursors).is<string[]>();
  typeOf((await fetchPage(paged, sqlOptions, run)).cursors).is<string[] | undefined>();
  typeOf((await fetchPage(paged, { ...untyped, cursors: true }, run)).cursors).is<string[]>();
}
