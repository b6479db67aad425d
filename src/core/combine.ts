// Functions that derive a new plan from existing ones. A plan is never modified.
import { type Key, makeKey, type Plan, type Sign, type SimpleKey } from './plan';
import { opposite } from './sign';
import type { Ordering } from './types';

/** Joins plans into one. The first plan that is not empty decides where missing rows go. */
export function concatPlans(plans: readonly Plan[]): Plan {
  const keys: Key[] = [];
  for (const plan of plans) {
    const last = keys.pop() as SimpleKey | undefined;
    if (last) keys.push(last.order?.followedBy?.(last, plan.keys[0]) ?? last);
    keys.push(...plan.keys);
  }
  return { keys, nulls: plans.find((plan) => plan.nulls)?.nulls ?? 0 };
}

/** Reverses the direction of every key, and leaves missing values where they were. */
export function reverseDirections(plan: Plan): Plan {
  return mapKeys(plan, (key) => ({ direction: opposite(key.direction) }));
}

/** Reverses the whole order, including where missing values go. */
export function reversePlan(plan: Plan): Plan {
  return mapKeys(
    plan,
    (key) => ({ direction: opposite(key.direction), nulls: opposite(key.nulls) }),
    opposite,
  );
}

/** Moves missing rows and all missing values to one end. */
export function moveMissing(plan: Plan, end: Sign): Plan {
  return mapKeys(
    plan,
    () => ({ nulls: end }),
    () => end,
  );
}

/** Changes every key, including nested ones. `moveRows` changes where missing rows go. */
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
