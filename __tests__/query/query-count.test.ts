// The bound that docs/sql.md gives for the seeks of a page. Every query finds no row here, so that
// `fetchPage` never stops early.
import fc from 'fast-check';
import { by, chain, rank } from 'thenwise';
import { cursorOf, fetchPage } from 'thenwise/query';

const CHOICES = {
  direction: ['asc', 'desc'],
  nulls: ['first', 'last'],
  nullable: [true, false],
  manyTies: [true, false],
  isRanked: [true, false],
  value: [1, null],
};

/** Every way to declare a key, together with the cursor's value for it. */
const KEYS = Object.entries(CHOICES)
  .reduce(
    (keys, [name, values]) =>
      keys.flatMap((key) => values.map((value) => ({ ...key, [name]: value }))),
    [{}],
  )
  .filter((key) => key.nullable || key.value !== null);

const STARTS = ['postgres', 'sqlite'].flatMap((dialect) =>
  ['after', 'before'].map((way) => ({ dialect, way })),
);

function boundFor(keys) {
  const callsFor = ({ nullable }) => (nullable ? 2 : 1);
  if (!keys.some((key) => key.manyTies)) return callsFor(keys[0]);
  return keys.reduce((sum, key) => sum + callsFor(key) * (key.isRanked ? 2 : 1), 0);
}

async function callsOfRun(keys, { dialect, way }) {
  const byName = (of) => Object.fromEntries(keys.map((key, at) => [`k${at}`, of(key)]));
  const order = chain(
    ...keys.map(({ direction, nulls, isRanked }, at) =>
      by(`k${at}`, { direction, nulls, using: isRanked ? rank([2]) : undefined }),
    ),
  );
  const columns = byName(({ nullable, manyTies }) => ({ nullable, manyTies }));
  const cursor = cursorOf(
    byName((key) => key.value),
    order,
  );
  const options = {
    dialect,
    table: 't',
    columns,
    unique: Object.keys(columns),
    limit: 1,
    [way]: cursor,
  };
  let calls = 0;
  // The query that looks for a NULL in the first key is one of the checks, which are counted apart.
  const isCheck = (q) => !keys[0].nullable && q.limit === 1;
  await fetchPage(order, options, (q) => (isCheck(q) || calls++, []));
  return calls;
}

test.each(STARTS)('the bound holds for every order of one or two keys: %j', async (start) => {
  const orders = KEYS.flatMap((first) => [[first], ...KEYS.map((second) => [first, second])]);
  const over = [];
  for (const keys of orders) if ((await callsOfRun(keys, start)) > boundFor(keys)) over.push(keys);
  expect([orders.length, over.slice(0, 1)]).toEqual([48 + 48 * 48, []]);
});

test('it holds for longer orders', () => {
  const anyKeys = fc.array(fc.constantFrom(...KEYS), { minLength: 3, maxLength: 6 });
  return fc.assert(
    fc.asyncProperty(anyKeys, fc.constantFrom(...STARTS), async (keys, start) => {
      expect(await callsOfRun(keys, start)).toBeLessThanOrEqual(boundFor(keys));
    }),
    { numRuns: 1000 },
  );
});

test.each([
  [false, 3],
  [true, 5],
])(
  'it is reached with manyTies on the second key, if nullable is %s',
  async (nullable, expected) => {
    const keys = [
      { direction: 'asc', nullable, value: 1 },
      { direction: 'desc', nullable, value: 1, manyTies: true },
      { direction: 'asc', nullable: false, value: 1 },
    ];
    expect([await callsOfRun(keys, STARTS[0]), boundFor(keys)]).toEqual([expected, expected]);
  },
);
