// Writes out the loop of `compareRows` for one plan. The only user text in the source is property
// names, as JSON string literals. Everything else is passed in by reference.
import { checkAbsent, FOREIGN_SYNTAX, untrimmedHeadersOf } from '../core/absent';
import { compareKey, compareRows } from '../core/compare-rows';
import { withKeyName } from '../core/errors';
import { isPlainDate } from '../core/kinds';
import { pathSteps } from '../core/paths';
import type { Key, Plan, SimpleKey } from '../core/plan';
import { compareMissing, signOf } from '../core/sign';

export interface Source {
  /** The body of a function that takes `values` and returns the comparator. */
  readonly text: string;
  /** What `$0`, `$1` and so on stand for. */
  readonly values: unknown[];
}

/** Gives the name by which the source can reach a value. */
type Refer = (value: unknown) => string;

export function sourceOf(plan: Plan): Source {
  const names = new Map<unknown, string>();
  const refer: Refer = (value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value)!;
  };
  const comparator = functionOf(plan, refer);
  const constants = [...names.values()].map((name, at) => `const ${name} = values[${at}];`);
  return {
    text: `'use strict'; ${constants.join(' ')} return ${comparator};`,
    values: [...names.keys()],
  };
}

/** `x` and `y` are a key's values in the rows `a` and `b`. Each step returns, unless they tie. */
function functionOf(plan: Plan, refer: Refer): string {
  return `(a, b) => {
    if (a == null || b == null) return ${refer(compareRows)}(${refer(plan)}, a, b);
    let x, y, holder, result;
    ${plan.keys.map((key) => stepOf(key, refer)).join('\n')}
    return 0;
  }`;
}

function stepOf(key: Key, refer: Refer): string {
  return `
    ${readInto('x', 'a', key, refer)}
    ${readInto('y', 'b', key, refer)}
    ${clearListedValues(key, refer)}
    ${comparison(key, refer)}
    if (result !== 0) return result;`;
}

/** Statements that set `x` and `y` to `null` if the key lists their values as missing. */
function clearListedValues({ missing }: Key, refer: Refer): string {
  if (!missing) return '';
  return `
    if (${refer(missing)}.includes(x)) x = null;
    if (${refer(missing)}.includes(y)) y = null;`;
}

/** Statements that set `result` from `x` and `y`. */
function comparison(key: Key, refer: Refer): string {
  if (key.nested) return `result = (${functionOf(key.nested, refer)})(x, y);`;
  const { order, direction } = key;
  if (order.kind === 'default') return defaultComparison(key, refer);
  if (!order.shortcut) return orderComparison(key, refer);
  return `
    result = ${refer(order.shortcut)}(${direction > 0 ? 'x, y' : 'y, x'});
    if (result === undefined) result = ${refer(compareKey)}(${refer(key)}, x, y);`;
}

/** The cases of `compareSimpleValues`, written in place so that the engine keeps only those that occur. */
function defaultComparison(key: SimpleKey, refer: Refer): string {
  const [before, after] = key.direction > 0 ? [-1, 1] : [1, -1];
  const isDate = refer(isPlainDate);
  const general = `${refer(compareKey)}(${refer(key)}, x, y)`;
  // Booleans subtract as 0 and 1. On shuffled rows the processor mispredicts half of all branches,
  // so avoiding one saves a tenth of the sort's time. `NaN` gives 0, and is passed to `compareKey`.
  const [later, earlier] = key.direction > 0 ? ['>', '<'] : ['<', '>'];
  const compareNumbers = (p: string, q: string): string => `
      result = (${p} ${later} ${q}) - (${p} ${earlier} ${q});
      if (result === 0 && ${p} !== ${q}) result = ${general};`;
  return `
    if (typeof x === 'number' && typeof y === 'number') {
      ${compareNumbers('x', 'y')}
    } else if (typeof x === 'string' && typeof y === 'string') {
      result = x === y ? 0 : x < y ? ${before} : ${after};
    } else if (typeof x === 'boolean' && typeof y === 'boolean') {
      result = x === y ? 0 : y ? ${before} : ${after};
    } else if (x == null || y == null) {
      result = ${refer(compareMissing)}(x, y, ${key.nulls});
    } else if (${isDate}(x) && ${isDate}(y)) {
      const p = x.getTime(), q = y.getTime();
      ${compareNumbers('p', 'q')}
    } else {
      result = ${general};
    }`;
}

/** `compareKey`, with calls that the engine can follow into the order's own functions. */
function orderComparison({ order, direction, nulls, name }: SimpleKey, refer: Refer): string {
  const prepared = (value: string): string =>
    order.prepare ? `if (${value} != null) ${value} = ${refer(order.prepare)}(${value});` : '';
  const pair = direction > 0 ? 'x, y' : 'y, x';
  const compared = order.custom
    ? `${refer(signOf)}(${refer(order.custom)}(${pair}))`
    : `${refer(order.compare)}(${pair})`;
  return `
    try {
      ${prepared('x')}
      ${prepared('y')}
      result = x == null || y == null ? ${refer(compareMissing)}(x, y, ${nulls}) : ${compared};
    } catch (error) {
      throw ${refer(withKeyName)}(error, ${refer(name)});
    }`;
}

/** The code for a path repeats its parts many times, so a longer one is left to its reader. */
const LONGEST_PATH = 500;

/** Statements that set the variable `value` to the key's value in `row`. */
function readInto(value: string, row: string, { read, path }: Key, refer: Refer): string {
  if (!read) return `${value} = ${row};`;
  const general = `${value} = ${refer(read)}(${row});`;
  if (path === undefined || path.length > LONGEST_PATH) return general;

  // For the path `owner.team`, this writes:
  //   holder = a;
  //   if (typeof holder === 'object' && ("owner.team" in holder)) { x = read(a); }
  //   else if ((x = holder["owner"]) === undefined) { …check "owner"… }
  //   else if (x !== null) { holder = x; if ((x = holder["team"]) === undefined) { …check "team"… } }
  const follow = ([step, ...laterSteps]: string[][]): string => {
    const [name, ...dottedNames] = step.map((each) => JSON.stringify(each));
    const enter = `if ((${value} = holder[${name}]) === undefined) { ${absenceCheck(name, path, refer)} }`;
    if (!laterSteps.length) return enter;
    return `
      if (${holderHasAny(dottedNames)}) { ${general} }
      else ${enter}
      else if (${value} !== null) { holder = ${value}; ${follow(laterSteps)} }`;
  };
  return `holder = ${row}; ${follow(pathSteps(path))}`;
}

/** The statement for a `holder` that lacks a property, whose name is given as a literal. */
function absenceCheck(name: string, path: string, refer: Refer): string {
  // This is the guard of `readCheckOf`.
  const signs = ['has', ...untrimmedHeadersOf(path)].map((each) => JSON.stringify(each));
  const mayBeMistake = FOREIGN_SYNTAX.test(path)
    ? "typeof holder === 'object'"
    : holderHasAny(signs);
  return `if (${mayBeMistake}) ${refer(checkAbsent)}(holder, ${name}, ${refer(path)});`;
}

function holderHasAny(literals: string[]): string {
  const tests = literals.map((name) => `${name} in holder`);
  return `typeof holder === 'object' && (${tests.join(' || ')})`;
}
