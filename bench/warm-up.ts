// A library that has seen only one shape of row looks faster than it is in an application.
import type { Contender } from './contenders';
import { randomNumbers } from './data';
import { collate } from './everyday';
import type { Key, Workload } from './types';

/** Has each contender sort `count` tables of `size` rows, each with a shape of its own, `times` over. */
export function warmUp(contenders: Contender[], count: number, size: number, times: number): void {
  for (const { keys, load } of otherShapes(count, size)) {
    const rows = load();
    for (const contender of contenders) for (let n = 0; n < times; n++) contender(keys)?.(rows);
  }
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
