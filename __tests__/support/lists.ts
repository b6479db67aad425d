/** The built-in stable sort, but with `undefined` shown to the comparator like any other row. */
export function stableSort(rows, order) {
  return [...rows]
    .map((row) => ({ row }))
    .sort((a, b) => order(a.row, b.row))
    .map(({ row }) => row);
}

/** The same rows in the same places. Rows that only look alike do not pass. */
export function expectSameRows(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const at = expected.findIndex((row, i) => !Object.is(row, actual[i]));
  if (at >= 0) expect({ at, row: actual[at] }).toBe({ at, row: expected[at] });
}

export function permutations(list) {
  if (list.length < 2) return [list];
  return list.flatMap((first, i) =>
    permutations(list.toSpliced(i, 1)).map((rest) => [first, ...rest]),
  );
}

/** Checks every pair. Each group holds values that tie, and groups ascend. */
export function expectGroups(order, groups) {
  const values = groups.flatMap((group, rank) => group.map((value) => ({ value, rank })));
  for (const a of values) {
    for (const b of values) {
      const result = order(a.value, b.value);
      if (Object.is(result, Math.sign(a.rank - b.rank))) continue;
      expect([a.value, b.value, result]).toEqual([a.value, b.value, Math.sign(a.rank - b.rank)]);
    }
  }
}

export function expectAscending(order, values) {
  expectGroups(
    order,
    values.map((value) => [value]),
  );
}

export const ids = (rows) => rows.map((row) => row.id);

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

export function expectError(action, Type, message) {
  const error = errorOf(action);
  expect(error.name).toBe(Type.name);
  expect(error.message).toMatch(message);
}
