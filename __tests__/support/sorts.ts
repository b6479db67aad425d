import { sort, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { expectError } from './lists';

const COPIES = 150;

/** Every way to sort. The last two get enough copies of each row to sort by columns. */
const SORTS = [
  (rows, order) => rows.toSorted(order),
  (rows, order) => rows.toSorted(compile(order)),
  (rows, order) => {
    for (let calls = 0; calls < 5000; calls++) order(null, null);
    return rows.toSorted(order);
  },
  (rows, order) => toSorted(rows, order),
  (rows, order) => [...new Set(toSorted(shuffledCopiesOf(rows), order))],
  (rows, order) => [...new Set(sort(shuffledCopiesOf(rows), order))],
];

function shuffledCopiesOf(rows) {
  const later = Array.from(
    { length: COPIES * rows.length },
    (_, at) => (at * at + (at >> 3)) % rows.length,
  );
  return [...rows, ...later.map((at) => rows[at])];
}

/** `makeOrder` is called for each way, so that none sees what another left behind. */
export function expectEverySortGives(rows, makeOrder, expected) {
  for (const run of SORTS) expect(run(rows, makeOrder())).toEqual(expected);
}

export function expectEverySortThrows(rows, makeOrder, message) {
  for (const run of SORTS) expectError(() => run(rows, makeOrder()), TypeError, message);
}
