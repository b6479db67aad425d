// install.test.ts compiles and runs this beside the installed package.
import { by, time, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { paginate, parseSort } from 'thenwise/query';

// Exported, so that the compiler must be able to name their types.
export const newestFirst = compile(by('at', { using: time(), direction: 'desc' }).thenBy('id'));
export const chosen = parseSort('-id', ['id']);

const rows = [
  { id: 1, at: null },
  { id: 2, at: '2031-03-04' },
];
const firsts = [toSorted(rows, newestFirst)[0], paginate(rows, chosen, { limit: 1 }).items[0]];
console.log(firsts.map((row) => row.id).join());
