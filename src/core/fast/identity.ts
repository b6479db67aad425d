// Key functions with the same source text share one copy of a step, or one piece of generated code.
// Every wrapper has the same text, whatever it wraps, so the wrapped function's text counts too.

const WRAPPED = Symbol.for('thenwise.wrapped');

/** Records that `wrapper` calls `fn`, and returns `wrapper`. */
export function wrapping<Wrapper extends object>(fn: object, wrapper: Wrapper): Wrapper {
  return Object.assign(wrapper, { [WRAPPED]: fn });
}

/** The source text of a function, followed by that of the function that it wraps. */
export function codeOf(fn: object): string {
  const wrapped = (fn as { [WRAPPED]?: object })[WRAPPED];
  return Function.prototype.toString.call(fn) + (wrapped ? codeOf(wrapped) : '');
}
