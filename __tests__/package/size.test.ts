import { bundle } from '../support/bundle';

test('`by` alone is at most 4.25 kB, and holds none of `time`', () => {
  const { code, bytes } = bundle("export { by } from 'thenwise'");
  expect(bytes).toBeLessThanOrEqual(4250);
  expect(code.length).toBeLessThanOrEqual(16_000);
  expect(code).not.toMatch(/january|epochNanoseconds|Collator/);
});

test('`by` with `time` is at most 10.1 kB', () => {
  expect(bundle("export { by, time } from 'thenwise'").bytes).toBeLessThanOrEqual(10_100);
});
