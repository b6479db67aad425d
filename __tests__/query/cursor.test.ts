import { crc32 } from 'node:zlib';
import { Temporal } from '@js-temporal/polyfill';
import Big from 'big.js';
import { by, chain, compare, decimal, epsilon, lexicographic, natural, rank } from 'thenwise';
import { rounded, shortlex, text, time } from 'thenwise';
import { cursorOf, paginate } from 'thenwise/query';
import { forge } from '../support/forge';
import { expectError } from '../support/lists';
import { expectRefusal } from '../support/query';

const open = (cursor, order, rows = []) => paginate(rows, order, { limit: 9, after: cursor }).items;

/** The values that a cursor gives back to a comparator. */
function roundTrip(k) {
  let seen;
  const order = by('k', (a, b) => ((seen = b), 0));
  const cursor = cursorOf({ k }, order);
  expect(cursor).toMatch(/^[\w-]+$/);
  seen = undefined;
  open(cursor, order);
  return seen;
}

test.each(
  [
    false,
    -0,
    NaN,
    -Infinity,
    0.1 + 0.2,
    5e-324,
    -(10n ** 30n),
    '',
    '\0"\ufeffé🌲\ud83c',
    new Date(-1),
  ]
    .concat([[1, [null, 2n, new Date(3)], 'x'], Uint8Array.of(0, 255), new Uint8Array()])
    .map((value) => [value]),
)('nothing is lost of %p', (value) => expect(roundTrip(value)).toEqual(value));

test('anything under time keeps its nanoseconds', () => {
  const order = by('k', time());
  const rows = [-2n, -1n, 0n].map((ns) => ({ k: new Temporal.Instant(ns) }));
  expect(open(cursorOf(rows[1], order), order, rows)).toEqual([rows[2]]);
  expect(open(cursorOf({ k: { valueOf: () => NaN } }, order), order, rows)).toEqual([]);
});

describe('version 1', () => {
  test('is laid out as the docs say', () => {
    const order = by('at', { using: time(), direction: 'desc' }).thenBy('id');
    const fingerprint = crc32('[["at",-1,1,"time",[]],["id",1,1,"default",[]]]');
    expect(cursorOf({ at: new Date(5), id: 7n }, order)).toBe(
      forge(fingerprint, '[0,[{"d":"5"},{"i":"7"}]]'),
    );
  });

  // Users have stored these. They must open in every release: never change one.
  test.each([
    [by('id'), { id: 7 }, { id: 8 }, 'AczNcrVbMCxbN11dgL-PNQ'],
    [
      by('a', text('sv', { numeric: true }))
        .thenBy('b', rank(['x', 2n]))
        .thenBy('c', rounded(0.5))
        .nullsFirst(),
      { a: 'ärt🌲', b: null, c: -0 },
      { a: 'ärt🌲', b: null, c: 1 },
      'AWwn-uJbMCxbIsOkcnTwn4yyIixudWxsLHsibiI6Ii0wIn1dXeG-P2I',
    ],
    [
      by('at', time({ dateOrder: 'dmy' })).thenBy('n', {
        using: decimal({ locale: 'de' }),
        direction: 'desc',
      }),
      { at: new Temporal.Instant(1n), n: '1,5' },
      { at: new Temporal.Instant(1n), n: 1 },
      'AdR-2X1bMCxbeyJ0IjoiMSJ9LCIxLDUiXV1ReAUy',
    ],
    [
      by('o', by('list', shortlex()).thenBy('bytes')).thenBy('flag'),
      { o: { list: [NaN, new Date(5), 1n], bytes: Uint8Array.of(1, 2) }, flag: false },
      { o: { list: [NaN, new Date(5), 1n], bytes: Uint8Array.of(1, 2) }, flag: true },
      'ASwZkeVbMCxbW1t7Im4iOiJOYU4ifSx7ImQiOiI1In0seyJpIjoiMSJ9XSx7ImIiOiIxLDIifV0sZmFsc2VdXdvgDxg',
    ],
  ])('opens a stored cursor for %s', (order, row, later, stored) => {
    expect(cursorOf(row, order)).toBe(stored);
    expect(open(stored, order, [later, row])).toEqual([later]);
  });
});

describe('a cursor is refused', () => {
  const order = by('k').thenBy('id');
  const cursor = cursorOf({ k: 'abc', id: 1 }, order);

  test('when any character is changed, lost or added', () => {
    const damaged = [...cursor].flatMap((character, at) => [
      // With every character lost, it is no cursor at all.
      cursor.slice(0, Math.max(at, 1)),
      cursor.slice(0, at) + (character === 'A' ? 'B' : 'A') + cursor.slice(at + 1),
    ]);
    for (const text of [...damaged, `${cursor}A`, `${cursor}=`, ` ${cursor}`, 7, [cursor]]) {
      expectRefusal(() => open(text, order), 'invalid_cursor');
    }
  });

  test.each([
    by('k'),
    by('j').thenBy('id'),
    by('k', 'desc').thenBy('id'),
    by('k', { nulls: 'first' }).thenBy('id'),
    by('k', text()).thenBy('id'),
  ])('under the order %s', (other) => expectRefusal(() => open(cursor, other), 'cursor_mismatch'));

  test.each([
    [text(), natural()],
    [rank(['a', 'b', {}]), rank(['b', 'a', {}])],
    [rank(['a']), rank(['a'], { ignoreCase: true })],
    [rank(['a']), rank(['a'], { unlisted: 'first' })],
    [rank(['a'], { unlisted: 'last' }), rank(['a'], { unlisted: 'tie-last' })],
    [rank(['a'], { unlisted: 'first' }), rank(['a'], { unlisted: 'tie-first' })],
    [time(), time({ unit: 'day' })],
    [time(), time({ timeZone: 'Asia/Tokyo' })],
    [time({ twoDigitYearsFrom: 1950 }), time({ twoDigitYearsFrom: 2000 })],
  ])('under other settings (%#)', (one, other) => {
    const made = cursorOf({ k: '2031-03-04' }, by('k', one));
    expectRefusal(() => open(made, by('k', other)), 'cursor_mismatch');
  });

  test.each([
    '[0,[]]',
    '[2,[1]]',
    '[0,["n/a"]]',
    '[0,[true]]',
    '[0,[{"x":1}]]',
    '[0, [1]]',
    '7',
    '[',
  ])('when it is forged to hold %s', (json) => {
    const forged = forge(crc32('[["at",1,1,"time",[]]]'), json);
    expectRefusal(() => open(forged, by('at', time())), 'invalid_cursor');
  });

  test('when it is of another version', () => {
    const forged = forge(crc32('[["id",1,1,"default",[]]]'), '[0,[1]]', 2);
    expectRefusal(() => open(forged, by('id')), 'invalid_cursor');
  });

  test('past 16 KiB, and none that long is issued', () => {
    expectRefusal(() => open('!'.repeat(16_385), order), 'cursor_too_long');
    const longest = cursorOf({ k: 'x'.repeat(12_269), id: 1 }, order);
    expect([longest.length, open(longest, order)]).toEqual([16_384, []]);
    for (const length of [12_270, 1e6]) {
      expectError(() => cursorOf({ k: 'x'.repeat(length), id: 1 }, order), RangeError, /16 KiB/);
    }
  });
});

test.each([
  [chain(), 1, /no key/],
  [by((row) => row.k), 1, /no name/],
  [by('k', by(String)), 1, /no name/],
  [by('k').thenWith(() => 0), 1, /whole row/],
  [compare, 1, /whole row/],
  [by('k', epsilon()), 1, /key k uses epsilon/],
  [by('k', lexicographic(by('x', by('y', epsilon())))), [], /key k uses epsilon/],
  [by('k'), new Big(1), /"k".*cannot hold an object \(Big\)/],
  [by('k'), [Symbol()], /"k".*cannot hold/],
  [by('k', time()), {}, /"k".*A time must/],
])('%s has no cursor, and says why (%#)', (order, k, message) => {
  expectError(() => cursorOf({ k }, order), TypeError, message);
});
