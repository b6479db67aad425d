import { mustBe } from './errors';

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') throw mustBe(what, 'a function', value);
}

/** `null` and `undefined` mean that the option was not given. */
export function checkOptionalBoolean(what: string, value: unknown): void {
  if (value != null && typeof value !== 'boolean') throw mustBe(what, 'a boolean', value);
}

/** Rejects unknown options, because a misspelt one would silently give a different order. */
export function checkOptions(what: string, options: unknown, known: readonly string[]): void {
  // A built-in object such as a `Map` has no enumerable properties, so it would pass for `{}`. The
  // first test is only for speed: `between` checks its options in every call.
  const isOrdinary =
    options?.constructor === Object ||
    Object.prototype.toString.call(options) === '[object Object]';
  if (!isOrdinary && !known.some((name) => name in Object(options))) {
    const error = mustBe(what, `an object with any of ${known.join(', ')}`, options);
    if (Object(options).compare) error.message += '; pass collator.compare or text()';
    throw error;
  }
  for (const name in options as object) {
    if (!known.includes(name)) throw mustBe('An option', `one of ${known.join(', ')}`, name);
  }
}

/** Returns the allowed word that matches in any letter case, or `undefined` if none was given. */
export function oneOf<Word extends string>(
  what: string,
  value: unknown,
  allowed: readonly Word[],
): Word | undefined {
  if (value === undefined) return undefined;
  const isText = typeof value === 'string';
  const word = allowed.find((each) => isText && each === value.toLowerCase());
  if (word) return word;
  throw mustBe(what, `'${allowed.join("' or '")}'`, value, isText ? RangeError : TypeError);
}

export function checkNumberArgument(
  what: string,
  value: unknown,
  allowed: string,
  isInRange: boolean,
): void {
  if (typeof value !== 'number') throw mustBe(what, allowed, value);
  if (!isInRange) throw mustBe(what, allowed, value, RangeError);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

export function checkIterable(what: string, value: unknown): void {
  if (!isIterable(value)) throw mustBe(what, 'an array or another iterable', value);
}
