import { by, type Comparator, sort, time, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { cursorOf, type Page, paginate, parseSort, toSql } from 'thenwise/query';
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
// @ts-expect-error the page has no cursors
export const none = paginate(orders, paged, { limit: 5, fromEnd: true }).cursors;
