// Builds a release, and adds what it gives to `__tests__/released/results.json`.
// It only adds results that the file lacks. Usage: npm run record -- <tag or commit>
import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { cases, RESULTS } from '../__tests__/released/cases.ts';

const FILE = '__tests__/released/results.json';

/** The folder is inside this project, so the build finds its tools in our `node_modules`. */
async function buildAndLoad(release) {
  const folder = '.cache/release';
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', release], { maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  execSync('npm run build', { cwd: folder, stdio: 'inherit' });
  const load = (entry) => import(pathToFileURL(`${folder}/dist/esm/${entry}.js`));
  return Object.assign({}, ...(await Promise.all(['index', 'compile', 'query'].map(load))));
}

/** A release throws a `TypeError` for what it lacks, such as a cursor for an unnamed key. */
function unlessUnsupported(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
}

const [release] = process.argv.slice(2);
if (!release) throw new Error('Name the tag or the commit of a release');
const library = await buildAndLoad(release);
const results = JSON.parse(readFileSync(FILE, 'utf8'));
for (const [name, makeOrder] of Object.entries(cases)) {
  const order = unlessUnsupported(() => makeOrder(library));
  if (!order) continue;
  const stored = (results[name] ??= {});
  for (const [use, resultOf] of Object.entries(RESULTS)) {
    stored[use] ??= unlessUnsupported(() => resultOf(library, order, stored));
  }
}
writeFileSync(FILE, `${JSON.stringify(results, null, 2)}\n`);
