// Turns the arguments of `by`, `thenBy` and `thenWith` into plans.
import { checkFunction, checkOptions, oneOf } from './arguments';
import { reverseDirections } from './combine';
import { defaultOrder } from './default-order';
import { mustBe } from './errors';
import { customOrder, keyFunction } from './functions';
import { pathReader } from './paths';
import { makeKey, planOf, valueKey, valuePlan } from './plan';
import type { Key, Plan, Reader, Sign } from './plan';
import type { CompareFn, KeyOptions } from './types';

/** Returns a `Comparator`'s own plan, or a plan that passes whole rows to a plain function. */
export function toPlan(fn: unknown): Plan {
  checkFunction('A comparator', fn);
  return planOf(fn) ?? valuePlan(customOrder(fn as CompareFn<unknown>));
}

/** The plan of `by(key, how)` or `by(key, order, direction)`. */
export function keyPlan(key: unknown, ...how: unknown[]): Plan {
  const { path, read } = readerOf(key);
  const options = optionsOf(how);
  const { name = path } = options;
  if (name !== undefined && (typeof name !== 'string' || !name))
    throw mustBe('name', 'text that is not empty', name);
  const values = planOfValues(options);
  // An order such as `time()` has one key, whose fields we take over. A longer one is nested.
  const ordering = valueKey(values) ?? { nested: name ? namedUnder(name, values) : values };
  const missing = missingValuesOf(options);
  return { keys: [makeKey({ ...ordering, name, path, read, missing })], nulls: 1 };
}

function readerOf(key: unknown): Pick<Key, 'path' | 'read'> {
  if (planOf(key)) throw new TypeError('A comparator is not a key; pass it to thenWith or chain');
  if (typeof key === 'function') return { read: keyFunction(key as Reader) };
  const isName = typeof key === 'string' && key !== '';
  const isIndex = Number.isSafeInteger(key) && (key as number) >= 0;
  if (!isName && !isIndex) throw mustBe('A key', 'a name, a path, an index or a function', key);
  const path = String(key);
  return { path, read: pathReader(path) };
}

/** The arguments after the key, in the form of an options object. */
function optionsOf(args: unknown[]): KeyOptions {
  const [how, direction] = args;
  const takesDirection = typeof how === 'function' || how === undefined;
  if (args.length > (takesDirection ? 2 : 1)) {
    throw new TypeError('Too many arguments; pass (key, order, direction) or (key, options)');
  }
  if (takesDirection) return { using: how, direction } as KeyOptions;
  if (typeof how !== 'object') return { direction: how } as KeyOptions;
  checkOptions('Options', how, ['direction', 'nulls', 'using', 'name', 'missing']);
  return how as KeyOptions;
}

/** Objects are refused, because `includes` would not match an equal date or array. */
function missingValuesOf({ missing = [] }: KeyOptions): Key['missing'] {
  if (!Array.isArray(missing)) throw mustBe('missing', 'an array', missing);
  for (const value of missing) {
    if (Object(value) === value) throw mustBe('A value in missing', 'a primitive', value);
  }
  return missing.length > 0 ? [...missing] : undefined;
}

function planOfValues({ using, direction, nulls }: KeyOptions): Plan {
  let plan = using === undefined ? valuePlan(defaultOrder) : toPlan(using);
  if (oneOf('direction', direction, ['asc', 'desc']) === 'desc') plan = reverseDirections(plan);
  const end = oneOf('nulls', nulls, ['first', 'last']);
  return end ? withOwnNulls(plan, end === 'first' ? -1 : 1) : plan;
}

/** Sets where a missing value goes, without affecting the missing fields inside a value. */
function withOwnNulls({ keys }: Plan, nulls: Sign): Plan {
  return { keys: keys.map((key) => (key.read ? key : makeKey({ ...key, nulls }))), nulls };
}

/** Names the keys of a nested order after the key that holds it. */
function namedUnder(outer: string, plan: Plan): Plan {
  const keys = plan.keys.map((key) => {
    // Inside `author`, the key `last` is called `author.last`. A key function stays unnamed, and a
    // comparator of the whole value is called `author`.
    const unnamed = key.read ? undefined : outer;
    const name = key.name ? `${outer}.${key.name}` : unnamed;
    return makeKey({ ...key, name, nested: key.nested && namedUnder(outer, key.nested) } as Key);
  });
  return { ...plan, keys };
}
