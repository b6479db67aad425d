import { by, chain, compare, time } from 'thenwise';
import { errorOf, expectError, expectSameRows, ids, permutations } from '../support/lists';

const sortKeys = (keys, order) =>
  keys
    .map((k) => ({ k }))
    .sort(order)
    .map(({ k }) => k);

describe('missing values', () => {
  test.each([
    ['by default', by('k'), [7, 9, null]],
    ['descending', by('k', 'desc'), [9, 7, null]],
    ['in capitals', by('k', 'DESC'), [9, 7, null]],
    ['nulls first', by('k', { nulls: 'first' }), [null, 7, 9]],
    ['both options', by('k', { nulls: 'first', direction: 'desc' }), [null, 9, 7]],
    ['reversed', by('k').reversed(), [null, 9, 7]],
    ['after `using`', by('k', compare.nullsFirst()), [null, 7, 9]],
    ['over `using`', by('k', { using: compare.nullsFirst(), nulls: 'last' }), [7, 9, null]],
    ['a method over an option', by('k', { nulls: 'first' }).nullsLast(), [7, 9, null]],
    ['under a plain function', by('k', (a, b) => a.toFixed() - b.toFixed()), [7, 9, null]],
  ])('are placed %s', (_, order, expected) => {
    for (const keys of permutations([7, null, 9])) expect(sortKeys(keys, order)).toEqual(expected);
  });

  test('go last among text', () => {
    expect(sortKeys(['pear', null, 'fig'], by('k'))).toEqual(['fig', 'pear', null]);
  });

  test('tie with each other, so the next key decides', () => {
    const rows = [
      { k: null, id: 2 },
      { k: undefined, id: 1 },
    ];
    expect(ids(rows.sort(by('k').thenBy('id')))).toEqual([1, 2]);
  });

  test('are not the falsy ones', () => {
    expect(sortKeys([0, '', false, null], by('k'))).toEqual([false, 0, '', null]);
  });

  test('are placed by a method for the keys so far, not for later ones', () => {
    const order = by('a').nullsFirst().thenBy('b');
    expect(order({ a: null }, { a: 1 })).toBe(-1);
    expect(order({ b: null }, { b: 1 })).toBe(1);
  });
});

describe('a missing row', () => {
  test('goes outside the rows with missing values', () => {
    const rows = [{ nick: 'zed' }, { nick: null }, null];
    expectSameRows(rows.toSorted(by('nick').nullsFirst()), rows.toReversed());
    expectSameRows(rows.toReversed().sort(by('nick')), rows);
  });

  test('never reaches a key function, and stays last under the options of a key', () => {
    const order = by((row) => row.k, { direction: 'desc', nulls: 'first' });
    expect([order(null, { k: 1 }), order({}, undefined), order(null, undefined)]).toEqual([
      1, -1, 0,
    ]);
  });
});

describe('a key', () => {
  test('is a path, which may meet null on the way', () => {
    const rows = [{ id: 3, a: null }, { id: 2, a: { b: { c: 2 } } }, { id: 4 }];
    expect(ids([...rows, { id: 1, a: { b: { c: 1 } } }].sort(by('a.b.c')))).toEqual([1, 2, 3, 4]);
  });

  test('has at most 100 parts', () => {
    const pathOf = (parts) => Array(parts).fill('x').join('.');
    const rowOf = (value) => Array.from({ length: 100 }).reduce((x) => ({ x }), value);
    expect(by(pathOf(100))(rowOf(2), rowOf(1))).toBe(1);
    for (const parts of [101, 2001])
      expectError(() => by(pathOf(parts)), RangeError, /at most 100 parts, not "x\.x/);
  });

  test('is a name with a dot before it is a path, at any depth', () => {
    expect(by('a.b')({ 'a.b': 1, a: { b: 9 } }, { a: { b: 2 } })).toBe(-1);
    expect(by('a.b')({ 'a.b': null, a: { b: 1 } }, { a: { b: 2 } })).toBe(1);
    expect(by('x.Avg. price')({ x: { 'Avg. price': 2 } }, { x: { 'Avg. price': 1 } })).toBe(1);
  });

  test('is an index, a getter or a property of text', () => {
    class Box {
      constructor(private side) {}
      get area() {
        return this.side ** 2;
      }
    }
    expect(by(1)(['a', 2], ['b', 1])).toBe(1);
    expect(by('area')(new Box(-3), new Box(2))).toBe(1);
    expect(by('name.length')({ name: 'zz' }, { name: 'aaa' })).toBe(-1);
  });

  test('is a key whatever its number of parameters, and gets the row alone', () => {
    expect([6, 2].sort(by((...args) => args[0]))).toEqual([2, 6]);
    expect([6, 2].sort(by((row, extra) => extra ?? row))).toEqual([2, 6]);
  });

  test('is not read once an earlier one has decided', () => {
    const later = jest.fn();
    expect(by('k').thenBy(later)({ k: 1 }, { k: 2 })).toBe(-1);
    expect(later).not.toHaveBeenCalled();
  });

  test('ties on equal dates', () => {
    const rows = [2, 1].map((id) => ({ id, at: new Date(5000) }));
    expect(ids(rows.sort(by('at').thenBy('id')))).toEqual([1, 2]);
  });

  test.each([by('k', 'desc'), by('k').reversed()])('keeps ties in place under %s', (order) => {
    const rows = [{ k: 1 }, { k: 1 }, { k: 1 }];
    expectSameRows(rows.toSorted(order), rows);
  });
});

describe('a nested chain', () => {
  const person = by('last').thenBy('first');
  const authors = [{ last: 'A', first: 'x' }, { last: 'B' }, { last: null }, null];
  const [a, b, nameless, nobody] = authors;

  test.each([
    [person, [a, b, nameless, nobody]],
    [{ using: person, direction: 'desc' }, [b, a, nameless, nobody]],
    [{ using: person, nulls: 'first' }, [nobody, a, b, nameless]],
    [person.nullsFirst(), [nobody, nameless, a, b]],
  ])('follows its options (%#)', (how, expected) => {
    expectSameRows(sortKeys(authors.toReversed(), by('k', how)), expected);
  });

  test('is reached by the methods', () => {
    expectSameRows(sortKeys(authors, by('k', person).nullsFirst()), [nobody, nameless, a, b]);
    expectSameRows(sortKeys(authors, by('k', person).reversed()), authors.toReversed());
  });
});

describe('a comparator', () => {
  test('is immutable, and can be awaited', async () => {
    const first = by('a');
    first.thenBy('b').reversed();
    expect(String(first)).toBe('a asc');
    expect(Object.isFrozen(first)).toBe(true);
    expect(await first).toBe(first);
  });

  test('prints its keys', () => {
    const order = by('createdAt', { using: time(), direction: 'desc' })
      .thenBy('customer.name', { nulls: 'first' })
      .thenBy('id');
    expect(String(order)).toBe('createdAt desc, customer.name asc nulls first, id asc');
    expect(String(by((x) => x, { name: 'size' }).reversed())).toBe('size desc nulls first');
    expect(String(by('author', by('last').thenBy(String)).thenWith(() => 0))).toBe(
      'author.last asc, <function> asc, <custom> asc',
    );
  });

  test('is flat: 2,000 keys do not overflow the stack', () => {
    let order = by(0);
    for (let i = 1; i < 2000; i++) order = i % 2 ? order.thenBy(i) : chain(order, by(i)).reversed();
    const zeros = Array(2000).fill(0);
    expect(order(zeros, zeros.with(1999, 1))).toBe(-1);
  });
});

describe('mistakes', () => {
  test.each([
    [() => by(undefined), TypeError, /a name, a path, an index or a function, not undefined/],
    [() => by(''), TypeError, /A key must be/],
    [() => by(-1), TypeError, /A key must be/],
    [() => by(1.5), TypeError, /A key must be/],
    [() => by(['a']), TypeError, /an object \(Array\)/],
    [() => by(by('a')), TypeError, /thenWith/],
    [() => by('a').thenBy(time()), TypeError, /thenWith/],
    [() => by('a', 'down'), RangeError, /'asc' or 'desc', not "down"/],
    [() => by('a', -1), TypeError, /'asc' or 'desc', not the number -1/],
    [() => by('a', null), TypeError, /an object with any of direction/],
    [() => by('a', { nulls: 'top' }), RangeError, /'first' or 'last'/],
    [
      () => by('a', { order: 'desc' }),
      TypeError,
      /direction, nulls, using, name, missing, not "order"/,
    ],
    [() => by('a', { using: 'time' }), TypeError, /must be a function/],
    [() => by('a', { name: 7 }), TypeError, /name must be text/],
    [() => by('a', time(), 'down'), RangeError, /direction must be 'asc' or 'desc'/],
    [() => by('a', time(), { nulls: 'first' }), TypeError, /direction must be/],
    [() => by('a', 'desc', time()), TypeError, /\(key, order, direction\)/],
    [() => by('a', { using: time() }, 'desc'), TypeError, /\(key, order, direction\)/],
    [() => by('a').thenBy('b', time(), 'desc', 1), TypeError, /Too many arguments/],
    [() => ['a'].map(by), TypeError, /Too many arguments/],
    [() => by('a', { missing: 'n/a' }), TypeError, /missing must be an array/],
    [() => by('a', { missing: [new Date(0)] }), TypeError, /must be a primitive, not an object/],
    [() => by('a').thenWith('b'), TypeError, /must be a function/],
  ])('are refused when the order is built (%#)', expectError);

  test('in a value name its key and kind', () => {
    expectError(() => by('k')({ k: {} }, { k: 1 }), TypeError, /^Key "k": .*an object \(Object\)/);
    expectError(
      () => by('a', by('b'))({ a: { b: Symbol() } }, { a: { b: 1 } }),
      TypeError,
      /"a.b"/,
    );
    expectError(() => by('k', time)({ k: 1 }, { k: 2 }), TypeError, /options of time/);
  });

  test("in a user's function pass through as they are", () => {
    const error = new Error('mine');
    const fail = () => {
      throw error;
    };
    expect(errorOf(() => by(fail)(1, 2))).toBe(error);
    expect(errorOf(() => by('k', fail)({ k: 1 }, { k: 2 }))).toBe(error);
  });
});
