import fc from 'fast-check';
import { by, chain, text } from 'thenwise';
import { parseSort } from 'thenwise/query';
import { expectError, expectGroups } from '../support/lists';
import { expectRefusal } from '../support/query';

const fields = ['createdAt', 'id', 'customer.name'];
const read = (input, allowed = fields) => String(parseSort(input, allowed));

test.each([
  ['-createdAt,id'],
  [' - createdAt , +id, '],
  ['createdAt:desc,,id : ASC'],
  ['createdAt  DESC\tNulls Last, id'],
  ['-createdAt desc,id,createdAt,-id'],
  [['-createdAt', '', 'id']],
  [
    [
      { id: 'createdAt', desc: true },
      { id: 'id', desc: false },
    ],
  ],
  [[{ field: 'createdAt', sort: 'DESC' }, { field: 'secret', sort: null }, { id: 'id' }]],
  [
    [
      { colId: 'id', sort: 'asc', sortIndex: 1 },
      { colId: 'x' },
      { colId: 'createdAt', sort: 'desc', sortIndex: 0 },
    ],
  ],
])('%j', (input) => expect(read(input)).toBe('createdAt desc, id asc'));

test.each([undefined, null, '', ' , ', [], Array(99).fill({ colId: 'idle' })].map((x) => [x]))(
  'empty input ties everything (%#)',
  (input) => expectGroups(parseSort(input, fields), [[{ id: 1 }, { id: 2 }, null]]),
);

test('descending leaves missing values where they were, and NULLS moves them', () => {
  const [one, two, none] = [{ id: 1 }, { id: 2 }, {}];
  expectGroups(parseSort('-id', fields), [[two], [one], [none], [null]]);
  expectGroups(parseSort('id desc nulls first', fields), [[none], [two], [one], [null]]);
});

test('a record gives public names to comparators', () => {
  const id = by('id');
  const record = {
    newest: by('createdAt', 'desc').thenBy('id'),
    name: by((row) => row.name, text()),
    size: (a, b) => a.size - b.size,
    id,
    number: id,
  };
  expect(read('-newest,name', record)).toBe('createdAt asc, id desc, name asc');
  expect(read('id,-number', record)).toBe('id asc, id desc');
  expect(parseSort('-size', record)({ size: 1 }, { size: 2 })).toBe(1);
});

test('an underscore stands for a dot where that is unambiguous', () => {
  expect(read([{ id: 'customer_name', desc: true }])).toBe('customer.name desc');
  expect(read('a_b', ['a.b', 'a_b'])).toBe('a_b asc');
  expectRefusal(() => read('a_b_c', ['a.b_c', 'a_b.c']), 'unknown_field');
});

test('it reads what toString writes, whatever the names', () => {
  const names = [
    'a',
    'a desc',
    '-a',
    '+',
    'a:asc',
    'City, State',
    'City',
    'two  spaces',
    'nulls first',
    0,
  ];
  const key = fc.record({
    name: fc.constantFrom(...names),
    direction: fc.constantFrom('asc', 'desc'),
    nulls: fc.constantFrom('first', 'last'),
  });
  fc.assert(
    fc.property(fc.uniqueArray(key, { selector: ({ name }) => name }), (keys) => {
      const written = String(chain(...keys.map(({ name, ...how }) => by(name, how))));
      expect(read(written, names)).toBe(written);
    }),
  );
  expect(read('-a desc', ['a desc'])).toBe('a desc desc');
});

test.each([
  ['-secret', 'unknown_field', /"secret".*createdAt, id, customer.name/],
  ['id sideways', 'unknown_field', /"id sideways"/],
  ['createdAt,desc', 'unknown_field', /write "createdAt:desc"/],
  [['id,createdAt, ASC'], 'unknown_field', /write "createdAt:ASC"/],
  ['desc', 'unknown_field', /"desc"; the fields/],
  ['ID', 'unknown_field', /"ID"/],
  ['__proto__', 'unknown_field', /__proto__/],
  [[{ id: 'constructor' }], 'unknown_field', /constructor/],
  ['-id asc', 'invalid_sort', /two directions/],
  [7, 'invalid_sort', /text or a list/],
  [{ id: 'desc' }, 'invalid_sort', /text or a list/],
  [[null], 'invalid_sort', /entry/],
  [[{ id: 'id', desc: 'no' }], 'invalid_sort', /boolean/],
  [[{ field: 'id', sort: 'up' }], 'invalid_sort', /"asc" or "desc"/],
  [[{ colId: 'id', sort: 'asc', sortIndex: 'first' }], 'invalid_sort', /sortIndex/],
  // Each of these would be an unknown field, had it been read.
  ['x,'.repeat(33), 'sort_too_long', /32 fields/],
  [Array(33).fill('x'), 'sort_too_long', /32 fields/],
  [['x,'.repeat(20), 'x,'.repeat(20)], 'sort_too_long', /32 fields/],
  ['x'.repeat(2049), 'sort_too_long', /2048 characters/],
  [['x'.repeat(2000), { id: 'x'.repeat(49) }], 'sort_too_long', /2048 characters/],
])('bad input is a QueryError (%#)', (input, code, message) => {
  expectRefusal(() => read(input), code, message);
});

test('input at the limits passes', () => {
  expect(read('id,'.repeat(32).padEnd(2048))).toBe('id asc');
});

test.each([
  [() => parseSort('id'), TypeError, /^fields must/],
  [() => parseSort('id', new Set(['id'])), TypeError, /^fields must/],
  [() => parseSort('', [by('id')]), TypeError, /pass a record/],
  [() => parseSort('', { id: 'id' }), TypeError, /must be a function/],
])("a programmer's mistake is not one (%#)", expectError);

describe("a grid's entry", () => {
  const spellings = ['sort', 'direction', 'dir', 'order'].flatMap((property) =>
    [
      ['asc', 'ASC', 'ascend', 'ascending', 1, '1'],
      ['desc', 'DESC', 'descend', 'Descending', -1, '-1'],
    ].flatMap((words) => words.map((word) => [{ [property]: word }, words[0]])),
  );

  test.each(['id', 'field', 'colId', 'key', 'prop', 'column'])(
    'takes every known direction with %s',
    (name) => {
      for (const [direction, expected] of [
        ...spellings,
        [{ desc: true }, 'desc'],
        [{ desc: false }, 'asc'],
      ]) {
        expect(read([{ [name]: 'id', ...direction }])).toBe(`id ${expected}`);
      }
    },
  );

  test.each([
    [{ field: 'id', sort: 'asc', desc: true, order: 7 }, 'id asc'],
    [{ id: 'id', desc: true, direction: 'asc', ascending: true }, 'id desc'],
    [{ id: 'id', dir: 'desc', order: -1 }, 'id desc'],
    [{ id: 'id', description: 'The id', sortable: true }, 'id asc'],
    [{ field: 'id', sort: 'desc', type: 'number' }, 'id desc'],
    [{ colId: 'id', sort: 'desc', type: 'default' }, 'id desc'],
    [{ field: 'id', dir: 'desc', nulls: 'first' }, 'id desc nulls first'],
    [{ field: 'secret', order: 0 }, ''],
    [{ field: 'secret', dir: undefined, direction: '' }, ''],
    [{ colId: 'secret', sort: null, sortIndex: null, type: 'absolute', hide: false }, ''],
    [{ id: 'id', key: 'secret', column: 'secret', desc: true }, 'id desc'],
    [{ id: 'id', desc: 'true' }, 'id desc'],
    [{ id: 'id', desc: 'false' }, 'id asc'],
    [{ field: 'secret', sort: null, reversed: false }, ''],
    // AG Grid
    [{ colId: 'secret', pivotSort: 'desc' }, ''],
    // Vuetify
    [{ key: 'id' }, 'id asc'],
    [{ key: 'id', order: true }, 'id asc'],
    [{ key: 'secret', order: false }, ''],
    [{ key: 'secret', order: 'false' }, ''],
    // Element Plus
    [{ column: { order: 'ascending' }, prop: 'id', order: 'descending' }, 'id desc'],
    [{ prop: 'id' }, 'id asc'],
    [{ column: {}, prop: 'secret', order: null }, ''],
    [{ column: null, prop: null, order: null }, ''],
    // React Aria
    [{ column: 'id', direction: 'descending' }, 'id desc'],
    [{ column: 'secret' }, ''],
    // Ant Design
    [
      { column: {}, columnKey: 'x', field: ['customer', 'name'], order: 'descend' },
      'customer.name desc',
    ],
    [{ field: ['customer', 'name'], order: undefined }, ''],
    [{ column: undefined, columnKey: undefined, field: undefined, order: undefined }, ''],
    [{}, ''],
    [{ column: { key: 'id' }, columnKey: 'id', field: undefined, order: 'descend' }, 'id desc'],
    [{ columnKey: 'id', order: 'ascend' }, 'id asc'],
    [{ column: 'id', columnKey: 'secret', order: 'ascend' }, 'id asc'],
    [{ column: {}, columnKey: 'secret' }, ''],
    [{ columnKey: 'secret', order: null }, ''],
    // From a query string
    [{ colId: 'id', sort: '', sortIndex: '' }, ''],
    [{ colId: 'id', sort: 'desc', sortIndex: '', sortType: '' }, 'id desc'],
    [{ field: 'id', sort: '' }, ''],
    [{ field: 'id', order: '0' }, ''],
    [{ field: '', columnKey: 'id', order: 'ascend' }, 'id asc'],
    [{ column: '', prop: '', order: '' }, ''],
    [{ id: '', desc: '' }, ''],
    [{ field: '', order: 0, label: 'None' }, ''],
  ])('%j is "%s"', (entry, expected) => expect(read([entry])).toBe(expected));

  test.each([
    [{ colId: 'id', sort: 'asc', type: 'absolute' }, /"absolute"/],
    [{ colId: 'id', sort: 'asc', sortType: 'absolute' }, /"absolute"/],
    [{ colId: 'id', sort: 'asc', type: 'natural' }, /"natural"/],
    [{ id: 'id', ascending: false }, /"ascending"/],
    [{ field: 'id', isDesc: true }, /"isDesc"/],
    [{ field: 'id', sort_order: -1 }, /"sort_order"/],
    [{ field: 'id', sortDirection: 'desc' }, /"sortDirection"/],
    [{ id: 'id', way: 'DESC' }, /"way"/],
    [{ id: 'id', dir: 'asc', reverse: true }, /"reverse"/],
    [{ id: 'id', order: 0 }, /number 0/],
    [{ field: 'id', direction: 'down' }, /"down"/],
    [{ field: 'id', dir: 'asc', order: -1 }, /two directions/],
    [{ id: 'id', nullsFirst: true }, /nulls: "first"/],
    [{ key: 'id', ascending: false }, /"ascending"/],
    [{ column: 'id', isDesc: true }, /"isDesc"/],
    [{ prop: 'id', order: false }, /boolean false/],
    [{ id: 'id', key: 'desc' }, /"key"/],
    [{ column: { title: 'Id' }, order: 'ascend' }, /name its column/],
    [{ field: [], order: 'ascend' }, /name its column/],
    [{ field: [['id']], order: 'ascend' }, /name its column/],
    [{ order: 'ascend' }, /name its column/],
    [[], /name its column/],
  ])('%j is refused', (entry, message) =>
    expectRefusal(() => read([entry]), 'invalid_sort', message),
  );
});

test('a column may be called desc', () => {
  for (const name of ['key', 'prop', 'column', 'field'])
    expect(read([{ [name]: 'desc', columnKey: 'desc', order: 'asc' }], ['desc'])).toBe('desc asc');
  expect(read('id,desc', ['id', 'desc'])).toBe('id asc, desc asc');
});

test('a sortIndex from a query string counts as its number', () => {
  const entries = [
    { colId: 'id', sort: 'asc', sortIndex: '10' },
    { colId: 'createdAt', sort: 'desc', sortIndex: '9' },
  ];
  expect(read(entries)).toBe('createdAt desc, id asc');
});

test("Ant Design's multiple gives the priority, highest first", () => {
  const sorted = (...priorities) =>
    read(
      priorities.map((multiple, at) => ({
        field: fields[at],
        order: 'ascend',
        column: { sorter: { multiple } },
      })),
    );
  expect(sorted(1, 10, 9)).toBe('id asc, customer.name asc, createdAt asc');
  expect(sorted('1', '10', '9')).toBe('id asc, customer.name asc, createdAt asc');
  expect(sorted(undefined, -1, 0)).toBe('customer.name asc, id asc, createdAt asc');
  expect(sorted(2, 2, 'high')).toBe('createdAt asc, id asc, customer.name asc');
});

test("text keeps its place beside Ant Design's entries, and follows a sortIndex", () => {
  const allowed = ['pinned', 'a', 'b'];
  const [a, b] = ['a', 'b'].map((field, multiple) => ({
    field,
    order: 'ascend',
    column: { sorter: { multiple } },
  }));
  expect(read(['-pinned', a, b], allowed)).toBe('pinned desc, b asc, a asc');
  expect(read([a, '-pinned', b], allowed)).toBe('b asc, pinned desc, a asc');
  expect(read([a, b, '-pinned'], allowed)).toBe('b asc, a asc, pinned desc');
  const indexed = { colId: 'a', sort: 'asc', sortIndex: 0 };
  expect(read(['-pinned', { id: 'b' }, indexed], allowed)).toBe('a asc, pinned desc, b asc');
});

test('an entry means the same after a query string that writes null as empty text', () => {
  const name = fc.constantFrom(null, ...fields);
  const direction = fc.constantFrom(null, 0, 1, -1, 'asc', 'descend', true, false);
  const number = fc.constantFrom(null, 0, 2, 10, -1, 1.5);
  const values = [
    [name, ['id', 'colId', 'field', 'key', 'prop', 'column', 'columnKey']],
    [direction, ['sort', 'desc', 'order', 'dir', 'ascending']],
    [number, ['sortIndex']],
    [fc.constantFrom(null, 'first'), ['nulls']],
    [fc.constantFrom(null, 'default'), ['type', 'sortType']],
  ];
  const property = fc.oneof(
    ...values.map(([value, names]) => fc.tuple(fc.constantFrom(...names), value)),
  );
  const entry = fc
    .tuple(
      fc.tuple(fc.constantFrom(...values[0][1]), fc.constantFrom(...fields)),
      fc.array(property, { maxLength: 3 }),
    )
    .map(([named, more]) => Object.fromEntries([...more, named]));
  const sent = (each) =>
    Object.fromEntries(
      new URLSearchParams(Object.entries(each).map(([key, value]) => [key, value ?? ''])),
    );
  const outcome = (entries) => {
    try {
      return read(entries);
    } catch (error) {
      if (!error.code) throw error;
      return error.code;
    }
  };
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 2 }), (entries) => {
      expect(outcome(entries.map(sent))).toBe(outcome(entries));
    }),
    { numRuns: 3000 },
  );
});
