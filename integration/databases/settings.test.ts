// A cursor that is made under one session's settings must work under another's.
import { crc32 } from 'node:zlib';
import { by } from 'thenwise';
import { fetchPage } from 'thenwise/query';
import { forge } from '../../__tests__/support/forge';
import { ids } from '../../__tests__/support/lists';
import { servePostgres } from './server';

let server;
beforeAll(async () => {
  server = await servePostgres();
  await server.db.exec('CREATE DOMAIN day AS date; CREATE TYPE visit AS (day date, n integer)');
});
afterAll(() => server.stop());

const DATE_STYLES = ['ISO', 'SQL', 'Postgres', 'German'].flatMap((style) =>
  ['MDY', 'DMY', 'YMD'].map((order) => `DateStyle = '${style}, ${order}'`),
);
const INTERVAL_STYLES = ['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601'].map(
  (style) => `IntervalStyle = ${style}`,
);

const days = ['0004-03-02 BC', '0004-03-02', '2031-01-12', '2031-03-04', '2031-04-03'].concat([
  '2031-12-25',
  '12000-01-02',
]);
const times = days.map((day) => day.replace(/-\d\d-\d\d/, '$& 08:00:00.000001'));
const intervals = [
  ...['-1 year -2 mons', '-1 mon +1 day -2 hours', '-1 day -2 hours', '-25 hours', '-1 day'],
  ...['-23 hours', '-1 day +2 hours', '-0.5 s', '0', '1 day -2 hours', '1 day 2 hours'],
];

const order = by('k').thenBy('id');
const fetch = (options) =>
  fetchPage(
    order,
    { dialect: 'postgres', table: 't', unique: ['id'], limit: 99, cursors: true, ...options },
    async (q) => {
      const text = `SELECT id, ${q.keyset} AS keyset FROM t
        WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;
      return (await server.db.query(text, q.values)).rows;
    },
  );
const set = (setting) => server.db.exec(`RESET ALL; SET ${setting}`);

/** Stores the values, which must ascend, with the ids 0, 1 and so on. */
const store = (type, values) =>
  server.db.exec(`RESET ALL; DROP TABLE IF EXISTS t; CREATE TABLE t (id integer, k ${type});
    INSERT INTO t VALUES ${values.map((value, id) => `(${id}, '${value}')`)}`);

async function expectEachCursorWorks(cursors, label) {
  const all = cursors.map((_, id) => id);
  for (const [at, cursor] of cursors.entries()) {
    const [before, after] = [await fetch({ before: cursor }), await fetch({ after: cursor })];
    expect([label, [...ids(before.items), at, ...ids(after.items)]]).toEqual([label, all]);
  }
}

test.each([
  ['date', ['-infinity', ...days, 'infinity'], DATE_STYLES],
  ['day', days, DATE_STYLES],
  ['timestamp', times, DATE_STYLES],
  ['date[]', days.map((day) => `{"${day}",2031-01-02}`), DATE_STYLES],
  ['daterange', days.map((day) => `["${day}",)`), DATE_STYLES],
  ['tsmultirange', times.map((time) => `{["${time}",)}`), DATE_STYLES],
  ['interval', intervals, INTERVAL_STYLES],
  ['interval[]', intervals.map((interval) => `{"${interval}"}`), INTERVAL_STYLES],
])('a cursor for %s works under every setting', async (type, values, settings) => {
  await store(type, values);
  const made = new Map();
  for (const setting of settings) {
    await set(setting);
    const { cursors } = await fetch();
    made.set(String(cursors), [setting, cursors]);
  }
  for (const setting of settings) {
    await set(setting);
    for (const [madeUnder, cursors] of made.values())
      await expectEachCursorWorks(cursors, `made under ${madeUnder}, used under ${setting}`);
  }
});

test.each([
  ['date', days, '03/04/2031', "DateStyle = 'SQL, MDY'", 3],
  ['date', days, '03/04/2031', "DateStyle = 'SQL, DMY'", 4],
  ['date', days, '04.03.2031', "DateStyle = 'German, DMY'", 3],
  ['date', days, '04.03.2031', "DateStyle = 'German, MDY'", 3],
  ['interval', intervals, '-1 2:00:00', 'IntervalStyle = sql_standard', 2],
  ['interval', intervals, '-1 2:00:00', 'IntervalStyle = postgres', 2],
])(
  'a stored cursor that holds a %s as it was printed works (%#)',
  async (type, values, text, setting, id) => {
    await store(type, values);
    await set(setting);
    const fingerprint = crc32('[["k",1,1,"default",[]],["id",1,1,"default",[]]]');
    const body = [
      0,
      [
        [type, text],
        ['integer', String(id)],
      ],
      'postgres',
    ];
    const { items } = await fetch({ after: forge(fingerprint, JSON.stringify(body), 2) });
    expect(ids(items)).toEqual([...values.keys()].slice(id + 1));
  },
);

test('a composite value works under one style, unless that style misreads its own dates', async () => {
  await store(
    'visit',
    days.map((day) => `("${day}",1)`),
  );
  for (const style of ['SQL, MDY', 'SQL, DMY', 'German, DMY']) {
    await set(`DateStyle = '${style}'`);
    await expectEachCursorWorks((await fetch()).cursors, style);
  }
  await set("DateStyle = 'German, MDY'");
  await expect(fetch()).rejects.toThrow('SET DateStyle');
});

test.each(['text', 'varchar'])('%s that looks like a date is left alone', async (type) => {
  await store(type, ['(04.03.2031)', '-1 2:00:00', '01.02.2031', '02.01.2031']);
  await set("DateStyle = 'German, MDY'");
  await expectEachCursorWorks((await fetch()).cursors, type);
});
