// Writes out the loop of `compareRows` for one plan. The only text of a user's in the source is
// property names, as JSON string literals. Everything else is handed in by reference.
import { compareKey, compareRows } from '../core/compare-rows';
import { isPlainDate } from '../core/default-order';
import { inKey } from '../core/errors';
import { pathSteps } from '../core/paths';
import type { Key, Plan } from '../core/plan';
import { placeMissing } from '../core/sign';
import type { CompareFn } from '../core/types';

/** Gives the name by which the source can reach a value. */
type Refer = (value: unknown) => string;

/** The engine shares what it learns between functions of the same source, so each one differs. */
let serial = 0;

export function generate(plan: Plan): CompareFn<unknown> {
  const names = new Map<unknown, string>();
  const refer: Refer = (value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value)!;
  };
  const body = `
    if (a == null || b == null) return ${refer(compareRows)}(${refer(plan)}, a, b);
    let x, y, t, r;
    ${plan.keys.map((key) => stepOf(key, refer)).join('\n')}
    return 0;`;
  const constants = [...names.values()].map((name, at) => `const ${name} = values[${at}];`);
  const source = `'use strict'; /* ${serial++} */ ${constants.join('')} return (a, b) => {${body}};`;
  return new Function('values', source)([...names.keys()]);
}

function stepOf(key: Key, refer: Refer): string {
  const read = `x = ${readOf(key, 'a', refer)}; y = ${readOf(key, 'b', refer)};`;
  if (key.nested) return `${read} if ((r = ${refer(generate(key.nested))}(x, y))) return r;`;
  return read + (key.plain ? defaultStep(key, refer) : orderStep(key, refer));
}

/** Two numbers, strings or dates are compared in place. `NaN` and the rest take the usual way. */
function defaultStep(key: Key, refer: Refer): string {
  const [before, after] = [-key.direction, key.direction];
  const isDate = refer(isPlainDate);
  const usual = `if ((r = ${refer(compareKey)}(${refer(key)}, x, y))) return r;`;
  const numbers = (x: string, y: string): string =>
    `if (${x} < ${y}) return ${before}; if (${x} > ${y}) return ${after}; if (${x} !== ${y}) ${usual}`;
  return `
    if (typeof x === 'number' && typeof y === 'number') { ${numbers('x', 'y')} }
    else if (typeof x === 'string' && typeof y === 'string') {
      if (x !== y) return x < y ? ${before} : ${after};
    } else if (${isDate}(x) && ${isDate}(y)) {
      const p = x.getTime(), q = y.getTime(); ${numbers('p', 'q')}
    } else ${usual}`;
}

function orderStep({ order, direction, nulls, name }: Key, refer: Refer): string {
  const prepare = order.prepare && refer(order.prepare);
  return `
    try {
      ${prepare ? `if (x != null) x = ${prepare}(x); if (y != null) y = ${prepare}(y);` : ''}
      r = x == null || y == null
        ? ${refer(placeMissing)}(x, y, ${nulls})
        : ${refer(order.compare)}(${direction > 0 ? 'x, y' : 'y, x'});
    } catch (error) { throw ${refer(inKey)}(error, ${refer(name)}); }
    if (r) return r;`;
}

/** A path is followed in place, unless some object on it has a property whose name holds a dot. */
function readOf({ read, path }: Key, row: string, refer: Refer): string {
  if (!read) return row;
  const usual = `${refer(read)}(${row})`;
  if (path === undefined) return usual;
  return pathSteps(path)
    .map((names, at) => {
      const from = at ? 't' : row;
      const [name, ...dotted] = names.map((each) => JSON.stringify(each));
      if (!dotted.length) return `${from}[${name}]`;
      const hasDotted = dotted.map((each) => `${each} in ${from}`).join(' || ');
      return `typeof ${from} === 'object' && (${hasDotted}) ? ${usual} : (t = ${from}[${name}]) == null ? t : `;
    })
    .join('');
}
