import { chain, toSorted } from 'thenwise';
import { runNode } from '../support/node';

test('the ESM and CommonJS copies read the keys of each other', () => {
  const source = `
    import { createRequire } from 'node:module';
    import * as esm from 'thenwise';
    const cjs = createRequire(process.cwd() + '/')('thenwise');
    let reads = 0;
    const rows = Array.from({ length: 100 }, (_, i) => (i * 37) % 100);
    const [first] = cjs.toSorted(rows, esm.by((row) => (reads++, row), 'desc'));
    let message;
    try { cjs.by('at', esm.time())({ at: 'n/a' }, {}); } catch (error) { message = error.message; }
    console.log(JSON.stringify([esm.by === cjs.by, first, reads, message]));`;
  expect(runNode(source)).toEqual([false, 99, 100, expect.stringMatching(/^Key "at"/)]);
});

test('with a comparator of the other copy, equal throws on mixed kinds', () => {
  const source = `
    import { createRequire } from 'node:module';
    import { equal } from 'thenwise';
    const { compare } = createRequire(process.cwd() + '/')('thenwise');
    try { equal(new Date(5), 9, compare); } catch (error) { console.log(JSON.stringify(error.message)); }`;
  expect(runNode(source)).toMatch('pass time()');
});

test("an unknown release's comparator acts as a plain function", () => {
  const foreign = Object.assign((a, b) => b - a, { [Symbol.for('thenwise.plan.999')]: {} });
  expect([toSorted([1, 2], foreign), String(chain(foreign))]).toEqual([[2, 1], '<custom> asc']);
});
