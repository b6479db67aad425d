/** `name=value` for each option that was given. Cursors store this, so the order of names is fixed. */
export function givenOptions<Options>(
  options: Options,
  names: readonly (keyof Options)[],
): string[] {
  const given = names.filter((name) => options[name] !== undefined);
  return given.map((name) => `${String(name)}=${options[name]}`);
}
