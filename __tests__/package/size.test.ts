import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What a user's bundler makes of an import of the built package. */
function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const code = outputFiles[0].text;
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}

test('`by` alone is at most 3.5 kB, and holds none of `time`', () => {
  const { code, bytes } = bundle("export { by } from 'thenwise'");
  expect(bytes).toBeLessThanOrEqual(3500);
  expect(code).not.toMatch(/january|epochNanoseconds|Collator/);
});
