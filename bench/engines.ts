// Runs a part of the suite in an engine. It is bundled and minified, as a site would do.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { runInBrowser } from '../scripts/browser';
import { towns } from './datasets';
import type { PARTS, Result } from './suite';

export const ENGINES = ['Node', 'Chromium', 'Firefox', 'Bun', "Safari's engine"] as const;
export type Engine = (typeof ENGINES)[number];

const BUN = fileURLToPath(new URL('node_modules/.bin/bun', import.meta.url));

/**
 * Node and Bun resolve the build for Node. The others get the browser build, which generates no
 * code. Bun has Safari's engine, so with that build it stands in for Safari.
 */
function scriptOf(part: string, engine: Engine, nth: number): string {
  const contents = `
    import { PARTS } from './suite';
    const report = globalThis.report ?? console.log;
    report(JSON.stringify(PARTS.${part}(${JSON.stringify(towns())}, ${nth})));`;
  return buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    platform: engine === 'Node' || engine === 'Bun' ? 'node' : 'browser',
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0].text;
}

export async function runPart(
  part: keyof typeof PARTS,
  engine: Engine,
  nth = 0,
): Promise<Result[]> {
  process.stderr.write(`${part} in ${engine}\n`);
  const script = scriptOf(part, engine, nth);
  if (engine === 'Chromium') return JSON.parse(await runInBrowser('chromium', script));
  if (engine === 'Firefox') return JSON.parse(await runInBrowser('firefox', script));
  const [program, ...args] = engine === 'Node' ? [process.execPath, '--expose-gc'] : [BUN, 'run'];
  return JSON.parse(
    execFileSync(program, [...args, '-'], { input: script, stdio: 'pipe' }).toString(),
  );
}

/** Runs the everyday keys one at a time, until none is left. */
export async function runEachKey(engine: Engine): Promise<Result[]> {
  const all: Result[] = [];
  for (let nth = 0; ; nth++) {
    const results = await runPart('everyday', engine, nth);
    if (results.length === 0) return all;
    all.push(...results);
  }
}
