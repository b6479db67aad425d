// How a real number gets from a keyset into a cursor, and from there back to SQLite.
import { by, rank } from 'thenwise';
import { cursorOf, fetchPage, toSql } from 'thenwise/query';

const options = {
  dialect: 'sqlite',
  table: 't',
  columns: { x: { nullable: false, unique: true } },
};

/** The scaled number, its low half and the scale, as the keyset has them. */
function printedBySqlite(text) {
  const scale = Math.abs(Number(text)) > 1 ? 2 ** 28 : 1;
  const [x, splitter] = [Number(text) / scale, 2 ** 27 + 1];
  return text.endsWith('Inf')
    ? `${text} 0 1`
    : `${x} ${x - (x * splitter - (x * splitter - x))} ${scale}`;
}

/** The cursor of a row whose real is exactly this text. */
async function cursorFrom(printed) {
  const row = { keyset: `keyset:${JSON.stringify([['real', printedBySqlite(printed), '']])}` };
  const page = await fetchPage(by('x'), { ...options, limit: 2, cursors: true }, () => [row]);
  return page.cursors[0];
}

function conditionAfter(after) {
  const { where, values } = toSql(by('x'), { ...options, after });
  return [where.replace(/^\(`t`.`x` > (.*)\)$/, '$1'), values];
}

test.each([
  ['0.25', '?', [0.25]],
  ['-3.0', '?', [-3]],
  ['1.0e+300', '?', [1e300]],
  ['1152921504606846976', '+CAST(? AS INTEGER)', ['1152921504606846976']],
  ['Inf', '9e999', []],
  ['-Inf', '-9e999', []],
  ['0.30000000000000004', '(? + ?)', [0.3, 2 ** -54]],
  ['-1.7976931348623157e308', '(? + ?)', [-1.79769313486231e308, -29 * 2 ** 971]],
])('the real %s from a keyset is written as %s', async (printed, sql, values) => {
  expect(conditionAfter(await cursorFrom(printed))).toEqual([sql, values]);
});

test.each([0.1 + 0.2, Infinity])('%d from JavaScript is bound as it is', (x) => {
  expect(conditionAfter(cursorOf({ x }, by('x')))).toEqual(['?', [x]]);
  expect(toSql(by('x', rank([x])), options).values).toEqual([x]);
});
