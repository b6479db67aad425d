// Input from outside gives a result or the documented error, and never another exception.
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { by, time } from 'thenwise';
import { paginate, parseSort, toSql } from 'thenwise/query';
import { forge } from '../support/forge';
import { orRefusal } from '../support/query';
import { textReaders } from '../support/text-readers';

const runs = { numRuns: 3000 };
const soupOf = (...words) =>
  fc.oneof(fc.string({ unit: 'binary' }), {
    weight: 5,
    arbitrary: fc.string({ unit: fc.constantFrom(...words) }),
  });

test('parseSort', () => {
  const text = soupOf(
    'a',
    'b.c',
    'b_c',
    'd,e',
    ',',
    ' ',
    '-',
    '+',
    ':',
    'asc',
    ' desc',
    ' nulls first',
  );
  const keys = fc.constantFrom('id', 'desc', 'field', 'colId', 'sort', 'sortIndex', 'constructor');
  const anything = fc.anything({
    key: keys,
    withBigInt: true,
    withNullPrototype: true,
    maxDepth: 2,
  });
  const entry = fc.dictionary(keys, fc.oneof(text, anything));
  const allowed = ['a', 'b.c', 'd,e'];
  fc.assert(
    fc.property(fc.oneof(text, anything, fc.array(fc.oneof(text, entry))), (input) => {
      const written = String(orRefusal(() => parseSort(input, allowed)) ?? '');
      expect(String(parseSort(written, allowed))).toBe(written);
    }),
    runs,
  );
});

test('the reader of cursors, with and without a good checksum', () => {
  const order = by('at', time()).thenBy('id');
  const fingerprint = crc32('[["at",1,1,"time",[]],["id",1,1,"default",[]]]');
  const tagged = fc.dictionary(
    fc.constantFrom(...'nidbt'),
    fc.oneof(soupOf('1', '9999999', '-', ',', 'NaN'), fc.jsonValue()),
    { maxKeys: 1 },
  );
  const value = fc.oneof(tagged, fc.integer(), fc.jsonValue({ maxDepth: 2 }));
  const forged = fc
    .tuple(fc.integer({ min: -1, max: 2 }), fc.tuple(value, value))
    .map((contents) => forge(fingerprint, JSON.stringify(contents)));
  const deep = fc.constant(forge(fingerprint, `[0,[1,${'['.repeat(6000)}${']'.repeat(6000)}]]`));
  const rows = [
    { at: 0, id: 'a' },
    { at: null, id: new Date(0) },
  ];
  let opened = 0;
  fc.assert(
    fc.property(
      fc.oneof({ weight: 30, arbitrary: forged }, deep, fc.base64String(), fc.anything()),
      (after) => {
        if (orRefusal(() => paginate(rows, order, { limit: 1, after }))) opened++;
        for (const dialect of ['postgres', 'sqlite']) {
          orRefusal(() =>
            toSql(order, { dialect, table: 't', after, columns: { id: { unique: true } } }),
          );
        }
      },
    ),
    runs,
  );
  expect(opened).toBeGreaterThan(100);
});

describe.each(textReaders)('%s', (_, check) => {
  test('reads text or says that it cannot', () => {
    const words = [
      '2031-03-04',
      '4 Mar 2031',
      'Tue ',
      '08:00',
      '12',
      '0',
      '345',
      ' pm',
      'gmt',
      ...'TZe+-:.,/ [(',
    ];
    fc.assert(fc.property(soupOf(...words), check), runs);
  });
});
