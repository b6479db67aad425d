import { keyPlan, toPlan } from '../../core/declare';
import { mustBe, show } from '../../core/errors';
import { makeKey, type Plan } from '../../core/plan';
import { collapseSpaces } from '../../core/spaces';
import { QueryError } from '../error';

/** The allow-list of a `parseSort`. It is a `Map` inside, so `__proto__` is a name like any other. */
export class Fields {
  private readonly plans: Map<string, Plan>;
  /** The most parts that any name falls into when a text is split at its commas. */
  readonly mostParts: number;

  constructor(fields: unknown) {
    this.plans = new Map(plansOf(fields));
    this.mostParts = Math.max(1, ...this.names.map((name) => name.split(',').length));
  }

  private get names(): string[] {
    return [...this.plans.keys()];
  }

  /**
   * Finds a field. `a_b` also matches `a.b`, as TanStack Table writes it, if that is unambiguous.
   */
  find(name: string): Plan | undefined {
    if (this.plans.has(name)) return this.plans.get(name);
    const alike = this.names.filter((each) =>
      [each, each.replaceAll('.', '_')].map(collapseSpaces).includes(name),
    );
    return alike.length === 1 ? this.plans.get(alike[0]) : undefined;
  }

  refuse(name: string, advice = ''): never {
    const known = this.names.join(', ');
    throw new QueryError(
      'unknown_field',
      `Cannot sort by ${show(name)}; ${advice}the fields are: ${known}`,
    );
  }
}

/** Each name gets its own plan object, so that a repeated field can be detected by identity. */
function plansOf(fields: unknown): [string, Plan][] {
  if (Array.isArray(fields)) {
    return fields.map((key) => {
      if (typeof key !== 'function') return [String(key), keyPlan(key, undefined)];
      throw mustBe(
        'A listed field',
        'a name (for a key function, pass a record of comparators)',
        key,
      );
    });
  }
  if (Object.prototype.toString.call(fields) !== '[object Object]') {
    throw mustBe('fields', 'an array of keys or a record of comparators', fields);
  }
  return Object.entries(fields as object).map(([name, order]) => [
    name,
    named(name, keepingItsOrder(toPlan(order))),
  ]);
}

/** What follows a field is the client's choice, so it must not change the order of a `rank`. */
function keepingItsOrder(plan: Plan): Plan {
  const keys = plan.keys.map((key) =>
    !key.nested && key.order.followedBy
      ? makeKey({ ...key, order: { ...key.order, followedBy: undefined } })
      : key,
  );
  return { ...plan, keys };
}

/**
 * If a field is a single unnamed key function, it gets the field's name, so it works in cursors.
 */
function named(name: string, plan: Plan): Plan {
  if (plan.keys.length !== 1) return plan;
  const [key] = plan.keys;
  const isUnnamedFunction = key.read && !key.name && !key.nested;
  return isUnnamedFunction ? { ...plan, keys: [makeKey({ ...key, name })] } : plan;
}
