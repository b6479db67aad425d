// An order's fingerprint is a checksum of its keys. A cursor stores it, so that it cannot be used
// with another order.
import { labelOf } from '../../core/describe';
import { isValueError } from '../../core/errors';
import { isTestKey } from '../../core/pin';
import { type Key, type Plan, usesEpsilon } from '../../core/plan';
import { checksumOf } from './envelope';
import { toJson } from './values';

/** Throws a `TypeError` that explains why, if the order cannot be used with cursors. */
export function checkHasCursors(plan: Plan): void {
  if (!plan.keys.length)
    throw new TypeError('An order with no keys has no cursor; add a key with by');
  plan.keys.forEach(checkKey);
}

/** A page may need a cursor for each of its rows. */
const knownFingerprints = /* @__PURE__ */ new WeakMap<Plan, number>();

export function fingerprintOf(plan: Plan): number {
  if (!knownFingerprints.has(plan))
    knownFingerprints.set(plan, checksumOf(JSON.stringify(plan.keys.map(fingerprintEntry))));
  return knownFingerprints.get(plan)!;
}

function checkKey(key: Key): void {
  const reason = reasonForNoCursor(key);
  if (reason) throw new TypeError(`The order has no cursor: the key ${labelOf(key)} ${reason}`);
  key.nested?.keys.forEach(checkKey);
}

function reasonForNoCursor(key: Key): string | undefined {
  // As a field of `parseSort`, such a key has the name of the field.
  if (!key.name && isTestKey(key)) {
    return "has no name; write firstIf(test) as by((row) => !!test(row), { name, direction: 'desc' }), and lastIf(test) as by((row) => !!test(row), { name })";
  }
  if (!key.name) {
    return key.read
      ? 'has no name; give it the name option'
      : 'takes the whole row; use by or thenBy';
  }
  // The keys of a nested chain are checked one by one, so that the error names the right one.
  return !key.nested && usesEpsilon(key)
    ? 'uses epsilon, whose ties are not transitive; use rounded'
    : undefined;
}

/** This is a stored format: a change here would invalidate every existing cursor. */
function fingerprintEntry(key: Key): unknown[] {
  const { name, missing } = key;
  const listed = missing ? [missing.map(settingOf)] : [];
  if (key.nested) return [name, key.nested.nulls, key.nested.keys.map(fingerprintEntry), ...listed];
  const { direction, nulls, order } = key;
  const settings =
    order.elements?.keys.map(fingerprintEntry) ?? order.settings?.map(settingOf) ?? [];
  return [name, direction, nulls, order.kind, settings, ...listed];
}

/** A `rank` may list objects that have no stored form. */
function settingOf(value: unknown): unknown {
  try {
    return toJson(value);
  } catch (error) {
    if (!isValueError(error)) throw error;
    return null;
  }
}
