// What a client controls is bounded.
import { auto, by, decimal, lexicographic, text } from 'thenwise';
import { cursorOf, fetchPage, paginate, parseSort } from 'thenwise/query';
import { errorOf, expectError, ids } from '../support/lists';
import { expectRefusal } from '../support/query';

describe.each([
  ['paginate', async (options) => paginate([], by('id'), options)],
  [
    'fetchPage',
    (options) =>
      fetchPage(by('id'), { dialect: 'sqlite', table: 't', unique: ['id'], ...options }, () => []),
  ],
])('%s', (_, pageWith) => {
  test.each([
    [undefined, 10_000],
    [100, 100],
    [20_000, 20_000],
    [Infinity, Number.MAX_SAFE_INTEGER],
  ])('with maxLimit %p, the greatest limit is %i', async (maxLimit, limit) => {
    expect((await pageWith({ maxLimit, limit })).items).toEqual([]);
    await expect(pageWith({ maxLimit, limit: limit + 1 })).rejects.toMatchObject({
      code: 'invalid_limit',
      message: expect.stringContaining(`from 1 to ${limit}`),
    });
  });

  test.each([0, 1.5, '100', null])("maxLimit %p is the programmer's mistake", async (maxLimit) => {
    await expect(pageWith({ maxLimit, limit: 1 })).rejects.toThrow(/^maxLimit must/);
  });
});

const MARKS = `a${'\u0301\u0316'.repeat(2900)}`;

test.each([
  [text(), String],
  [auto(), (word) => [word]],
  [lexicographic(text()), (word) => [word]],
])("a collator gets a cursor's text with its marks already in order (%#)", (using, wrap) => {
  const rows = ['A', 'b', 'é'].map((word, id) => ({ id, k: wrap(word) }));
  const order = by('k', using);
  const after = cursorOf({ k: wrap(MARKS) }, order);
  const normalize = jest.spyOn(String.prototype, 'normalize');
  expect(ids(paginate(rows, order, { limit: 5, after }).items)).toEqual([1, 2]);
  expect(normalize.mock.contexts.filter((each) => each === MARKS)).toHaveLength(1);
  normalize.mockRestore();
});

test("a cursor's amount is read as often for many rows as for few", () => {
  const order = by('k', decimal());
  const amount = '٥'.repeat(5000);
  const after = cursorOf({ k: amount }, order);
  const [few, many] = [1, 500].map((length) => {
    const trim = jest.spyOn(String.prototype, 'trim');
    paginate(
      Array.from({ length }, (_, k) => ({ k })),
      order,
      { limit: 5, after },
    );
    const count = trim.mock.contexts.filter((each) => each === amount).length;
    trim.mockRestore();
    return count;
  });
  expect([few > 0, many]).toEqual([true, few]);
});

test.each([{ toString: 1 }, 'x'.repeat(1e6)])(
  'a constructor in JSON is not quoted (%#)',
  (name) => {
    const input = JSON.parse(JSON.stringify({ constructor: { name } }));
    expectRefusal(() => parseSort(input, ['a']), 'invalid_sort', /^.{0,100}$/);
    expectRefusal(() => paginate([], by('a'), { limit: input }), 'invalid_limit', /^.{0,100}$/);
  },
);

test('a long limit, sort or locale gives a short message', () => {
  const long = 'x'.repeat(2000);
  const errors = [
    () => paginate([], by('a'), { limit: 10n ** 2000n }),
    () => parseSort(long, ['a']),
    () => parseSort(`a:${long}`, ['a']),
    () => parseSort([{ id: 'a', sort: long }], ['a']),
    () => parseSort([{ id: 'a', [long]: 'desc' }], ['a']),
    () => text(long),
    () => text(Array(500).fill('xx')),
  ].map(errorOf);
  expect(errors.filter(({ message }) => message.length > 400)).toEqual([]);
});

test.each([{ after: 'damaged' }, { limit: 0 }, { cursor: '' }])(
  'the rows are closed after %j',
  (options) => {
    const rows = Object.assign([].values(), { return: jest.fn() });
    expectError(
      () => paginate(rows, by('id'), { limit: 1, ...options }),
      options.cursor === '' ? TypeError : { name: 'QueryError' },
      /./,
    );
    expect(rows.return).toHaveBeenCalledTimes(1);
  },
);
