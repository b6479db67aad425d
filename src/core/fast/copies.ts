// An engine optimises a function for the property names and callees that it has seen, and it
// records those once for each function in the source text. If all keys ran through one function, it
// would see too many and stay slow. So the build repeats that function, and a heavily used key gets
// its own copy.

/** The build replaces each call with an array that has the function's text `count` times. */
export function repeated<Fn>(count: number, fn: Fn): Fn[] {
  return Array<Fn>(count).fill(fn);
}

/**
 * Returns a function that assigns copies. Each owner keeps its copy permanently. The first copy is
 * shared: it goes to callers that name no owner, and to new owners once the others are taken.
 */
export function copyPicker<Fn>(copies: Fn[]): (owner: string | undefined) => Fn {
  const owners: (string | undefined)[] = [undefined];
  return (owner) => {
    if (!owners.includes(owner) && owners.length < copies.length) owners.push(owner);
    return copies[owners.indexOf(owner)] ?? copies[0];
  };
}
