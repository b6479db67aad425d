import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What a user's bundler makes of an import of the built package. */
export function bundle(contents, options = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  });
  const code = outputFiles[0].text;
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}
