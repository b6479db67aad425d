import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { by, time, toSorted } from 'thenwise';
import { expectGroups, ids } from '../support/lists';

const ZONES = [
  'UTC',
  'America/New_York',
  'Australia/Lord_Howe', // It changes by half an hour.
  'America/Sao_Paulo', // It skipped midnights, and repeated the hour before them.
  'America/Havana', // It repeats midnight.
  'Pacific/Apia', // It skipped a day.
  'Asia/Kathmandu',
  'Africa/Monrovia', // Its offset had seconds until 1972.
  'Africa/Casablanca',
];
const HOUR = 3_600_000;

/** The instants at which a zone's offset changes, and one more, since UTC has none. */
function changesIn(zone) {
  const changes = [Date.UTC(2031, 0, 1)];
  let at = Temporal.Instant.from('1965-01-01T00:00Z').toZonedDateTimeISO(zone);
  while ((at = at.getTimeZoneTransition('next')) && at.year < 2033)
    changes.push(at.epochMilliseconds);
  return changes;
}

const shift = fc.oneof(
  fc.integer({ min: -8, max: 8 }).map((quarters) => (quarters * HOUR) / 4),
  fc.integer({ min: -30 * HOUR, max: 30 * HOUR }),
  fc.integer({ min: -2, max: 2 }),
);

/** What Temporal says of the unit that holds a time, as something to subtract. */
function unitOf(zoned, unit) {
  if (unit === 'year') return zoned.year;
  if (unit === 'month') return zoned.year * 12 + zoned.month;
  if (unit === 'day') return (zoned.year * 12 + zoned.month) * 31 + zoned.day;
  return zoned.round({ smallestUnit: unit, roundingMode: 'floor' }).epochMilliseconds;
}

describe.each(ZONES)('around the changes of offset in %s', (timeZone) => {
  const change = fc.constantFrom(...changesIn(timeZone));
  const zoned = (ms) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(timeZone);

  test.each(['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'])(
    'instants tie within a %s, as Temporal has it',
    (unit) => {
      const order = time({ timeZone, unit });
      fc.assert(
        fc.property(change, shift, shift, (at, x, y) => {
          const [a, b] = [at + x, at + y].map((ms) => unitOf(zoned(ms), unit));
          expect(order(at + x, new Date(at + y))).toBe(Math.sign(a - b));
        }),
        { numRuns: 60 },
      );
    },
  );

  test('a time with no offset is read as Temporal reads it', () => {
    const order = time({ timeZone });
    fc.assert(
      fc.property(change, shift, (at, milliseconds) => {
        const clock = zoned(at).toPlainDateTime().add({ milliseconds });
        const text = String(clock);
        expectGroups(order, [[clock.toZonedDateTime(timeZone), clock, text, text.toLowerCase()]]);
        const day = clock.toPlainDate();
        expectGroups(order, [[day.toZonedDateTime(timeZone), day, String(day)]]);
      }),
    );
  });
});

test('a day in a zone holds its instants and its date', () => {
  expectGroups(time({ unit: 'day', timeZone: 'America/New_York' }), [
    ['-infinity'],
    [-8.64e15],
    ['2031-03-04T04:59:59.999999999Z'],
    ['2031-03-05T03:00Z', '2031-03-04T15:00Z', '2031-03-04'],
    ['2031-03-05T05:00Z'],
    ['+999999-01-01'],
    ['infinity'],
    [null, ''],
  ]);
});

test('a year and a month begin in the zone', () => {
  for (const unit of ['year', 'month']) {
    expectGroups(time({ unit, timeZone: 'Asia/Tokyo' }), [
      ['-000001-12-31'],
      ['2030-12-31T14:59:59Z', '2030-12'],
      ['2030-12-31T15:00Z', '2031-01-31'],
      ['+999999-01-01'],
    ]);
  }
});

test('by day, then by name', () => {
  const rows = [
    { id: 1, at: '2031-03-04T09:00Z', name: 'b' },
    { id: 2, at: '2031-03-05T01:00Z', name: 'a' },
    { id: 3, at: '2031-03-04T23:00Z', name: 'a' },
  ];
  expect(ids(toSorted(rows, by('at', time({ unit: 'day' })).thenBy('name')))).toEqual([3, 1, 2]);
});
