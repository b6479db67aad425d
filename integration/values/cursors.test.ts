import { Timestamp } from '@firebase/firestore';
import { parseDate } from '@internationalized/date';
import { Temporal } from '@js-temporal/polyfill';
import { Decimal128 } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { by, decimal, time } from 'thenwise';
import { cursorOf } from 'thenwise/query';
import { expectSameRows } from '../../__tests__/support/lists';
import { pagesOf } from '../../__tests__/support/query';

test.each([
  [
    time({ timeZone: 'Asia/Tokyo' }),
    [
      parseDate('1970-01-01'),
      Temporal.PlainTime.from('08:00'),
      new Timestamp(0, 1),
      new Timestamp(0, 2),
    ],
  ],
  [
    decimal(),
    [new Decimal(NaN), '($4.00)', new Decimal('0.01'), '9%', Decimal128.fromString('1E+400')],
  ],
])("other packages' values are paged (%#)", (how, values) => {
  const rows = values.map((k, id) => ({ k, id }));
  expectSameRows(pagesOf(rows.toReversed(), by('k', how).thenBy('id'), 1).flat(), rows);
});

test('an invalid Day.js value has the cursor of a missing one', () => {
  const order = by('k', time());
  expect(cursorOf({ k: dayjs('never') }, order)).toBe(cursorOf({ k: null }, order));
});
