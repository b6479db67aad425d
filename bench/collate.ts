// Engines differ in which way to collate is the fastest. This file also runs in browsers.
import type { CompareFn } from 'thenwise';
import { shuffled } from './data';
import { race } from './measure';

const WAYS: Record<string, CompareFn<string>> = {
  'a collator': new Intl.Collator('en').compare,
  localeCompare: (a, b) => a.localeCompare(b),
  "localeCompare with 'en'": (a, b) => a.localeCompare(b, 'en'),
};

/** Times each way on a sample of the texts. The baseline and the other libraries get the winner. */
export function fastestCollate(texts: string[]): CompareFn<string> {
  const sample = shuffled([...texts]).slice(0, 2000);
  const tasks = Object.entries(WAYS).map(([name, way]) => [name, () => sample.slice().sort(way)]);
  const times = race('Collating', Object.fromEntries(tasks));
  return WAYS[Object.keys(times).sort((a, b) => times[a] - times[b])[0]];
}
