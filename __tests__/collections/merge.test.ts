import { PassThrough, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { by, epsilon, merge, mergeAsync, toSorted } from 'thenwise';
import { dirtyOrder, dirtyRow } from '../support/dirty';
import { expectError, expectSameRows, stableSort } from '../support/lists';

async function collect(rows) {
  const all = [];
  for await (const row of rows) all.push(row);
  return all;
}

/** Yields the rows, throws one that is an error, and notes what happens to it. */
function* watched(name, rows, log) {
  try {
    for (const row of rows) {
      if (row instanceof Error) throw row;
      log.push(`${name} gives ${row}`);
      yield row;
    }
  } finally {
    log.push(`${name} closed`);
  }
}

async function* later(rows) {
  yield* rows;
}

describe.each([
  ['merge', (sources, order?) => merge(sources, order)],
  ['mergeAsync', (sources, order?) => mergeAsync(sources.map(later), order)],
])('%s', (_, run) => {
  test('is a stable sort of its sources, one after another', async () => {
    const lists = fc.array(fc.array(dirtyRow, { maxLength: 5 }), { maxLength: 7 });
    await fc.assert(
      fc.asyncProperty(dirtyOrder, lists, async (order, rows) => {
        const sources = rows.map((list) => stableSort(list, order));
        expectSameRows(await collect(run(sources, order)), stableSort(sources.flat(), order));
      }),
    );
  });

  test('holds one row a source, and closes them when left early', async () => {
    const log = [];
    const rows = run([watched('a', [1, 3, 5], log), watched('b', [2, 4], log)]);
    expect(log).toEqual([]);
    for await (const row of rows) if (row === 2) break;
    expect(log).toEqual(['a gives 1', 'b gives 2', 'a gives 3', 'a closed', 'b closed']);
  });

  test.each([
    [[2, 1], /Source 1 is out of order/],
    [[2, new Error('lost')], /lost/],
  ])('closes the rest when a source goes wrong (%#)', async (bad, message) => {
    const log = [];
    const rows = run([watched('a', [1, 9], log), watched('b', bad, log)]);
    await expect(collect(rows)).rejects.toThrow(message);
    expect(log).toEqual(expect.arrayContaining(['a closed', 'b closed']));
  });

  test('closes the rest when one fails to close', async () => {
    const log = [];
    const stuck = Object.assign(watched('a', [1], []), {
      return() {
        throw new Error('stuck');
      },
    });
    const rows = run([stuck, watched('b', [2], log)]);
    await rows.next();
    await expect(async () => rows.return()).rejects.toThrow('stuck');
    expect(log).toContain('b closed');
  });

  test('makes O(log sources) comparisons a row', async () => {
    const sources = Array.from({ length: 256 }, (_, s) =>
      Array.from({ length: 20 }, (_, i) => i * 256 + s),
    );
    let calls = 0;
    const rows = await collect(run(sources, (a, b) => (calls++, a - b)));
    expect(calls / rows.length).toBeLessThanOrEqual(2 * 8 + 2);
  });
});

test('mergeAsync asks for all first rows at once, and closes the slow when one fails', async () => {
  const log = [];
  let letSlowAnswer;
  const slowIsReady = new Promise((resolve) => (letSlowAnswer = resolve));
  async function* source(name, isReady, rows) {
    log.push(`${name} asked`);
    await isReady;
    yield* watched(name, rows, log);
  }
  const rows = mergeAsync([
    source('slow', slowIsReady, [1, 2]),
    source('bad', nextTurn(), [new Error('down')]),
    [3],
  ]);
  await expect(rows.next()).rejects.toThrow('down');
  expect(log).toEqual(['slow asked', 'bad asked', 'bad closed']);
  letSlowAnswer();
  await nextTurn();
  expect(log.slice(3)).toEqual(['slow gives 1', 'slow closed']);
});

test.each([merge, mergeAsync])('%p closes its sources before the first row too', async (run) => {
  for (const leave of [(rows) => rows.return(), (rows) => rows.throw(new Error('left'))]) {
    const source = Object.assign([1].values(), { next: jest.fn(), return: jest.fn(() => ({})) });
    await (async () => leave(run([source])))().catch((error) => expect(error.message).toBe('left'));
    expect([source.next.mock.calls.length, source.return.mock.calls.length]).toEqual([0, 1]);
  }
});

test('mergeAsync destroys a Node stream that is unread, read or idle', async () => {
  const [unread, read, idle] = [Readable.from([1, 2]), Readable.from([1, 2]), new PassThrough()];
  await mergeAsync([unread]).return();
  for await (const row of mergeAsync([read])) if (row === 1) break;
  const failing = later(watched('bad', [new Error('down')], []));
  await expect(mergeAsync([idle, failing]).next()).rejects.toThrow('down');
  expect([unread, read, idle].map((stream) => stream.destroyed)).toEqual([true, true, true]);
});

test('mergeAsync reports an error while another source never answers', async () => {
  const silent = later([new Promise(() => {})]);
  const failing = later(watched('bad', [new Error('down')], []));
  await expect(mergeAsync([silent, failing]).next()).rejects.toThrow('down');
});

test.each([merge, mergeAsync])('%p checks its arguments at once', (run) => {
  expectError(() => run(7), TypeError, /^sources must/);
  expectError(() => run([1, 2]), TypeError, /^A source must/);
  expectError(() => run([[1]], [2]), TypeError, /comparator must/);
});

test('if the order has a tolerance, the error for an unsorted source names that cause', async () => {
  const order = by('v', epsilon(0.1)).thenBy('id');
  const sorted = toSorted(
    [1, 1.06, 1.12].map((v, n) => ({ v, id: [1, 3, 2][n] })),
    order,
  );
  expect(() => [...merge([sorted], order)]).toThrow(/tolerance.*use rounded/);
  const merged = mergeAsync([sorted], order);
  await expect(Promise.all(sorted.map(() => merged.next()))).rejects.toThrow(/use rounded/);
  expect(() => [...merge([[2, 1]])]).toThrow(/sort every source/);
});

test('with a tolerance, the error first advises to sort the sources', () => {
  expect(() => [...merge([[30, 10]], epsilon(0.001))]).toThrow(/out of order; sort every source/);
});
