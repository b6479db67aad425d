// `'system'` depends on the environment, so each case runs in a process of its own.
import { runNode } from '../support/node';

const SWEDISH = { LC_ALL: 'sv_SE.UTF-8', TZ: 'Europe/Stockholm' };
const AMERICAN = { LC_ALL: 'en_US.UTF-8', TZ: 'America/New_York' };

const valueOn = (env, expression) =>
  runNode(
    `import { auto, by, decimal, ignoreCase, natural, text, time } from 'thenwise';
    import { cursorOf } from 'thenwise/query';
    console.log(JSON.stringify(${expression}));`,
    { env },
  );

test.each([
  [SWEDISH, -1],
  [AMERICAN, 1],
  [{ LC_ALL: 'xx_YY' }, 1],
  [{ LC_ALL: 'de_DE@euro' }, 1],
  [{ LC_ALL: 'sv_FI.UTF-8@euro' }, -1],
  [{ LC_ALL: 'no_NO_NY' }, -1],
  [{ LC_ALL: 'ca_ES@valencia' }, 1],
])('text sorts as localeCompare does, under %j', (env, expected) => {
  const results = valueOn(
    env,
    `[
      (a, b) => a.localeCompare(b),
      ...[text, ignoreCase, natural, auto].map((order) => order('system')),
      text(['xx', 'system', 'de']),
    ].map((order) => order('zon', 'ärt'))`,
  );
  expect(results).toEqual(Array(6).fill(expected));
});

test('a supported locale earlier in the list is preferred', () => {
  expect(valueOn(SWEDISH, `text(['en', 'system'])('zon', 'ärt')`)).toBe(1);
});

test.each([
  [SWEDISH, 1.234],
  [AMERICAN, 1234],
  [{ LC_ALL: 'de_DE@euro' }, 1.234],
])('decimal reads numbers as toLocaleString writes them, under %j', (env, expected) => {
  const pairs = `[['1,234', ${expected}], [(1234567.5).toLocaleString(), 1234567.5]]`;
  const results = `${pairs}.map((pair) => decimal({ locale: 'system' })(...pair))`;
  expect(valueOn(env, results)).toEqual([0, 0]);
});

test.each(['Europe/Stockholm', 'America/New_York', 'JST-9', ''])(
  'time reads clock times as Date does, under TZ=%s',
  (TZ) => {
    const results = `[
      time({ timeZone: 'system' })('2031-07-04 08:00', new Date(2031, 6, 4, 8)),
      time({ timeZone: 'system', unit: 'day' })(new Date(2031, 0, 4), new Date(2031, 0, 4, 23, 59)),
    ]`;
    expect(valueOn({ TZ }, results)).toEqual([0, 0]);
  },
);

test.each([
  ['Asia/Shanghai', '01:00'],
  ['PRC', '01:00'],
  ['America/New_York', '15:00'],
])("under TZ=%s, Java's 09:00 CST is %s in UTC", (TZ, utc) => {
  const result = `time({ timeZone: 'system' })('Tue Mar 04 09:00:00 CST 2031', '2031-03-04T${utc}Z')`;
  expect(valueOn({ TZ }, result)).toBe(0);
});

test('the zone is resolved when the order is built', () => {
  const result = `((order) => {
    process.env.TZ = 'Asia/Tokyo';
    return order('2031-07-04 08:00', '2031-07-04T12:00Z');
  })(time({ timeZone: 'system' }))`;
  expect(valueOn(AMERICAN, result)).toBe(0);
});

test('a cursor holds what it resolved to', () => {
  const cursors = (locale, timeZone) => `[
    text('${locale}'), auto('${locale}'), decimal({ locale: '${locale}' }), time({ timeZone: '${timeZone}' }),
  ].map((order) => cursorOf({ k: '2031' }, by('k', order)))`;
  const swedish = valueOn(SWEDISH, cursors('system', 'system'));
  const american = valueOn(AMERICAN, cursors('system', 'system'));
  expect(swedish).toEqual(valueOn(AMERICAN, cursors('sv-SE', 'Europe/Stockholm')));
  expect(american.filter((cursor) => swedish.includes(cursor))).toEqual([]);
});
