// The wording of error messages.

const LONGEST_QUOTE = 80;

/** Marks an error about a value that does not yet name its key. */
const VALUE_ERROR = Symbol.for('thenwise.unnamed');

/**
 * Formats a value for an error message. The result is short and escaped, because the value may come
 * from a client. For an object, it shows the class and never the content.
 */
export function show(value: unknown): string {
  // JSON leaves a byte order mark as it is, and a reader cannot see one.
  if (typeof value === 'string')
    return JSON.stringify(shortened(value)).replace('\ufeff', '\\ufeff');
  if (value == null) return String(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object') return `the ${typeof value} ${shortened(String(value))}`;
  // In parsed JSON, `constructor` may be data.
  const type = value.constructor;
  return `an object (${typeof type === 'function' ? type.name : 'no class'})`;
}

function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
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
  return Object.defineProperty(error, VALUE_ERROR, {});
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
  return new (constructor as ErrorConstructor)(`Key ${show(name)}: ${message}`, error as Error);
}
