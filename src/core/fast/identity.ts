// Key functions with the same source text share one copy of a step, or one piece of generated code.
// Every wrapper has the same text, whatever it wraps, so it can name the function that it wraps.

/** A key function that only calls another one. */
export interface Wrapper {
  wrapped?: unknown;
}

/** The source text of a function, followed by that of the function that it wraps. */
export function codeOf(fn: unknown): string {
  return sourceTextOf(fn) + sourceTextOf((fn as Wrapper | undefined)?.wrapped);
}

function sourceTextOf(fn: unknown): string {
  return typeof fn === 'function' ? Function.prototype.toString.call(fn) : '';
}
