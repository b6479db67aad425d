// Tells a fault of the JavaScript engine from an error that is about the user's data.

/**
 * Call this first in a `catch` that draws a conclusion about the user's data. An undefined global
 * or a full call stack says nothing about the data, so it is thrown again.
 */
export function rethrowEngineError(error: unknown): void {
  if (isStackOverflow(error) || Object(error).name === 'ReferenceError') throw error;
}

/** Firefox has a class for it. Other engines throw a `RangeError`. */
export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error);
  return name === 'InternalError' || /call stack/.test(message);
}

/** The result of an action, or `undefined` if it throws an error that is not the engine's. */
export function unlessThrown<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    rethrowEngineError(error);
    return undefined;
  }
}
