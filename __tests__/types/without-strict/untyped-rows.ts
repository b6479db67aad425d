// Without `strict`, a row that nothing gives a type is `any`.
import { by, chain, text, toSorted } from 'thenwise';

declare const anyData: any;
declare const dogs: { name: string; breed: string }[];

export const byAge = by((row) => row.age).thenBy((row) => row.name, text());
export const byNames = by('a')
  .thenBy((row) => row.b)
  .thenWith((a, b) => a.c - b.c);
export const { name } = toSorted(
  anyData,
  chain().thenBy((row) => row.total),
)[0];
export const sorted = dogs.toSorted(by<{ name: string }>('name').thenWith(by('breed')));
