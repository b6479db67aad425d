// Turns what users pass in (a key, its `how`, anyone's comparator) into plans.
import { checkFunction, checkOptions, oneOf } from './arguments';
import { defaultOrder } from './default-order';
import { mustBe } from './errors';
import { customOrder, keyFunction } from './functions';
import { pathReader } from './paths';
import { flipped, makeKey, mapped, planOf, valueKey, valuePlan } from './plan';
import type { Key, Plan, Reader, Sign } from './plan';
import type { CompareFn, KeyOptions } from './types';

/** A `Comparator`'s own plan, or one that hands whole rows to a plain function. */
export function toPlan(fn: unknown): Plan {
  checkFunction('A comparator', fn);
  return planOf(fn) ?? valuePlan(customOrder(fn as CompareFn<unknown>));
}

/** The plan of `by(key, how)`. */
export function keyPlan(key: unknown, how: unknown, ...extra: unknown[]): Plan {
  if (extra.length) throw new TypeError('Too many arguments; pass { using, direction } as one');
  const { path, read } = readerOf(key);
  const options = optionsOf(how);
  const { name = path } = options;
  if (name !== undefined && (typeof name !== 'string' || !name)) throw mustBe('name', 'text', name);
  const values = planOfValues(options);
  const rules: Key = valueKey(values) ?? {
    direction: 1,
    nulls: 1,
    order: defaultOrder,
    nested: name ? namedUnder(name, values) : values,
  };
  return { keys: [makeKey({ ...rules, name, path, read })], nulls: 1 };
}

function readerOf(key: unknown): Pick<Key, 'path' | 'read'> {
  if (planOf(key)) throw new TypeError('A comparator is not a key; pass it to thenWith or chain');
  if (typeof key === 'function') return { read: keyFunction(key as Reader) };
  if (typeof key === 'string' ? key : Number.isSafeInteger(key) && (key as number) >= 0) {
    const path = String(key);
    return { path, read: pathReader(path) };
  }
  throw mustBe('A key', 'a name, a path, an index or a function', key);
}

function optionsOf(how: unknown): KeyOptions {
  if (typeof how === 'function') return { using: how as CompareFn<unknown> };
  if (typeof how !== 'object') return { direction: how as KeyOptions['direction'] };
  checkOptions('Options', how, ['direction', 'nulls', 'using', 'name']);
  return how as KeyOptions;
}

function planOfValues({ using, direction, nulls }: KeyOptions): Plan {
  let plan = using === undefined ? valuePlan(defaultOrder) : toPlan(using);
  if (oneOf('direction', direction, ['asc', 'desc']) === 'desc') plan = flipped(plan);
  const end = oneOf('nulls', nulls, ['first', 'last']);
  return end ? withOwnNulls(plan, end === 'first' ? -1 : 1) : plan;
}

/** Places the values that are missing themselves, but not the missing fields inside them. */
function withOwnNulls({ keys }: Plan, nulls: Sign): Plan {
  return { keys: keys.map((key) => (key.read ? key : makeKey({ ...key, nulls }))), nulls };
}

/** Inside `author`, the key `last` is called `author.last`. A function key stays unnamed. */
function namedUnder(outer: string, plan: Plan): Plan {
  return mapped(plan, ({ name, read }) => ({
    name: name ? `${outer}.${name}` : read ? undefined : outer,
  }));
}
