// What docs/limits.md and docs/types.md say that the compiler cannot do.
import {
  by,
  chain,
  codePoints,
  type Comparator,
  type CompareFn,
  decimal,
  epsilon,
  natural,
  rank,
  text,
} from 'thenwise';
import { type Order, orders, type Person, typeOf } from './rows';

declare const name: string;
declare const field: keyof Order;

// @ts-expect-error with strict: the row's type cannot reach back through a method call
orders.sort(by((r) => r.total).thenBy('id'));
orders.sort(
  by('id')
    // @ts-expect-error with strict: nor can it reach a function in the middle
    .thenBy((r) => r.total)
    .thenBy('note'),
);
// @ts-expect-error it may be no key
by<Order>(name);
// @ts-expect-error with strict: some fields are not text
by<Order>(field, natural());

export function generic<T extends Order, K extends keyof T>(
  rows: T[],
  key: K,
  order: CompareFn<T[K]>,
) {
  // @ts-expect-error `K` is not known yet
  rows.sort(by(key).thenBy('id'));
  // @ts-expect-error with strict: the same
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
// @ts-expect-error with strict: `missing` does not narrow the type of the key
by<Priced>('price', { using: epsilon(), missing: ['n/a'] });
by<Priced>((r) => r.price, { using: epsilon(), missing: ['n/a'] });

// A branded number or string is not an object.
type Branded = { [Name in keyof With20]: number & { brand: Name } } & {
  [Name in keyof With20 as `text${Name}`]: string & { brand: Name };
} & { home: { city: string } };
by<Branded>('a1', epsilon()).thenBy('texta1', natural()).thenBy('home.city');
// @ts-expect-error still checked
by<Branded>('home.cty');

export function genericField<V extends { id: number }>(order: CompareFn<V>) {
  type Item = { label: string; value: V };
  // @ts-expect-error a path cannot enter a field of a generic type
  by<Item>('value.id');
  // @ts-expect-error with strict: nor can such a field be named together with a comparator
  by<Item>('value', order);
  by((item: Item) => item.value, order).thenBy((item) => item.value.id);
}

type Visits = { id: number; seen: Record<string, { at: Date }> };
declare const visits: Visits[];
// @ts-expect-error without a row type, `today.at` is taken for one name in the dictionary
visits.sort(by('id').thenBy('seen.today.at'));
visits.sort(by<Visits>('id').thenBy('seen.today.at'));

// @ts-expect-error with strict: otherwise a row whose fields are all optional is not checked
by<Partial<Order>>('totl');

// A `chain` of names is only sure to be checked if the row type is given.
orders.sort(chain(by('totl'), by('id')));
orders.sort(chain(by('note', text()), by('idd')));
// @ts-expect-error checked
orders.sort(chain(by('note', text()), by<Order>('idd')));
// @ts-expect-error with strict: checked
orders.sort(chain<Order>(by('totl'), by('id')));

// Without `strict`, `chain()` has rows of `any`, unless it is given a type.
typeOf(chain()).is<Comparator<unknown>>(); // with strict
typeOf(chain<unknown>()).is<Comparator<unknown>>();
// @ts-expect-error with strict: otherwise it is not checked
chain().thenBy((row) => row.totl);
// @ts-expect-error checked
chain<Order>().thenBy((row) => row.totl);

// The names in a nested order also need the row type.
orders.sort(by('customer', { using: by('nmae') })); // with strict
// @ts-expect-error checked
orders.sort(by('customer', { using: by<Person>('nmae') }));

// Any object fits `decimal`, and the values of a `rank` are only checked if it has a type argument.
by<Order>('customer', decimal());
by<Order>('status', rank(['new', 'payed']));
by<Order>('status', rank<Order['status']>(['new', 'paid']));
// @ts-expect-error checked
by<Order>('status', rank<Order['status']>(['new', 'payed']));

// The text orders take numbers at run time, but only fit a key that may also be a string.
by<{ code: string | number }>('code', text()).thenBy('code', codePoints());
// @ts-expect-error with strict: a number
by<Order>('id', text());
// @ts-expect-error with strict: a number
by<Order>('id', codePoints());
