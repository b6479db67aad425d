import { bundle } from '../support/bundle';

test('`by` alone is at most 5.0 kB, and holds none of `time` or `firstIf`', () => {
  const { code, bytes } = bundle("export { by } from 'thenwise'");
  expect(bytes).toBeLessThanOrEqual(5000);
  expect(code.length).toBeLessThanOrEqual(20_000);
  expect(code).not.toMatch(/january|epochNanoseconds|Collator|firstIf|The test of/);
});

test('`by` with `time` is at most 11.9 kB', () => {
  expect(bundle("export { by, time } from 'thenwise'").bytes).toBeLessThanOrEqual(11_900);
});
