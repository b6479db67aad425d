// The cases of the conformance program. Each takes the library's exports and returns plain data.

/** The result of a call, or its error. */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    return [error.name, error.code, error.message];
  }
}

/** The result or the error for every pair of values. */
const allPairs = (order, values) =>
  values.map((a) => values.map((b) => outcome(() => order(a, b))));

const ids = (rows) => rows.map((row) => row?.id ?? null);

/** The same pseudo-random rows in every engine. */
function makeRows(count) {
  let state = 7;
  const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
  return Array.from({ length: count }, (_, id) => ({
    id,
    size: pick([
      3,
      -0,
      0,
      2.5,
      NaN,
      null,
      undefined,
      1e300,
      1e-300,
      -Infinity,
      BigInt(7),
      '7',
      true,
    ]),
    name: pick(['ann', 'Ann', 'bo', 'Émile', 'R7', 'R10', '', '\u{1F332}', '\uFF21', null]),
    at: pick(['2031-03-04T08:00:00Z', '2028-02-29T10:00:00.000Z', 'Jun 12 1998', new Date(5), ' ']),
    price: pick([0.3, 0.1 + 0.2, 1, 1.06, 1.12, null]),
    status: pick(['new', 'paid', 'other', null]),
    owner: pick([null, { team: 1 }, { team: 2, lead: { age: 40 } }, { team: 2, lead: { age: 9 } }]),
  }));
}

function makeOrders({ by, chain, codePoints, rank, rounded, time }) {
  return [
    by('size').thenBy('name', 'desc').thenBy('id'),
    by('owner.lead.age', { nulls: 'first' }).thenBy('owner.team', 'desc').thenBy('id'),
    by('at', time(), 'desc').thenBy('price', rounded(0.1)).thenBy('id').reversed(),
    by('status', rank(['paid'], { unlisted: 'missing' }))
      .thenBy('name', codePoints())
      .thenBy('id'),
    chain(by('size', { missing: [NaN, '7'] }), by('owner', by('team')), by('id')).nullsFirst(),
  ];
}

const TIMES = [
  ...['13:15', '09:40', '1:15 PM', '09:05+09:00', '08:00-17:00', '2021', '2019-05', 'March 2031'],
  ...['Jun 12 1998', '12 June 1998', '2028-02-29T10:00:00.000Z', '2031-03-04T22:05:00+0900'],
  ...['2031-03-04 08:00:00.250100+09', '20310304T080000Z', '2031/3/4 8:00', '3/4/31', '2031-02-30'],
  ...['Tue, 4 Mar 2031 08:05 EST', '04/Mar/2031:09:00:00 +0100', 'Mar  4 2031  8:00:00:000AM'],
  ...[
    'Aug-62',
    'Jan. 2, 2031, noon',
    'Tue Mar 04 09:00:00 EST 2031',
    'Tue Mar 04 09:00:00 CST 2031',
    '2031. 03. 04. 9:30',
    'Feb 14',
    '#DIV/0!',
    '1930000000',
    BigInt(5),
  ],
  ...[
    '2031-03-09 02:30',
    '1883-11-18 11:00',
    'infinity',
    '0000-00-00',
    'n/a',
    '',
    new Date(0),
    5.5,
  ],
  ...[{ seconds: 5, nanoseconds: 2 }, { epochNanoseconds: BigInt(-1) }, {}],
];

const AMOUNTS = [
  ...[
    '$5',
    '€6',
    '($4.00)',
    'US$7',
    '8 R$',
    'EUR 9',
    'ITL 10',
    '9%',
    '−5',
    '５',
    '٥',
    '1e-400',
    '∞',
  ],
  ...['-inf', 'nan', ' $-   ', 'Ksh 5', '12.50', '-3'],
  ...['50¢', '1.2K', '3 kg', '1,020.5', '1.020,50 €', '1 234,5 kr', '12345678901234567890.5', 0.1],
];

/** The cursors of `by('id')` at id 1, in each stored format. */
const STORED = {
  1: 'AczNcrVbMCxbMV1dhDLzhw',
  2: 'AszNcrVbMCxbWyJpbnRlZ2VyIiwiMSJdXSwic3FsaXRlIl1O9YrP',
};

export const cases = {
  'the default order'({ compare }) {
    const values = [
      false,
      NaN,
      -0,
      2,
      BigInt(3),
      'a',
      'B',
      [1, null],
      new Uint8Array(1),
      new Date(5),
    ];
    return allPairs(compare, [...values, { valueOf: () => 6 }, {}, null, undefined]);
  },

  'sorts, cold and hot'(library) {
    const { compile, sort, toSorted } = library;
    return [10, 100, 1500].map((count) => {
      const rows = [...makeRows(count), null];
      return makeOrders(library).map((order) => [
        String(order),
        ...[rows.slice().sort(order), rows.slice().sort(compile(order))].map(ids),
        ...[toSorted(new Set(rows), order), sort(rows.slice(), order)].map(ids),
      ]);
    });
  },

  'plain functions'({ by, chain, fromLess, nullsFirst, nullsLast, or, reversed, toSorted }) {
    const byLength = (a, b) => a.length - b.length;
    const words = ['pear', null, 'fig', undefined, 'apple'];
    const orders = [chain(byLength), reversed(byLength), nullsFirst(byLength), nullsLast(byLength)];
    orders.push(
      fromLess((a, b) => a < b),
      by((word) => word[1], 'desc'),
    );
    return [orders.map((order) => toSorted(words, order)), or(0, '', 3), or(0, null), or()];
  },

  'firstIf and lastIf'({ compile, firstIf, lastIf, min, rank, top, toSorted }) {
    const order = firstIf((row) => row.size)
      .thenWith(lastIf((row) => row.name))
      .thenBy('status', rank(['paid'], { unlisted: 'tie-first' }))
      .thenBy('price', rank([1], { unlisted: 'tie-last' }))
      .thenBy('id', 'desc');
    const results = [10, 1500].map((count) => {
      const rows = [null, ...makeRows(count)];
      const sorts = [rows.slice().sort(order), rows.slice().sort(compile(order.nullsFirst()))];
      return [...sorts, toSorted(rows, order), top(rows, 5, order), [min(rows, order)]].map(ids);
    });
    return [results, outcome(() => firstIf(order)), outcome(() => lastIf('pinned'))];
  },

  mistakes: ({ by, max, rank, sort }) =>
    [
      () => by('a', 'down'),
      () => by('a', { null: 'first' }),
      () => by('a')({ a: {} }, { a: {} }),
      () => by('a').thenWith((a, b) => a > b)({}, {}),
      () => max([{ age: 3 }, { age: 7 }], (row) => row.age),
      () => rank(['a', 'a']),
      () => sort('text'),
      () => by('-a')({ a: 1 }, { a: 2 }),
      () => by('a')(new Map([['a', 1]]), {}),
      () =>
        sort(
          ['b', 'a', 'c'],
          by((a, b) => (a < b ? -1 : 1)),
        ),
      () => sort([new Date(5), '2031-03-04 08:00']),
    ].map(outcome),

  time: ({ time }) => allPairs(time(), TIMES),
  'time with options': ({ time }) =>
    allPairs(
      time({ dateOrder: 'dmy', twoDigitYearsFrom: 1950, unit: 'month', invalid: 'missing' }),
      TIMES,
    ),
  'time with epoch'({ by, time, toSorted }) {
    const counts = [1930000000, '1930000000.000200', BigInt(1930000001), '-.5', '+7', 1e-7, 1e21];
    const order = by('at', time({ epoch: 'seconds' })).thenBy('id');
    const values = [...counts, '2030-01-01T00:00Z', new Date(5), NaN];
    const rows = Array.from({ length: 600 }, (_, id) => ({ id, at: values[(id * 7) % 10] }));
    return [
      allPairs(time({ epoch: 'seconds' }), values),
      allPairs(time({ epoch: 'nanoseconds', unit: 'second' }), values),
      [rows.slice().sort(order), toSorted(rows, order)].map(ids),
    ];
  },
  decimal: ({ decimal }) => allPairs(decimal(), AMOUNTS),

  floats({ by, EPSILON, epsilon, min, top, toSorted }) {
    const values = [0.3, 0.1 + 0.2, 1, 1.06, NaN, Infinity];
    const [rows, order] = [makeRows(100), by('price', epsilon(0.1)).thenBy('id', 'desc')];
    const sorted = [...toSorted(rows, order), min(rows, order), ...top(rows, 3, order)];
    return [
      allPairs(epsilon(EPSILON), values),
      allPairs(epsilon({ relative: 0.1 }), values),
      ids(sorted),
    ];
  },

  rank: ({ rank }) =>
    allPairs(rank(['straße', 'é', new Date(5)], { ignoreCase: true }), [
      ' STRASSE',
      'E\u0301',
      new Date(5),
      1,
    ]),

  sequences: ({ lexicographic, shortlex, unordered }) =>
    [lexicographic(), shortlex(), unordered()].map((order) =>
      allPairs(order, [[1, 2], [2, 1], new Set([2, 1]), [9], new Map([[1, 2]]), 'ab']),
    ),

  relations({ between, clamp, equal, greater, greaterOrEqual, less, lessOrEqual }) {
    const values = [1, 2, NaN, null];
    const relations = [equal, less, lessOrEqual, greater, greaterOrEqual];
    relations.push(
      (a, b) => between(a, 1, b, { bounds: '[)' }),
      (a, b) => clamp(a, 1.5, b),
    );
    return relations.map((relation) => allPairs(relation, values));
  },

  collections(library) {
    const { binarySearch, equalRange, isSorted, max, merge, min, top, toSorted } = library;
    const rows = makeRows(200);
    return makeOrders(library).map((order) => {
      const sorted = toSorted(rows, order);
      const halves = [0, 1].map((half) => sorted.filter(({ id }) => id % 2 === half));
      return [
        ids([min(rows, order), max(rows, order), ...top(rows, 7, order), ...merge(halves, order)]),
        [isSorted(rows, order), isSorted(sorted, order)],
        [binarySearch(sorted, rows[5], order), equalRange(sorted, rows[9], order)],
      ];
    });
  },

  async mergeAsync({ mergeAsync }) {
    const log = [];
    async function* source(...values) {
      try {
        for (const value of values) yield value;
      } finally {
        log.push('closed');
      }
    }
    for await (const value of mergeAsync([source(1, 4, 9), [2, 3], source(5, 8)])) {
      log.push(value);
      if (value === 5) break;
    }
    return log;
  },

  inspect(library) {
    const rows = makeRows(4);
    return [
      makeOrders(library).map((order) => library.explain(rows[0], rows[3], order)),
      library.checkOrder([1, 2, 3], (a, b) => (a > b ? 1 : -1)),
    ];
  },

  parseSort: ({ parseSort }) =>
    [
      '-name,id',
      'name:desc nulls first, owner.team ASC',
      [
        { id: 'owner_team', desc: true },
        { field: 'id', order: -1 },
      ],
      [{ field: 'name', isDesc: true }],
      [{ field: ['owner', 'team'], order: 'descend' }, { key: 'id', order: false }, {}],
      'password',
    ].map((input) => outcome(() => String(parseSort(input, ['id', 'name', 'owner.team'])))),

  // Neither of these makes or reads a cursor.
  'one page': ({ by, paginate, toSql }) => [
    paginate([{ id: 1 }], by('id'), { limit: 1 }),
    toSql(by('id'), { dialect: 'sqlite', table: 't' }),
  ],
};

/** These need `TextEncoder`, `TextDecoder`, `btoa` and `atob`. */
export const casesWithCursors = {
  'counts since 1970'({ by, cursorOf, time }) {
    const order = by('at', time({ epoch: 'seconds' }));
    return [1930000000, '1930000000.000200', BigInt(1930000001), NaN].map((at) =>
      cursorOf({ at }, order),
    );
  },

  paginate(library) {
    const rows = makeRows(12);
    return makeOrders(library).map((order) => {
      const first = library.paginate(rows, order, { limit: 5 });
      const second = library.paginate(rows, order, { limit: 5, after: first.next });
      const back = library.paginate(rows, order, { limit: 3, before: second.previous });
      return [first, second, back].map((page) => ({ ...page, items: ids(page.items) }));
    });
  },

  cursors({ by, cursorOf, paginate, QueryError }) {
    const order = by('id');
    const values = [
      'é\u{1F332}%',
      'lone \ud800',
      -0,
      BigInt(2 ** 60),
      new Date(5),
      new Uint8Array(2),
    ];
    const after = (cursor) =>
      paginate([{ id: 1 }, { id: 2 }, { id: 'z' }], order, { limit: 5, after: cursor });
    const cursors = [
      ...values.map((id) => cursorOf({ id }, order)),
      STORED[1],
      STORED[2],
      'AAAA',
      '%',
    ];
    const isQueryError = new QueryError('invalid_sort', '') instanceof QueryError;
    return [isQueryError, cursors.map((cursor) => [cursor, outcome(() => after(cursor))])];
  },

  toSql: ({ by, cursorOf, rank, time, toSql }) =>
    ['postgres', 'sqlite'].map((dialect) => {
      const order = by('status', rank(['new']))
        .thenBy('at', time(), 'desc')
        .thenBy('id');
      const row = { status: 'new', at: '2031-03-04 08:00', id: BigInt(2 ** 60) };
      return toSql(order, {
        dialect,
        table: 't',
        columns: { id: { unique: true } },
        after: cursorOf(row, order),
      });
    }),

  // No engine here has a database, so `run` returns fixed rows in the format that SQLite writes.
  async fetchPage({ by, fetchPage }) {
    const queries = [];
    const rows = ['a', '\u{1F332}', 'b\ufffd'].map((id) => ({
      id,
      keyset: `keyset:[["text","${id}","62"]]`,
    }));
    const options = { dialect: 'sqlite', table: 't', unique: ['id'], after: STORED[2] };
    const run = (query) => (queries.push(query), query.where === '1 = 0' ? [] : rows);
    return [await fetchPage(by('id'), { ...options, limit: 2 }, run), queries];
  },
};

const WORDS = [
  'apple',
  'Apple',
  'ärt',
  'zon',
  'R7',
  'R007',
  'R10',
  'R1',
  'R1.5',
  'R',
  'a b',
  'ab',
  'é',
  'e\u0301',
  5,
];

export const casesWithIntl = {
  text: ({ ignoreCase, natural, text }) =>
    [text(), text(['xx', 'sv']), ignoreCase(), natural('de')].map((order) =>
      allPairs(order, WORDS),
    ),

  // Each result counts mistakes, so it must be 0.
  'digits of other scripts'({ auto, natural, text, toSorted }) {
    const numbers = [0, 2, 9, 10, 11, 12, 21, 99, 100, 101, 110, 111, 1000, 1099, 1100];
    const zeros = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10, 0x1d7ce];
    const misplaced = (order, zero) => {
      const digitOf = (digit) => String.fromCodePoint(zero + Number(digit));
      const names = numbers.map((n) => `第${String(n).replace(/\d/g, digitOf)}章`);
      const wrongPairs = names.flatMap((a, at) =>
        names.slice(at + 1).filter((b) => order(a, b) >= 0),
      );
      const sorted = toSorted(names.slice().reverse(), order);
      return wrongPairs.length + sorted.filter((name, at) => name !== names[at]).length;
    };
    return ['en', 'de', 'sv', 'ru', 'ar', 'fa', 'bn', 'hi', 'th', 'zh', 'ja'].map((tag) =>
      [natural(tag), auto(tag), text(tag, { numeric: true })].map((order) =>
        zeros.map((zero) => misplaced(order, zero)),
      ),
    );
  },

  // Engines have their own locale data, so each is compared with its own collator.
  'natural beside its collator'({ natural }) {
    const words = [
      ...'aIisvwz_$\\~1',
      'aa',
      'ch',
      'cz',
      'll',
      'lz',
      'a\u0308',
      'n\u0303',
      'nz',
      '09',
      '10',
    ];
    return ['en', 'ar', 'ca', 'cs', 'da', 'es', 'fi', 'ja', 'pl', 'sv', 'tr', 'zh'].filter(
      (tag) => {
        const order = natural(tag);
        const { compare } = new Intl.Collator(tag, { numeric: true });
        return words.some((a) => words.some((b) => order(a, b) !== compare(a, b)));
      },
    );
  },

  'sorting text': ({ by, text, toSorted }) =>
    ids(toSorted(makeRows(300), by('name', text()).thenBy('id'))),

  auto({ auto, by, cursorOf, toSorted }) {
    const order = by('size', auto()).thenBy('name', auto('sv'), 'desc').thenBy('id');
    const rows = makeRows(1500);
    return [
      allPairs(auto(), ['-12', '-3', '4.25', '4.5', '1,250', '$5', '9%', '1e-7', '٤', '2A']),
      allPairs(auto('de'), ['4,25', '4,5', '980', '1.250']),
      allPairs(auto(), [...WORDS, -3, true, new Date(5), ['R7'], ['R10'], null]),
      [rows.slice().sort(order), toSorted(rows, order)].map(ids),
      cursorOf(rows[0], order),
    ];
  },

  // The settings differ between engines, so each is compared with its own built-in functions.
  system({ decimal, text, time }) {
    const words = WORDS.map(String);
    const alphabetical = text(['xx', 'system']);
    return [
      words.every((a) => words.every((b) => alphabetical(a, b) === Math.sign(a.localeCompare(b)))),
      decimal({ locale: 'system' })((1234567.5).toLocaleString(), 1234567.5),
      time({ timeZone: 'system' })('2031-07-04 08:00', new Date(2031, 6, 4, 8)),
    ];
  },

  'a collator as options': ({ by }) => outcome(() => by('name', new Intl.Collator('en'))),

  'time zones': ({ time }) =>
    ['America/New_York', 'Asia/Kathmandu', 'Pacific/Kiritimati', 'PRC'].map((timeZone) => [
      allPairs(time({ timeZone, invalid: 'missing' }), TIMES),
      allPairs(time({ timeZone, unit: 'day', invalid: 'missing' }), TIMES),
    ]),

  'decimal in a locale': ({ decimal }) =>
    ['en', 'de', 'sv'].map((locale) => allPairs(decimal({ locale }), AMOUNTS)),
};
