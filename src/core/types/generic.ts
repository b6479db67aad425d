// In generic code, such as a function with `T extends { id: number }`, the compiler leaves a
// conditional type about `T` unresolved, and nothing is assignable to it: not even 'id' to
// `Path<T>`. But it does allow assignment to `Table[Field]` through the constraints of both. So
// each check has a second version that is written as such a lookup, and is `never` once the row
// type is known.
// Without this: `<T extends { id: number }>() => by<T>('id')` does not compile.

/**
 * `Table['answer']` while `T` is a type parameter, and `never` for a known type. A known type takes
 * the first branch below; the constraint of an unresolved one is both branches together.
 */
export type WhileGeneric<T, Table extends { answer: unknown }> = Table[T extends unknown
  ? never
  : 'answer'];

/** Accepts any value while `T` is a type parameter, and no value for a known type. */
export type AnyWhileGeneric<T> = WhileGeneric<T, { answer: unknown }>;
