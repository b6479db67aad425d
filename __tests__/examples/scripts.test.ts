import { earthquakes } from '../support/data';
import { runExample } from '../support/node';

test('the earthquakes come most felt first', () => {
  const expected = earthquakes()
    .map(({ properties }) => properties)
    .filter(({ cdi }) => cdi !== null)
    .sort((a, b) => b.cdi - a.cdi || b.mag - a.mag || b.time - a.time)
    .map(({ time }) => new Date(time).toISOString());
  expect(runExample('earthquakes/main.ts').match(/\d{4}-\S+Z/g)).toEqual(expected.slice(0, 12));
});

test.each([
  [
    'newest-first.ts',
    `Newest first: 1,2,3,4
Reversed, so the order without a time leads: 4,3,2,1
Without a time first, and then the newest: 4,1,2,3
Urgent first, and then the newest: 3,1,2,4
`,
  ],
  ['fallbacks.ts', 'host: localhost\nretries with or: 3\nretries with ??: 0\n'],
])('%s prints its result', (file, output) => {
  expect(runExample(file)).toBe(output);
});
