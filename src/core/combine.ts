// New plans from old ones. No plan is ever changed.
import { type Key, makeKey, type Plan, type Sign } from './plan';
import { opposite } from './sign';
import type { Ordering } from './types';

/** One plan after another. The first that places missing rows places them for all. */
export function joined(plans: readonly Plan[]): Plan {
  const keys: Key[] = [];
  let nulls: Ordering = 0;
  for (const plan of plans) {
    for (const key of plan.keys) keys.push(key);
    nulls ||= plan.nulls;
  }
  return { keys, nulls };
}

/** The values the other way round, and the missing ones where they were. */
export function flipped(plan: Plan): Plan {
  return withKeys(plan, (key) => ({ direction: opposite(key.direction) }));
}

/** The exact mirror, missing values included. */
export function mirrored(plan: Plan): Plan {
  return withNulls(flipped(plan), opposite);
}

/** Missing rows and all missing values at one end. */
export function placed(plan: Plan, end: Sign): Plan {
  return withNulls(plan, () => end);
}

/** Changes every key, those of nested chains too. */
export function withKeys(plan: Plan, change: (key: Key) => Partial<Key>): Plan {
  const keys = plan.keys.map((key) =>
    makeKey({ ...key, ...change(key), nested: key.nested && withKeys(key.nested, change) }),
  );
  return { keys, nulls: plan.nulls };
}

/** Changes every place for missing rows and values, those of nested chains too. */
function withNulls(plan: Plan, move: (nulls: Ordering) => Ordering): Plan {
  const keys = plan.keys.map((key) =>
    makeKey({
      ...key,
      nulls: move(key.nulls) as Sign,
      nested: key.nested && withNulls(key.nested, move),
    }),
  );
  return { keys, nulls: move(plan.nulls) };
}
