// The values of other packages, with those packages' own types.
import type { Timestamp as Protobuf } from '@bufbuild/protobuf/wkt';
import type { Timestamp } from '@firebase/firestore';
import type { CalendarDate, Time, ZonedDateTime } from '@internationalized/date';
import type { Temporal } from '@js-temporal/polyfill';
import type BigNumber from 'bignumber.js';
import type { Decimal128, ObjectId } from 'bson';
import type Decimal from 'decimal.js';
import type Long from 'long';
import { by, decimal, rank, time } from 'thenwise';

type Level = 'low' | 'high';
interface Row {
  id: ObjectId;
  count: Long;
  big: BigNumber;
  price: Decimal | Decimal128 | string | null;
  day: CalendarDate;
  at: Timestamp | Protobuf | ZonedDateTime | Time | Temporal.PlainTime | Temporal.PlainYearMonth;
  stored: Timestamp;
  created: Date;
  level: Level;
}
declare const rows: Row[];

rows.sort(by<Row>('id').thenBy('count').thenBy('big').thenBy('day').thenBy('day.month'));
rows.sort(by('id').thenBy('count').thenBy('big').thenBy('day').thenBy('day.month'));
rows.sort(by<Row>('price', decimal()).thenBy('big', decimal()).thenBy('count', decimal()));
rows.sort(by<Row>('at', time({ unit: 'day', timeZone: 'Asia/Tokyo' })).thenBy('day', time()));
rows.sort(by<Row>('level', rank<Level>(['low', 'high'], { ignoreCase: true, unlisted: 'throw' })));
rows.sort(by<Row>('level', [['low', 'high']].map((list) => rank(list))[0]));

// @ts-expect-error a misspelt entry
rank<Level>(['low', 'hihg']);
// @ts-expect-error a date is no decimal
by<Row>('created', decimal());
// @ts-expect-error a timestamp needs time()
rows.sort(by<Row>('stored'));
// @ts-expect-error there is no such unit
time({ unit: 'week' });
