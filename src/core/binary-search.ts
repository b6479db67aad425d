/** The index of the first item from `low` on that passes the test. All later items must pass too. */
export function firstPassing<T>(
  items: ArrayLike<T>,
  low: number,
  passes: (item: T) => boolean,
): number {
  let high = items.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
