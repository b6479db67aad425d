import fc from 'fast-check';
import { by, chain, compare, epsilon, nullsFirst, rank } from 'thenwise';
import { sort, text, time, toSorted } from 'thenwise';
import { flights, movies } from '../support/data';
import { dirtyOrder, dirtyRow } from '../support/dirty';
import { expectError, expectSameRows, ids, permutations, stableSort } from '../support/lists';
import { runNode } from '../support/node';

const range = (length, make) => Array.from({ length }, (_, i) => make(i));
const boxed = (values) => values.map((k) => ({ k }));
const shuffled = (list) => fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), 1)[0];

function expectAsBuiltIn(rows, order) {
  const expected = stableSort(rows, order);
  expectSameRows(toSorted(rows, order), expected);
  expectSameRows(toSorted(expected, order), expected);
  if (rows.length > 1000) return;
  // Reversed, with a few rows appended, and with a few out of place.
  const appended = [...expected.slice(3), ...expected.slice(0, 3)];
  const changed = expected.toSpliced(rows.length >> 1, 0, ...rows.slice(0, 3));
  for (const input of [expected.toReversed(), appended, changed]) {
    expectSameRows(toSorted(input, order), stableSort(input, order));
  }
}

describe('it gives the rows of the built-in sort', () => {
  const some = fc.sample(dirtyRow, 4000);
  const pool = range(17_000, (i) => some[i % 4000] && { ...some[i % 4000] });

  // Both sides of few rows (32, or 200 if the first key needs its comparator) and most buckets
  // (16,384).
  test.each([0, 1, 2, 32, 33, 34, 200, 201, 16_384, 16_385])('for %i dirty rows', (size) => {
    fc.assert(
      fc.property(dirtyOrder, fc.nat(pool.length - size), (order, from) => {
        expectAsBuiltIn(pool.slice(from, from + size), order);
      }),
      { numRuns: size > 1000 ? 6 : 300 },
    );
  });

  // Both sides of the short run (24). So few rows only reach it as a run of ties in a larger input.
  test.each([24, 25])('for runs of %i dirty rows that tie on the first key', (size) => {
    const present = pool.filter(Boolean);
    fc.assert(
      fc.property(dirtyOrder, fc.nat(present.length - 9 * size), (order, from) => {
        const rows = range(9 * size, (i) => ({ ...present[from + i], run: (i * 4) % 9 }));
        expectAsBuiltIn(rows, by('run').thenWith(order));
      }),
    );
  });

  test.each([
    ['an object without an order, beside null', undefined, [{}, null]],
    ['an array that holds such an object, beside a number', undefined, [[1, {}], 5]],
    ['such an object that a rank does not list', rank([5]), [{}, 5]],
    ['a value that the comparator never gets', () => 'no number', [1, null]],
  ])('for %s', (_, using, values) => {
    const tied = values.map((k) => ({ a: 20, k }));
    const rows = [...tied, ...range(299, (i) => ({ a: 21 + ((i * 100) % 299) }))];
    const order = by('a').thenBy('k', { using });
    expectSameRows(toSorted(rows, order), rows.toSorted(order));
  });

  test.each(
    Object.entries({
      'every magnitude': range(2098, (i) => (i % 2 ? -1 : 1) * 2 ** (i - 1074)),
      'a range that overflows': range(99, (i) => (i - 49) * (Number.MAX_VALUE / 50)),
      'the least numbers': range(99, (i) => (i % 7) * 5e-324),
      'numbers at the limit, and missing ones': range(
        99,
        (i) => [NaN, null, -1e308, -1.1e308, -Infinity, Number.MAX_VALUE][i % 6],
      ),
      'strings of seven units and more': range(99, (i) => 'abcdefghi'.slice(0, 6 + (i % 4))),
      'many wide strings': range(300, (i) => `é${i % 150}`),
      neighbours: range(99, (i) => 1 + i * Number.EPSILON),
      'only NaN and infinities': range(99, (i) => [NaN, Infinity, -Infinity][i % 3]),
      'huge integers': range(99, (i) => (i % 3 ? 2n ** 53n + BigInt(i - 9) : 2 ** 53 + i)),
      'bigints past any number': range(99, (i) => (i % 9 ? 10n ** 400n + BigInt(i) : Infinity)),
      'prefixes of each other': range(99, (i) => '\0'.repeat(i % 23)),
      'a long shared prefix': range(40, (i) => 'x'.repeat(100_000) + (i % 13)),
      'a late wide character': range(
        99,
        (i) => 'a'.repeat(i % 11) + ['🌲', '\uffff', '\x80', '\x7f'][i % 4],
      ),
      // The last ASCII character, if it were a digit, would carry into the one before it.
      'the character after the last digit': range(
        99,
        (i) => ['b', 'a\x7f', 'a\x7fz', 'b\0'][(i * 7) % 4],
      ),
      'the last UTF-16 unit': range(
        99,
        (i) => ['éb', 'éa\uffff', 'éa\uffffz', 'éb\0'][(i * 7) % 4],
      ),
      'outliers of many sizes among tied tiny numbers': range(999, (i) =>
        i % 9 ? ((i * 37) % 101) * 1e-300 : 10 ** (i / 2 - 250),
      ),
      'dates among numbers': range(99, (i) => (i % 2 ? new Date(i % 5) : -(i % 7))),
    }),
  )('for %s', (_, values) => {
    for (const order of [by('k'), by('k', 'desc')]) expectAsBuiltIn(boxed(shuffled(values)), order);
  });

  test('for a comparator that tells -0 from 0', () => {
    // With up to 200 rows, or with rows that look sorted, this order would go to the built-in sort.
    const rows = boxed(shuffled(range(500, (i) => [0, -0, 1, 2, -1][i % 5])));
    const order = by('k', (a, b) => a - b || Math.sign(1 / a) - Math.sign(1 / b));
    expectAsBuiltIn(rows, order);
  });

  test('for strings that go on after one that ends exactly with a word', () => {
    const values = ['abcdefg', 'abcdefgz', 'abcdefga', ...shuffled(range(99, String))];
    expectAsBuiltIn(boxed(values), by('k'));
  });

  test('for real data', () => {
    expectAsBuiltIn(
      movies(),
      by('Director', text()).thenBy('Release Date', time()).thenBy('Title'),
    );
    expectAsBuiltIn(flights(), by('origin').thenBy('destination', 'desc').thenBy('delay'));
  });

  test('for a key function that itself sorts', () => {
    const rows = range(60, (i) => range(40, (j) => (i * 31 + j * j * 17) % 101));
    expectAsBuiltIn(
      rows,
      by((row) => toSorted(row)[20]).thenBy((row) => toSorted(row)[7]),
    );
  });

  test('for 2,000 keys', () => {
    const rows = range(40, (i) => range(2000, (j) => (j === 1999 ? -i : 0)));
    expectSameRows(toSorted(rows, chain(...range(2000, (j) => by(j)))), rows.toReversed());
  });

  test('for a plain function, with missing rows and without', () => {
    const byTens = (a, b) => Math.floor(a.k / 10) - Math.floor(b.k / 10);
    fc.assert(
      fc.property(fc.array(fc.nat(400), { maxLength: 600, size: 'max' }), (values) => {
        const rows = boxed(values);
        const halves = [...rows.slice(0, 200).sort(byTens), ...rows.slice(200).sort(byTens)];
        for (const input of [rows, halves]) {
          expectSameRows(toSorted(input, byTens), input.toSorted(byTens));
          expectSameRows(toSorted([null, ...input], byTens), [...input.toSorted(byTens), null]);
        }
      }),
    );
  });
});

test('sort works in place, and toSorted on a copy of any iterable', () => {
  const array = [3, 1, 2];
  expect([toSorted(array), toSorted(new Set(array)), array]).toEqual([
    [1, 2, 3],
    [1, 2, 3],
    [3, 1, 2],
  ]);
  expect(sort(array, (a, b) => b - a)).toBe(array);
  expect(array).toEqual([3, 2, 1]);
  expectError(() => sort(new Set()), TypeError, /^array must/);
});

test('undefined goes where the order puts missing rows', () => {
  expect(toSorted([2, undefined, 1, null], nullsFirst(compare))).toEqual([undefined, null, 1, 2]);
});

test('a key runs once a row, and a later key only for rows that tie', () => {
  const rows = shuffled(range(100, (id) => ({ id, k: Math.max(id, 9) })));
  const first = jest.fn((row) => row.k);
  const second = jest.fn((row) => row.id);
  const third = jest.fn();
  expect(ids(toSorted(rows, by(first).thenBy(second).thenBy(third)))).toEqual(
    range(100, (id) => id),
  );
  expect([first, second, third].map((key) => key.mock.calls.length)).toEqual([100, 10, 0]);
});

test.each(['sorted', 'reversed', 'changed'])('a key runs once a row of %s input', (kind) => {
  const sorted = range(500, (id) => ({ id, k: id >> 1 }));
  const changed = sorted.toSpliced(99, 0, { id: 500, k: 7 });
  const rows = { sorted, reversed: sorted.toReversed(), changed }[kind];
  const keys = [jest.fn((row) => row.k), jest.fn((row) => row.id)];
  expectSameRows(toSorted(rows, by(keys[0]).thenBy(keys[1])), rows.toSorted(by('k').thenBy('id')));
  for (const { mock } of keys) expect(new Set(mock.calls.flat()).size).toBe(mock.calls.length);
});

test('of 10,000 keys, each is read only for the rows that still tie', () => {
  const rows = shuffled(range(1000, (id) => ({ id, k: Math.max(id, 1) })));
  let reads = 0;
  const later = range(10_000, () => by(() => (reads++, 0)));
  expect(ids(toSorted(rows, chain(by('k'), ...later, by('id'))))).toEqual(range(1000, (id) => id));
  expect(reads).toBe(2 * 10_000);
});

test("it sorts two million distinct values under a user's comparator in a heap of 100 MB", () => {
  const source = `
    import { by, toSorted } from 'thenwise';
    const values = Array.from({ length: 2e6 }, (_, i) => (i * 7919) % 2e6);
    const sorted = toSorted(values, by((value) => value, (a, b) => a - b));
    console.log(sorted.every((value, at) => value === at));`;
  expect(runNode(source, { flags: ['--max-old-space-size=100'] })).toBe(true);
});

test("a user's comparator ranks the distinct values only", () => {
  const using = jest.fn((a, b) => a - b);
  toSorted(boxed(range(1000, (i) => i % 5)), by('k', using));
  expect(using.mock.calls.length).toBeLessThan(25);
});

test.each([10, 100])('if a key throws among %i rows, the array is as it was', (size) => {
  const rows = range(size, (i) => ({ a: -(i >> 1), k: i === 7 ? {} : i }));
  const before = [...rows];
  expectError(() => sort(rows, by('a').thenBy('k')), TypeError, /^Key "k"/);
  expectSameRows(rows, before);
  expectError(() => sort(Array(size).fill({})), TypeError, /No default order/);
});

describe('an epsilon key', () => {
  const rows = [1, 1.06, 1.12].map((v, i) => ({ v, id: 3 - i }));

  test.each([
    [by('v', epsilon(0.1)).thenBy('id'), [2, 3, 1]],
    [by('v', { using: epsilon(0.1), direction: 'desc' }).thenBy('id', 'desc'), [2, 1, 3]],
    [by((row) => row, by('v', epsilon(0.1)).thenBy('id')), [2, 3, 1]],
  ])('groups from the first value, from any input order (%#)', (order, expected) => {
    for (const input of permutations(rows)) expect(ids(toSorted(input, order))).toEqual(expected);
  });

  test('keeps the input order within a group, at any size', () => {
    const value = fc.oneof(
      { weight: 9, arbitrary: fc.integer({ min: 0, max: 200 }) },
      fc.constantFrom(NaN, Infinity, -Infinity, null, -1.5e308),
    );
    fc.assert(
      fc.property(fc.array(value, { maxLength: 150, size: 'max' }), (values) => {
        const leaders = new Map();
        let leader = -Infinity;
        for (const v of values.filter(Number.isFinite).sort((a, b) => a - b)) {
          if (v - leader > 5) leader = v;
          leaders.set(v, leader);
        }
        const list = boxed(values);
        const expected = list.toSorted(by(({ k }) => leaders.get(k) ?? k));
        expectSameRows(toSorted(list, by('k', epsilon(5))), expected);
      }),
    );
  });
});

test('on numeric keys it uses at most 64 extra bytes a row, and keeps none', () => {
  const source = `
    import { by, toSorted } from 'thenwise';
    const size = 500_000;
    const rows = Array.from({ length: size }, (_, i) => ({ a: (i % 97) / 7, b: i % 5 ? i / 3 : null }));
    const used = () => {
      gc(); gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return (heapUsed + arrayBuffers) / size;
    };
    const before = used();
    let peak;
    const last = (row) => (row === rows.at(-1) && (peak = used()), row.b);
    const { length } = toSorted(rows, by('a').thenBy(last));
    console.log(JSON.stringify([peak - before, used() - before, length === rows.length]));`;
  // V8's background threads would move the size of the heap by more than the margin.
  const [peak, kept] = runNode(source, { flags: ['--expose-gc', '--single-threaded'] });
  expect(peak).toBeGreaterThan(8);
  expect(peak).toBeLessThanOrEqual(64);
  expect(kept).toBeLessThan(1);
});

test.each([4, 400])('sort keeps the holes of %i places at the end', (size) => {
  const sparse = () => Object.assign(Array(size), { 0: 3, 2: undefined, 3: 1 });
  expect(sort(sparse())).toStrictEqual(sparse().sort(compare));
  expect(Object.entries(sort(sparse(), nullsFirst(compare)))).toEqual([
    ['0', undefined],
    ['1', 1],
    ['2', 3],
  ]);
  expect(toSorted(sparse())).toStrictEqual(sparse().toSorted(compare));
});

test.each([Buffer, Uint8Array, Float64Array])('sort takes a %p', (Type) => {
  for (const size of [3, 99]) {
    const values = range(size, (i) => (i * 41) % size);
    const array = Type.from(values);
    expect(sort(array)).toBe(array);
    expect([...array]).toEqual(range(size, (i) => i));
  }
});

test('a thousand rows are sorted by more keys than have a reader of their own', () => {
  const names = range(40, (n) => `key${n}`);
  const rows = range(1000, (i) =>
    Object.fromEntries(names.map((name, n) => [name, { at: (i * (n + 3)) % 101 }])),
  );
  for (const name of names) {
    expectSameRows(
      toSorted(rows, by(`${name}.at`)),
      stableSort(rows, (a, b) => a[name].at - b[name].at),
    );
  }
});
