// Every kind of key that has a cursor, crossed with every way to wrap it. Each function takes the
// library as `t`, so that `scripts/record-cursors.mjs` can run it on the build of a release.
//
// `cursors.json` depends on these rows and orders. Add to the orders, but change nothing.

const FIELDS = ['id', 'score', 'code', 'due', 'price', 'pinned', 'sizes', 'owner'];

const rows = [
  [7, 2, 'b10', '2030-05-06T23:30-04:00', '1,050.25', true, [3], { name: 'Di', age: 30 }],
  [2, null, 'B9', 'May 7 2030', '-8', false, [1, 20], null],
  [11, NaN, 'ö', null, '$9', undefined, [], { name: 'Al', age: 30 }],
  [4, 0.1 + 0.2, '', new Date(86_400_000), null, false, null, { name: 'Bo', age: 9 }],
  [9, 0.3, null, '2030-05-07 03:30', 40n, true, [1, 4], { name: null, age: 9 }],
  [1, -5, 'z', '', '(2.50)', null, [3], { name: 'Al', age: null }],
  [12, 2, 'b9', '2029-12', 9, false, [2, 0, 0], undefined],
  [5, undefined, '🌲', 1_900_000_000_000, '', true, [10], { name: 'Cy', age: 30 }],
  [8, 0.34, 'Ａ', '2030-05-07T16:00Z', '15%', false, [1, 20], { name: 'Di', age: 9 }],
  [3, 10, 'b10', null, '-8.0', undefined, undefined, { name: 'Bo', age: 41 }],
].map((values) => Object.fromEntries(FIELDS.map((name, at) => [name, values[at]])));

const KEYS = {
  name: (t) => t.by('score'),
  descending: (t) => t.by('score', 'desc'),
  options: (t) => t.by('score', { missing: [NaN], nulls: 'first' }),
  path: (t) => t.by('owner.age'),
  'key function': (t) => t.by((row) => row.sizes?.length),
  'named key function': (t) => t.by((row) => row.sizes?.length, { name: 'count' }),
  'own comparator': (t) => t.by('code', (a, b) => b.length - a.length),
  nested: (t) => t.by('owner', t.by('age', 'desc').thenBy('name')),
  firstIf: (t) => t.firstIf((row) => row.pinned),
  lastIf: (t) => t.lastIf((row) => row.pinned),
  time: (t) => t.by('due', t.time()),
  'time by day': (t) => t.by('due', t.time({ timeZone: 'Europe/Oslo', unit: 'day' })),
  'time in seconds': (t) => t.by('score', t.time({ epoch: 'seconds' })),
  'time with a year before its month': (t) =>
    t.by((row) => `2031 ${['May', 'Jan', 'October'][row.id % 3]}`, {
      name: 'month',
      using: t.time(),
    }),
  decimal: (t) => t.by('price', t.decimal({ locale: 'en' })),
  rounded: (t) => t.by('score', t.rounded(0.1)),
  text: (t) => t.by('code', t.text('sv')),
  ignoreCase: (t) => t.by('code', t.ignoreCase()),
  natural: (t) => t.by('code', t.natural()),
  auto: (t) => t.by('code', t.auto()),
  codePoints: (t) => t.by('code', t.codePoints()),
  rank: (t) => t.by('code', t.rank(['z', 'b9'])),
  'rank with ties': (t) => t.by('code', t.rank(['z'], { unlisted: 'tie-first' })),
  lexicographic: (t) => t.by('sizes', t.lexicographic()),
  shortlex: (t) => t.by('sizes', t.shortlex()),
  unordered: (t) => t.by('sizes', t.unordered()),
};

const WRAPPERS = {
  alone: (t, order) => order,
  reversed: (t, order) => order.reversed(),
  nullsFirst: (t, order) => order.nullsFirst(),
  thenWith: (t, order) => t.by('pinned').thenWith(order),
  chain: (t, order) => t.chain(order, t.by('owner.name')),
  compile: (t, order) => t.compile(order),
  'inside a key': (t, order) => t.by((row) => row, { name: 'self', using: order }),
  parseSort: (t, order) => t.parseSort('field', { field: order }),
  'parseSort with keywords': (t, order) => t.parseSort('field desc nulls first', { field: order }),
  'parseSort of a grid': (t, order) => t.parseSort([{ id: 'field', desc: true }], { field: order }),
  'parseSort of text beside Ant Design': (t, order) => {
    const sorter = { field: 'pinned', order: 'ascend', column: { sorter: { multiple: 1 } } };
    return t.parseSort(['field', sorter], { field: order, pinned: t.by('pinned') });
  },
};

/** For the name of each case, a function that builds its order. */
const orders = Object.fromEntries(
  Object.entries(KEYS).flatMap(([kind, make]) =>
    Object.entries(WRAPPERS).map(([wrapper, wrap]) => [
      `${kind}, ${wrapper}`,
      (t) => wrap(t, make(t)).thenBy('id'),
    ]),
  ),
);

export const inMemory = {
  orders,
  pageOf: (t, order, after) => t.paginate(rows, order, { limit: 4, after }),
  close() {},
};
