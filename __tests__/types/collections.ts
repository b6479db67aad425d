import { between, binarySearch, by, checkOrder, clamp, decimal, equal, equalRange } from 'thenwise';
import {
  explain,
  isSorted,
  less,
  lexicographic,
  max,
  merge,
  mergeAsync,
  min,
  rank,
} from 'thenwise';
import { sort, text, time, top, toSorted, unordered } from 'thenwise';
import { paginate } from 'thenwise/query';
import { type Order, orders, type Person, typeOf } from './rows';

declare const team: { members: Person[]; roles: Set<string> }[];
declare const scores: (number | null)[];
declare const stream: AsyncIterable<Order>;

by<Order>('status', rank(['new', 'paid'] as const))
  .thenBy('note', text())
  .thenBy('total', decimal());
by<Order>('tags', lexicographic(text()));
team.sort(by('members', lexicographic(by<Person>('age'))).thenBy('roles', unordered()));
// @ts-expect-error with strict: text does not fit a number
by<Order>('id', text());
// @ts-expect-error with strict: a rank of text does not either
by<Order>('id', rank(['a']));
// @ts-expect-error a number is no sequence
by<Order>('id', lexicographic());

typeOf(max(orders, by('total'))).is<Order | undefined>();
typeOf(min(orders, by<{ id: number }>('id'))).is<Order | undefined>();
typeOf(top(orders, 3, by('total', 'desc').thenBy('id'))).is<Order[]>();
typeOf(top(scores, 3, (a, b) => a - b)).is<(number | null)[]>();
typeOf([...merge([orders, new Set(orders)], by('id'))]).is<Order[]>();
typeOf(mergeAsync([stream, orders], by('id'))).is<AsyncGenerator<Order, void, undefined>>();
typeOf(clamp(scores[0], 0, null)).is<number | null>(); // with strict
isSorted(
  orders,
  by((order) => order.id),
);
binarySearch(orders, { customer: { name: 'A' } }, by('customer.name'));
binarySearch(orders, { id: 1 }, by<Order>('id'));
equalRange([new Date()], '2031-03-04', time());
equal(1, 1n);
less('2031-03-04', new Date(), time());
between(new Date(), '2031-03-04', null, { order: time(), bounds: '[)' });
between(orders[0], orders[1], orders[2], { order: by('id') });
explain(orders[0], null, by('id'));
checkOrder(orders, by('id'));
checkOrder([1, 2], (a, b) => a > b);
// @ts-expect-error a misspelt name
max(orders, by('totl'));
// @ts-expect-error the same
top(orders, 3, by('total').thenBy('idd'));
// @ts-expect-error the same
binarySearch(orders, { id: 1 }, by('idd'));
// @ts-expect-error the same
explain(orders[0], orders[1], by('idd'));
// @ts-expect-error a misspelt field of the target
binarySearch(orders, { idd: 1 }, by('id'));
// @ts-expect-error unknown bounds
between(1, 2, 3, { bounds: '<>' });

// Rows of type `any`, as from `response.json()`.
declare const json: any;
typeOf(toSorted(json, by('id'))).is<any[]>();
sort(json, by('id').thenBy('note', text()));
min(json, by('id'));
max(json, by('id'));
top(json, 3, by('id'));
isSorted(json, by('id'));
binarySearch(json, json[0], by('id'));
binarySearch(json, { id: 1 }, by('id'));
equalRange(json, json[0], by('id'));
merge([json, json], by('id'));
mergeAsync(json, by('id'));
checkOrder(json, by('id'));
paginate(json, by('id'), { limit: 5 });
paginate(json, by('id'), { limit: 5, cursors: true });
