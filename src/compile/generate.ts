// Turns the source of a comparator into a function. Nothing else in the library generates code.
import { isStackOverflow } from '../core/engine-errors';
import { codeOf } from '../core/fast/identity';
import type { Plan } from '../core/plan';
import type { RawComparator } from '../core/fast/steps';
import { sourceOf } from './source';

/** Makes a comparator from the values that its source refers to. */
type Factory = (values: unknown[]) => RawComparator;

/** Each blocked attempt can send a security report, so we only try until the first one. */
let isForbidden = false;

/** An engine shares what it learns between functions of the same source, so each is numbered. */
let serial = 0;

/** Sort input can ask for any number of orders, so only the latest are remembered. */
const MAX_REMEMBERED = 200;
const remembered = /* @__PURE__ */ new Map<string, Factory>();

/** Generates a function for this plan only. It returns `undefined` if that is not possible. */
export function generate(plan: Plan): RawComparator | undefined {
  return unlessForbidden(() => {
    const { text, values } = sourceOf(plan);
    return factoryOf(text)(values);
  });
}

/**
 * Like `generate`, but reuses the code of earlier plans with the same keys. New code is slow until
 * the engine has optimised it, which would never happen for an order that is rebuilt for each sort.
 */
export function generateShared(plan: Plan): RawComparator | undefined {
  return unlessForbidden(() => {
    const { text, values } = sourceOf(plan);
    // Different key functions need separate code, or the engine could not inline any of them.
    const identity = text + values.map(codeOf).join();
    if (!remembered.has(identity)) remembered.set(identity, factoryOf(text));
    if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value!);
    return remembered.get(identity)!(values);
  });
}

function factoryOf(text: string): Factory {
  return new Function('values', `/* ${serial++} */ ${text}`) as Factory;
}

function unlessForbidden(make: () => RawComparator): RawComparator | undefined {
  if (isForbidden) return undefined;
  try {
    return make();
  } catch (error) {
    // Environments forbid this with various errors. A stack overflow is not one of them, so try
    // again later.
    if (!isStackOverflow(error)) isForbidden = true;
    return undefined;
  }
}
