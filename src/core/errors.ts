const LONGEST_QUOTE = 80;

/** Marks an error about a value that does not yet name its key. */
const VALUE_ERROR = Symbol.for('thenwise.unnamed');

/**
 * Formats a value for an error message. For an object, it shows the class and never the content.
 */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(
      value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value,
    );
  }
  if (value == null) return String(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object') return `an object (${value.constructor?.name ?? 'no class'})`;
  return `the ${typeof value} ${String(value)}`;
}

/** Creates an error that says what a value must be, and what it was. */
export function mustBe(
  what: string,
  allowed: string,
  value: unknown,
  Type: ErrorConstructor = TypeError,
): Error {
  return new Type(`${what} must be ${allowed}, not ${show(value)}`);
}

/** Marks an error as caused by a value, so that `withKeyName` adds the name of the key. */
export function asValueError(error: Error): Error {
  return Object.defineProperty(error, VALUE_ERROR, { value: true });
}

export function isValueError(error: unknown): boolean {
  return VALUE_ERROR in Object(error);
}

/**
 * Adds the key's name to an error that was caused by a value. Other errors are returned unchanged.
 */
export function withKeyName(error: unknown, name: string | undefined): unknown {
  if (name === undefined || !isValueError(error)) return error;
  const { constructor, message } = error as Error;
  // Passing the old error as the options copies its `cause`, if it has one.
  return new (constructor as ErrorConstructor)(`Key "${name}": ${message}`, error as Error);
}

/**
 * Call this first in a `catch` that draws a conclusion about the user's data. An undefined global
 * or a full call stack says nothing about the data, so it is thrown again.
 */
export function rethrowEngineError(error: unknown): void {
  if (isStackOverflow(error) || Object(error).name === 'ReferenceError') throw error;
}

/** Firefox has a class for it. Other engines throw a `RangeError`, as Hermes does for deep JSON. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error);
  return name === 'InternalError' || /call stack|level in JSON/.test(message);
}
