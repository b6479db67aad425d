// `compareRows`, made faster without generating code: each key becomes a small function, its step,
// and the steps are linked into a chain.
import { readCheckOf } from '../absent';
import { compareKey, compareRows, readKey } from '../compare-rows';
import { copyPicker } from './copies';
import { codeOf } from './identity';
import type { Key, Plan, Reader } from '../plan';
import { compareMissing } from '../sign';
import { PATH_READER_MAKERS, STEP_MAKERS } from './steps';
import type { GeneralCase, RawComparator, Shortcut } from './steps';

/** Each key adds a nested call, so an order with more keys than this uses the loop instead. */
export const MAX_LINKED_KEYS = 32;

const stepMakerFor = /* @__PURE__ */ copyPicker(STEP_MAKERS);
const pathReaderMakerFor = /* @__PURE__ */ copyPicker(PATH_READER_MAKERS);

const tie: RawComparator = () => 0;
const noShortcut: Shortcut = () => undefined;

/**
 * Creates a function that compares rows that are not missing. If the plan is hot (heavily used),
 * its keys get their own copies of the step.
 */
export function link(plan: Plan, { isHot }: { isHot: boolean }): RawComparator {
  if (plan.keys.length > MAX_LINKED_KEYS) return (a, b) => compareRows(plan, a, b);
  return plan.keys.reduceRight((next, key) => stepOf(key, next, isHot), tie);
}

function stepOf(key: Key, next: RawComparator, isHot: boolean): RawComparator {
  const read = fastReaderOf(key, { isHot });
  if (key.nested) return (a, b) => compareKey(key, read(a), read(b)) || next(a, b);

  const { order, direction, nulls } = key;
  const field = fieldOf(key);
  const checked = field && readCheckOf(field);
  // Missing values are the most common ones that a step does not decide itself.
  const general: GeneralCase = (x, y, a, b) => {
    if (checked) {
      checked(x, a, field);
      checked(y, b, field);
    }
    return !order.prepare && (x == null || y == null)
      ? compareMissing(x, y, nulls)
      : compareKey(key, x, y);
  };
  const shortcut = order.kind === 'default' ? undefined : (order.shortcut ?? noShortcut);
  // Keys that read and compare in the same way use one copy, so an order that is built again for
  // every sort does not use them up.
  const owner = isHot ? `${order.kind} ${nameOfReader(key)}` : undefined;
  return stepMakerFor(owner)(field, read, shortcut, direction, general, next);
}

/** `readKey` for one key, on a row that is not missing. */
export function fastReaderOf(key: Key, { isHot }: { isHot: boolean }): Reader {
  const { read, path, missing } = key;
  if (!read || missing) return (row) => readKey(key, row);
  if (!path?.includes('.')) return read;
  const parts = path.split('.');
  if (parts.length > 3) return read;
  const [first, second, third] = parts;
  const allThree = parts.length > 2 ? path : undefined;
  const makeReader = pathReaderMakerFor(isHot ? path : undefined);
  return makeReader(
    read,
    readCheckOf(path),
    first,
    second,
    `${first}.${second}`,
    third,
    `${second}.${third}`,
    allThree,
  );
}

/** The key's path, if it is a single name whose value is used as it is. */
export function fieldOf({ path, missing }: Key): string | undefined {
  return missing || path?.includes('.') ? undefined : path;
}

/** The key's path, or the source text of its function. */
export function nameOfReader({ path, read }: Key): string {
  return path ?? codeOf(read);
}
