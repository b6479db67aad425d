// What the README's table says about each library, apart from speed.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import firstBy from 'thenby';
import { builtIn, type Contender, oursBy, peers } from './contenders';
import { printTable } from './report';

/** Bundled for a browser and minified by esbuild, then gzipped. */
function kilobytes(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return (gzipSync(outputFiles[0].text, { level: 9 }).length / 1000).toFixed(1);
}

export function sizes(): void {
  const imports = [
    ...['by', 'by, text', 'by, decimal', 'by, toSorted', 'by, time'].map(
      (names) => `{ ${names} } from 'thenwise'`,
    ),
    ...['', '/compile', '/query'].map((entry) => `* from 'thenwise${entry}'`),
  ];
  printTable(
    'Size',
    ['Import', 'kB'],
    imports.map((each) => [each, kilobytes(`export ${each}`)]),
  );
}

/** thenby treats missing values differently if it is given a name instead of a key function. */
const thenbyWithName: Contender = ([{ name, descending }]) =>
  builtIn(firstBy(name, descending ? 'desc' : 'asc'));

const LIBRARIES: Record<string, [Contender, source: string]> = {
  thenwise: [oursBy('name').comparator, "export { by } from 'thenwise'"],
  thenby: [peers.thenby, "export { firstBy } from 'thenby'"],
  'thenby, with a name': [thenbyWithName, "export { firstBy } from 'thenby'"],
  lodash: [peers.lodash, "export { default } from 'lodash/orderBy'"],
  remeda: [peers.remeda, "export { sortBy } from 'remeda'"],
  'fast-sort': [peers['fast-sort'], "export { sort } from 'fast-sort'"],
};

/** Sorts rows that hold the values, and shows the values in their new order. */
function sorted(contender: Contender, values: unknown[], descending: boolean): string {
  const sorter = contender([{ name: 'value', get: (row) => row.value, descending }])!;
  return sorter(values.map((value) => ({ value })))
    .map(({ value }) => String(value))
    .join(', ');
}

export function libraries(): void {
  printTable(
    'Each library on its default settings. The others get a key function, unless the row says otherwise',
    ['', 'kB', "'pear', null, 'fig'", '7, null, 9, descending', '8, NaN, 3'],
    Object.entries(LIBRARIES).map(([name, [contender, source]]) => [
      name,
      kilobytes(source),
      sorted(contender, ['pear', null, 'fig'], false),
      sorted(contender, [7, null, 9], true),
      sorted(contender, [8, NaN, 3], false),
    ]),
  );
}
