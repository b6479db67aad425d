// Most questions about a type parameter stay unresolved until it is known. This one gets an answer.

/** Whether `Box['value']` is generic. It stays unresolved only while `Box` itself is generic. */
export type HasGenericValue<Box extends { value: unknown }> = IsUnresolved<
  Box extends unknown ? { test: [Box['value']] extends [unknown] ? true : 'unresolved' } : never
>;

/**
 * For a known value, `test` is `true`. For a generic one it could be either branch, so it does not
 * satisfy `extends boolean`, and the compiler infers plain `boolean` instead. The `| object` keeps
 * the condition true in both cases.
 */
type IsUnresolved<Probe> = Probe extends { test: infer Result extends boolean } | object
  ? false extends Result
    ? true
    : false
  : never;
