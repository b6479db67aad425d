// The tables of compile errors in docs/types.md. The code in their cells is compiled as it stands.
import { readFileSync } from 'node:fs';
import { compileFiles } from '../support/compiler';
import { allCodeIn, codeIn, rowsOf } from '../support/markdown';

const DECLARATIONS = `
  import { auto, by, chain, epsilon, lastIf, natural, text, time, toSorted } from 'thenwise';
  import type { Comparator, CompareFn, Direction, TimeOptions } from 'thenwise';
  import { parseSort, toSql } from 'thenwise/query';
  type Row = {
    id: number;
    name: string;
    owner: { name: string };
    price: number | 'n/a';
    big: bigint;
    seen: Record<string, { at: Date }>;
  };
  type Item<V> = { value: V };
  type A = { id: number; a: string };
  type B = { id: number; b: string };
  declare class Heap<T> { constructor(order: (a: T, b: T) => number); top(): T }
  declare const rows: Row[], list: A[] | B[], anyData: any, order: Comparator<Row>;
  declare const anyString: string, anyKey: keyof Row, flag: boolean, options: TimeOptions;
  declare const keys: (keyof Row)[], input: unknown;
  export function program<T extends Row, K extends keyof T, V extends { id: number }>(
    genericKey: K,
    keyOrder: CompareFn<T[K]>,
    valueOrder: CompareFn<V>,
  ) {`.replaceAll('\n', ' ');

const cases = readFileSync('docs/types.md', 'utf8')
  .split('## The public types')[0]
  .split(/^### /m)
  .slice(1)
  .flatMap((section) => {
    const messages = allCodeIn(section.split('\n')[0]);
    const codeOf = (cells) => ({ wrong: codeIn(cells[0]), right: codeIn(cells.at(-1)) });
    return rowsOf(section).map((cells) => ({ messages, ...codeOf(cells) }));
  });

export function testManualErrors(compiler) {
  describe('the compile errors in the manual', () => {
    let errors;
    beforeAll(() => {
      const programOf = (side) =>
        [DECLARATIONS, ...cases.map((each) => `{ ${each[side]}; }`), '}'].join('\n');
      const files = { 'wrong.ts': programOf('wrong'), 'right.ts': programOf('right') };
      ({ errors } = compileFiles(compiler, 'manual', files));
    });

    test.each(cases)('$wrong matches its own heading first', (each) => {
      const line = cases.indexOf(each) + 2;
      const error = errors.filter((text) => text.includes(`wrong.ts(${line},`)).join('\n');
      const first = cases.find(({ messages }) => messages.some((text) => error.includes(text)));
      expect({ error, heading: first?.messages }).toEqual({ error, heading: each.messages });
    });

    test('every remedy compiles', () => {
      expect(cases.length).toBeGreaterThan(20);
      expect(errors.filter((text) => !text.includes('wrong.ts('))).toEqual([]);
    });
  });
}
