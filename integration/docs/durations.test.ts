// The recipe for durations, as it stands on its page, with the real parse-duration.
import { valuesFromBlock } from '../../__tests__/docs/blocks';
import { bundle } from '../../__tests__/support/bundle';
import { expectError, expectGroups } from '../../__tests__/support/lists';

// The package is an ES module, and these tests are CommonJS.
const { code } = bundle("export { default } from './integration/node_modules/parse-duration'", {
  format: 'iife',
  globalName: 'loaded',
});
const packages = { 'parse-duration': new Function(`${code}; return loaded`)() };
const { byDuration } = valuesFromBlock('const byDuration', ['byDuration'], packages);

test('durations are in order, as people and programs write them', () => {
  expectGroups(byDuration, [
    ['-PT5M', '-5m'],
    ['0', '0s'],
    ['1,500 ms', '1.5s', 'PT1.5S'],
    ['1m', 'PT1M'],
    ['90 min', '1.5h', '1h 30m', '1 hour, 30 minutes', 'PT1H30M', '1:30:00'],
    ['2 hours'],
    ['P1DT2H', '26h'],
    ['P1W'],
    ['P1M', '1 month'],
    ['P1MT1M'],
    ['1y', 'P1Y'],
    ['n/a', ''],
  ]);
});

test.each(['1,5h', 'PT1,5H', '90', '2 Stunden', '2-3 days', '1 000 ms'])(
  '%s is refused',
  (text) => {
    expectError(() => byDuration(text, '1h'), RangeError, text);
  },
);
