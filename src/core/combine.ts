// New plans from old ones. No plan is ever changed.
import { type Key, makeKey, type Plan, type Sign, type SimpleKey } from './plan';
import { opposite } from './sign';
import type { Ordering } from './types';

/** One plan after another. The first that places missing rows places them for all. */
export function concatPlans(plans: readonly Plan[]): Plan {
  const keys = ([] as Key[]).concat(...plans.map((plan) => plan.keys));
  return { keys, nulls: plans.find((plan) => plan.nulls)?.nulls ?? 0 };
}

/** The values the other way round, and the missing ones where they were. */
export function reverseDirections(plan: Plan): Plan {
  return mapKeys(plan, (key) => ({ direction: opposite(key.direction) }));
}

/** The exact mirror, missing values included. */
export function reversePlan(plan: Plan): Plan {
  return mapKeys(
    plan,
    (key) => ({ direction: opposite(key.direction), nulls: opposite(key.nulls) }),
    opposite,
  );
}

/** Missing rows and all missing values at one end. */
export function moveMissing(plan: Plan, end: Sign): Plan {
  return mapKeys(
    plan,
    () => ({ nulls: end }),
    () => end,
  );
}

/** Changes every key, those of nested chains too. `moveRows` gives missing rows a new place. */
function mapKeys(
  plan: Plan,
  change: (key: SimpleKey) => Partial<SimpleKey>,
  moveRows = (nulls: Ordering): Ordering => nulls,
): Plan {
  const keys = plan.keys.map((key) =>
    key.nested
      ? makeKey({ ...key, nested: mapKeys(key.nested, change, moveRows) })
      : makeKey({ ...key, ...change(key) }),
  );
  return { keys, nulls: moveRows(plan.nulls) };
}
