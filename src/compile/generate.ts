// Turns the source of a comparator into a function. Nothing else in the library generates code.
import type { Plan } from '../core/plan';
import type { RawComparator } from '../core/steps';
import { sourceOf } from './source';

/** Makes a comparator from the values that its source refers to. */
type Factory = (values: unknown[]) => RawComparator;

/** A site is told of every refusal, so after the first there is no second try. */
let isForbidden = false;

/** An engine shares what it learns between functions of the same source, so each is numbered. */
let serial = 0;

/** Sort input can ask for any number of orders, so only the latest are remembered. */
const MAX_REMEMBERED = 200;
const remembered = /* @__PURE__ */ new Map<string, Factory>();

/** A function that runs this plan and no other; `undefined` if it cannot be generated. */
export function generate(plan: Plan): RawComparator | undefined {
  return attempt(() => {
    const { text, values } = sourceOf(plan);
    return factoryOf(text)(values);
  });
}

/**
 * The same, in code that is shared with earlier plans of the same keys. New code runs slowly until
 * the engine has optimised it, and an order that is built anew for each sort would never get there.
 */
export function generateShared(plan: Plan): RawComparator | undefined {
  return attempt(() => {
    const { text, values } = sourceOf(plan);
    // Other key functions need other code, or the engine could inline none of them.
    const functions = values.filter((value) => typeof value === 'function');
    const identity = text + functions.map((fn) => Function.prototype.toString.call(fn)).join();
    if (!remembered.has(identity)) remembered.set(identity, factoryOf(text));
    if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value!);
    return remembered.get(identity)!(values);
  });
}

function factoryOf(text: string): Factory {
  return new Function('values', `/* ${serial++} */ ${text}`) as Factory;
}

function attempt(make: () => RawComparator): RawComparator | undefined {
  if (isForbidden) return undefined;
  try {
    return make();
  } catch (error) {
    // Hosts refuse with errors of several types. A full stack is no refusal: a later try may pass.
    const isFullStack = ['RangeError', 'InternalError'].includes((error as Error).name);
    if (!isFullStack) isForbidden = true;
    return undefined;
  }
}
