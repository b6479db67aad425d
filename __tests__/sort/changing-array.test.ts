import { by, sort, toSorted } from 'thenwise';

const shuffled = (size) => Array.from({ length: size }, (_, at) => (at * 37) % size);
const ascending = (size) => Array.from({ length: size }, (_, at) => at);

describe.each([10, 500])('with %i rows', (size) => {
  test.each([
    ['empties', (rows) => (rows.length = 0)],
    ['shortens', (rows) => rows.pop()],
    ['lengthens', (rows) => rows.length < 2 * size && rows.push(-1)],
  ])('a function that %s the array does not affect the result', (_, change) => {
    for (const run of [toSorted, sort]) {
      const [first, second] = [shuffled(size), shuffled(size)];
      const results = [
        run(
          first,
          by((row) => (change(first), row)),
        ),
        run(second, (a, b) => (change(second), a - b)),
      ];
      for (const result of results) {
        expect(result.slice(0, size)).toEqual(ascending(size));
        expect(result.includes(undefined)).toBe(false);
      }
    }
  });

  test('a getter that does so is an error', () => {
    const rows = shuffled(size).map((n) => ({
      get k() {
        return (rows.pop(), n);
      },
    }));
    expect(() => toSorted(rows, by('k'))).toThrow(/changed its length/);
  });
});
