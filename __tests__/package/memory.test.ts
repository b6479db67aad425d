import { runNode } from '../support/node';

// In V8, a slice of a string keeps the whole string in memory.
test.each([
  ['2031-03-04T08:00:00.000Z', 'rows.sort(time())'],
  ['2031-03-04T08:00:00+09:00', 'toSorted(rows, time())'],
  ['Tue, 04 Mar 2031 08:00:00 GMT', 'rows.sort(time({ timeZone: "Asia/Tokyo" }))'],
  ['$1,234,567,890,123.50', 'rows.sort(decimal({ locale: "en" }))'],
  ['a name of some length', 'for (let n = 0; n < 99; n++) rows.sort(by((row) => row, text()))'],
])('after sorting slices such as %j, the text that they came from is freed', (line, sorting) => {
  const megabytes = runNode(
    `import { by, decimal, text, time, toSorted } from 'thenwise';
    const line = ${JSON.stringify(line)};
    function sortSlices() {
      const file = line.repeat(50e6 / line.length);
      const rows = Array.from({ length: 99 }, (_, n) => file.slice(n * line.length, (n + 1) * line.length));
      ${sorting};
    }
    sortSlices();
    // The engine itself keeps the last text that any pattern matched, as RegExp.input.
    /x/.test('x');
    gc();
    console.log(process.memoryUsage().heapUsed / 1e6);`,
    { flags: ['--expose-gc', '--no-concurrent-recompilation'] },
  );
  expect(megabytes).toBeLessThan(25);
});

test('a key of a megabyte, in the most parts allowed, fits in a small heap', () => {
  const source = `
    import { by } from 'thenwise';
    import { compile } from 'thenwise/compile';
    const key = Array(100).fill('x'.repeat(10_000)).join('.');
    console.log(compile(by(key))({ [key]: 2 }, { [key]: 1 }));`;
  expect(runNode(source, { flags: ['--max-old-space-size=100'] })).toBe(1);
});
