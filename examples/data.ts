import { readFileSync } from 'node:fs';

/** Reads a JSON file of the `vega-datasets` package. */
export function dataset<T>(name: string): T {
  const file = new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8')) as T;
}
