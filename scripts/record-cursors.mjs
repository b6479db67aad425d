// Builds a release, and adds its cursors to `__tests__/stored-cursors/cursors.json`, each with the
// page that it opens. It changes no cursor that is there. Usage: npm run record -- <tag or commit>
import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { CURSORS_FILE, idsOn, SOURCES } from '../__tests__/stored-cursors/sources.ts';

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

/** A release throws for what it lacks, such as a cursor for an unnamed key, or a format of time. */
async function secondPageOf(source, library, makeOrder) {
  try {
    const order = makeOrder(library);
    const { next: cursor } = await source.pageOf(library, order);
    return { [cursor]: idsOn(await source.pageOf(library, order, cursor)) };
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
  }
}

const [release] = process.argv.slice(2);
if (!release) throw new Error('Name the tag or the commit of a release');
const library = await buildAndLoad(release);
const stored = JSON.parse(readFileSync(CURSORS_FILE, 'utf8'));
for (const [sourceName, open] of Object.entries(SOURCES)) {
  const source = await open();
  const byOrder = (stored[sourceName] ??= {});
  for (const [name, makeOrder] of Object.entries(source.orders)) {
    const page = await secondPageOf(source, library, makeOrder);
    if (page) byOrder[name] = { ...page, ...byOrder[name] };
  }
  await source.close();
}
writeFileSync(CURSORS_FILE, `${JSON.stringify(stored, null, 2)}\n`);
