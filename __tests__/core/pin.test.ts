import { by, chain, explain, firstIf, lastIf, max, toSorted } from 'thenwise';
import { cursorOf, paginate, parseSort } from 'thenwise/query';
import { expectHelpersAgree } from '../support/helpers';
import { expectError, expectGroups, expectSameRows, ids } from '../support/lists';

const isPinned = (row) => row.pinned;
const pinned = [true, 1, 'no', {}].map((value) => ({ pinned: value }));
const others = [false, undefined, null, 0, '', NaN].map((value) => ({ pinned: value }));

test('there are two groups, and missing rows go last', () => {
  expectHelpersAgree(firstIf(isPinned), [pinned, others, [null, undefined]]);
  expectHelpersAgree(lastIf(isPinned), [others, pinned, [null, undefined]]);
});

test('nullsFirst only moves missing rows, and reversed swaps the groups', () => {
  expectGroups(firstIf(isPinned).nullsFirst(), [[null], pinned, others]);
  expectGroups(lastIf(isPinned).nullsFirst(), [[null], others, pinned]);
  expectGroups(firstIf(isPinned).reversed(), [[null], others, pinned]);
});

test('the next key sorts each group', () => {
  const rows = [undefined, true, false, true, undefined].map((pinned, id) => ({ pinned, id }));
  expect(ids(rows.toSorted(firstIf(isPinned).thenBy('id', 'desc')))).toEqual([3, 1, 4, 2, 0]);
  expect(ids(rows.toSorted(chain(lastIf(isPinned), by('id', 'desc'))))).toEqual([4, 2, 0, 3, 1]);
});

test('as the comparator of a key, it never sees a missing value', () => {
  const rows = [pinned[0], others[0], null].map((post) => [{ post }]);
  expectGroups(by('post', firstIf(isPinned)), rows);
});

test('the test gets one argument, and our sort calls it once for each row', () => {
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id }));
  const argumentCounts = [];
  const order = firstIf((...args) => (argumentCounts.push(args.length), args[0].id % 2));
  expect(toSorted(rows, order)[0].id).toBe(1);
  expect(argumentCounts).toEqual(rows.map(() => 1));
});

test('hot orders keep their own tests, also if the tests have the same source text', () => {
  const rows = Array.from({ length: 1000 }, (_, at) => (at * 37) % 1000);
  for (let divisor = 2; divisor < 30; divisor++) {
    const sameText = (n) => n % divisor === 0;
    const ownText = new Function('n', `return n % ${divisor} === 0`);
    const expected = [...rows.filter(sameText), ...rows.filter((n) => !sameText(n))];
    for (const test of [sameText, ownText]) expectSameRows(rows.toSorted(firstIf(test)), expected);
  }
});

test('to the rest of the library, it is an unnamed key function', () => {
  const order = firstIf(isPinned);
  expect(String(order.thenBy('id'))).toBe('<function> asc, id asc');
  expect(explain(pinned[0], others[0], order)).toEqual({
    result: -1,
    key: '<function>',
    values: [true, false],
  });
  expect(max([pinned[0], others[1]], order)).toBe(others[1]);
  expectError(() => cursorOf(pinned[0], order), TypeError, /has no name/);
});

test('explain shows whether each row passes the test', () => {
  for (const order of [firstIf(isPinned), lastIf(isPinned), lastIf(isPinned).reversed()]) {
    expect(explain(pinned[1], others[1], order).values).toEqual([true, false]);
    const nested = explain({ post: others[1] }, { post: pinned[1] }, by('post', order));
    expect(nested.values).toEqual([false, true]);
  }
  const negated = by((row) => !row.pinned);
  expect(explain(pinned[0], others[0], negated).values).toEqual([false, true]);
});

test.each([
  [firstIf, "firstIf(test) as by((row) => !!test(row), { name, direction: 'desc' })", 'desc'],
  [lastIf, 'lastIf(test) as by((row) => !!test(row), { name })', undefined],
])('paginate says what to write instead of %p, and that works', (pin, advice, direction) => {
  const rows = [...others, ...pinned, ...others].map((row, id) => ({ ...row, id }));
  const order = pin(isPinned).thenBy('id');
  expectError(() => paginate(rows, order, { limit: 8 }), TypeError, advice);

  const named = by((row) => !!isPinned(row), { name: 'group', direction }).thenBy('id');
  const first = paginate(rows, named, { limit: 8 });
  const second = paginate(rows, named, { limit: 8, after: first.next });
  expectSameRows([...first.items, ...second.items], rows.toSorted(order));
});

test.each([
  [() => firstIf('pinned'), /^The test of firstIf must be a function, not "pinned"/],
  [() => lastIf(), /^The test of lastIf must be a function/],
  [() => firstIf(by('pinned')), /not a comparator/],
  [() => firstIf(async (row) => row.pinned), /not an async/],
  [() => firstIf((a, b) => a.id - b.id)({ id: 1 }, { id: 2 }), /two parameters/],
])('anything but a plain function of one row is a TypeError (%#)', (action, message) => {
  expectError(action, TypeError, message);
});

test('as a field of parseSort it has a name, so its stored cursors open', () => {
  const rows = [{ id: 1 }, { id: 2, pinned: true }, { id: 3 }, { id: 4, pinned: true }];
  const order = parseSort('pinned', { pinned: firstIf(isPinned) }).thenBy('id');
  const after = 'AWl5VN9bMCxbZmFsc2UsNF1dKRVySw';
  expect(paginate(rows, order, { limit: 2 }).next).toBe(after);
  expect(ids(paginate(rows, order, { limit: 2, after }).items)).toEqual([1, 3]);
});
