// A library that has seen only one shape of row looks faster than it is in an application.
import { type Contender, oursBy, peers } from './contenders';
import { randomNumbers } from './data';
import type { Key, Workload } from './types';

/** About as many orders as one page of an application has. They have 20 keys in all. */
export const ORDERS_ON_A_PAGE = 8;

/** One sort of this many rows takes about 9,000 comparisons, which makes a thenwise order hot. */
const ROWS = 1000;

const collate = new Intl.Collator('en').compare;

/** Has every library sort by `count` orders, each on rows of its own shape, `times` over. */
export function warmUp(count: number, times = 3): void {
  otherShapes(count, ROWS).forEach(({ keys, load }, at) => {
    const rows = load();
    // An application declares some orders with names, and others with key functions.
    const contenders: Contender[] = Object.values({
      ...peers,
      ...oursBy(at % 4 < 2 ? 'name' : 'get'),
    });
    for (const sorter of contenders.map((contender) => contender(keys))) {
      for (let n = 0; n < times; n++) sorter?.(rows);
    }
  });
}

function otherShapes(count: number, size: number): Pick<Workload, 'keys' | 'load'>[] {
  const kinds: [value: (n: number) => unknown, order?: Partial<Key>][] = [
    [(n) => n],
    [(n) => n / 7],
    [(n) => `item ${n}`],
    [(n) => new Date(n)],
    [(n) => `Town ${n}`, { using: ({ text }) => text(), peerCompare: collate }],
    [(n) => n > 9],
    [(n) => new Date(n), { using: ({ time }) => time() }],
    [(n) => n / 3, { using: ({ epsilon }) => epsilon() }],
    [(n) => `s${n % 3}`, { using: ({ rank }) => rank(['s0', 's1', 's2']) }],
  ];
  return Array.from({ length: count }, (_, shape) => {
    const names = ['a', 'b', 'c'].slice(shape % 2).map((letter) => letter + shape);
    const random = randomNumbers(shape + 1);
    const kindAt = (at: number): (typeof kinds)[number] => kinds[(shape + at) % kinds.length];
    const field = (name: string, at: number): [string, unknown] => [
      name,
      kindAt(at)[0](Math.floor(random() * 30)),
    ];
    return {
      keys: names.map((name, at) => ({
        name,
        // Closures of one source would count as one function; an application's keys do not.
        get: new Function('row', `return row.${name}`) as Key['get'],
        descending: (shape + at) % 3 === 0,
        ...kindAt(at)[1],
      })),
      load: () => Array.from({ length: size }, () => Object.fromEntries(names.map(field))),
    };
  });
}
