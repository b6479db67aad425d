// Writes type tests that combine each shape of row with each way of giving a key.
import { mkdirSync, writeFileSync } from 'node:fs';

/** For each kind of value: a comparator that fits, and one that is written inline. */
const KINDS = {
  text: { order: 'natural()', inline: '(a, b) => a.localeCompare(b)' },
  number: { order: 'epsilon()', inline: '(a, b) => a - b' },
  date: { order: 'time()', inline: '(a, b) => a.getTime() - b.getTime()' },
  flag: { order: 'rank([true, false])' },
};

/** `keys` maps each key to its kind. `typo` is a key that the row does not have. */
const SHAPES = {
  optional: {
    row: '{ id: number; name?: string; at?: Date | null; done?: boolean; home?: { floor: number | null } }',
    keys: { name: 'text', at: 'date', done: 'flag', 'home.floor': 'number' },
    typo: 'home.flor',
  },
  readonly: {
    row: 'Readonly<{ at: Date; tags: readonly string[]; home: { readonly city: string } }>',
    keys: { at: 'date', 'tags.0': 'text', 'tags.length': 'number', 'home.city': 'text' },
    typo: 'home.cty',
  },
  indexSignature: {
    row: '{ scores: Record<string, number>; seen: { [id: string]: Date } }',
    keys: { 'scores.maths': 'number', 'seen.today': 'date' },
    typo: 'scors.maths',
  },
  partial: {
    row: 'Partial<{ at: Date; home: { city: string } }>',
    keys: { at: 'date', 'home.city': 'text' },
  },
  dictionary: { row: 'Record<string, string>', keys: { anything: 'text' } },
  any: { row: 'any', keys: { name: 'text', 'home.floor': 'number' }, isAny: true },
  anyArray: { row: 'any[]', keys: { 2: 'number' }, isAny: true },
  anyDictionary: { row: 'Record<string, any>', keys: { name: 'text', at: 'date' }, isAny: true },
  anyEntry: { row: '[string, any]', keys: { '1.count': 'number' }, isAny: true },
  anyExtras: {
    row: '{ name: string; [extra: string]: any }',
    keys: { name: 'text', age: 'number' },
    isAny: true,
  },
  tuple: {
    row: 'readonly [name: string, at: Date, size: { bytes: number }]',
    keys: { 0: 'text', 1: 'date', '2.bytes': 'number' },
    typo: '2.byts',
  },
  union: {
    declarations: `
      type Click = { kind: 'click'; at: Date; by: { name: string } };
      type View = { kind: 'view'; at: Date; by: { name: string } | null; ms: number };`,
    row: 'Click | View',
    keys: { kind: 'text', at: 'date', 'by.name': 'text' },
    typo: 'by.nmae',
  },
  brands: {
    declarations: 'type Brand<T, Name> = T & { readonly brand: Name };',
    row: `{ id: Brand<string, 'id'>; price: { cents: Brand<number, 'cents'> } }`,
    keys: { id: 'text', 'price.cents': 'number' },
    typo: 'price.cent',
  },
  enums: {
    declarations: `enum Level { Low, High } enum Colour { Red = 'red', Blue = 'blue' }`,
    row: '{ level: Level; style: { colour: Colour } }',
    keys: { level: 'number', 'style.colour': 'text' },
    typo: 'style.color',
  },
  class: {
    declarations: `declare class Ticket {
      private secret: string;
      opened: Date;
      get title(): string;
      owner: { isAdmin: boolean };
      close(): void;
    }`,
    row: 'Ticket',
    keys: { opened: 'date', title: 'text', 'owner.isAdmin': 'flag' },
    typo: 'secret',
  },
  recursive: {
    declarations: 'interface Tree { name: string; parent?: Tree; children: Tree[] }',
    row: 'Tree',
    keys: { name: 'text', 'parent.parent.name': 'text', 'children.length': 'number' },
    typo: 'parent.nmae',
  },
  signal: {
    declarations: 'interface Signal { (): number; set(value: number): void }',
    row: '{ count: Signal; at: Date; load(): Promise<string> }',
    keys: { at: 'date' },
    typo: 'count.set',
  },
  genericRow: {
    parameters: '<T extends { at: Date; home: { city: string } }>',
    row: 'T',
    keys: { at: 'date', 'home.city': 'text' },
    typo: 'home.cty',
  },
  genericField: {
    parameters: '<V>',
    row: '{ label: string; at: Date; value: V; meta: { size: number; extra?: V }; items: V[] }',
    keys: { label: 'text', at: 'date', 'meta.size': 'number', 'items.length': 'number' },
    typo: 'meta.sze',
  },
  genericEntry: { parameters: '<V>', row: '[string, V]', keys: { 0: 'text' }, typo: '0.size' },
  genericTree: {
    declarations: 'interface Tree<V> { name: string; data: V; parent: Tree<V> | null }',
    parameters: '<V>',
    row: 'Tree<V>',
    keys: { name: 'text', 'parent.parent.name': 'text' },
    typo: 'parent.nmae',
  },
};

/** The ways that name the key, so that the compiler can check its spelling. */
const waysToName = (key, order) => [
  `by<Row>(${key})`,
  `by<Row>(${key}, auto(), 'desc')`,
  `by<Row>(${key}, ${order})`,
  `by<Row>(${key}, ${order}, 'desc')`,
  `by<Row>(${key}, { using: ${order}, nulls: 'first' })`,
  `base.thenBy(${key}, 'desc')`,
  `base.thenBy(${key}, ${order})`,
  `by(${key})`,
  `by(${key}, ${order}, 'desc').thenBy(${key})`,
  `reversed(by(${key}, ${order}))`,
  `parseSort<Row>('', [${key}])`,
  `parseSort('', [${key}])`,
];

/** A row of `any` values needs its type on the parameter of a function that returns an array. */
const waysToRead = (value, order, isAny) => [
  `chain(by((row) => ${value}), base)`,
  `by((row: Row) => ${value}, ${order})`,
  `by<Row>((row) => ${value})`,
  `by<Row>((row) => ${value}, 'desc').thenBy((row) => ${value})`,
  isAny ? `by((row: Row) => [${value}, 1])` : `by<Row>((row) => [${value}, 1])`,
  `by<Row>((row, fallback = 0) => ${value} ?? fallback)`,
  `base.thenBy((...all) => all.map((row) => ${value}), 'desc')`,
];

const WAYS_WITHOUT_TYPES = [
  'by(anyKey).thenBy(anyKey)',
  `base.thenBy(anyKey, 'desc')`,
  'by<Row>(anyKey, natural())',
  'by(JSON.stringify)',
];

function ordersOf([name, kind], isAny) {
  const { order, inline } = KINDS[kind];
  const key = /^\d+$/.test(name) ? name : `'${name}'`;
  const value = `row${name.replaceAll(/\.?([^.]+)/g, "?.['$1']")}`;
  const withInline = inline ? [`by<Row>(${key}, ${inline})`, `base.thenBy(${key}, ${inline})`] : [];
  return [...waysToName(key, order), ...withInline, ...waysToRead(value, order, isAny)];
}

function programOf({ declarations = '', parameters = '', row, keys, typo, isAny }: any) {
  const withTypes = Object.entries(keys).flatMap((key) => ordersOf(key, isAny));
  const correct = [...withTypes, ...WAYS_WITHOUT_TYPES];
  const wrong = typo ? waysToName(`'${typo}'`, 'compare') : [];
  return `
    import { auto, by, chain, compare, type Comparator, epsilon, natural, rank, reversed, time } from 'thenwise';
    import { parseSort } from 'thenwise/query';
    ${declarations}
    function program${parameters}(anyKey: any) {
      type Row = ${row};
      const rows: Row[] = [];
      const base: Comparator<Row> = chain();
      ${correct.map((order) => `rows.sort(${order});`).join('\n')}
      ${wrong.map((order) => `// @ts-expect-error\nrows.sort(${order});`).join('\n')}
    }`;
}

export function writeCombinations(folder) {
  mkdirSync(folder, { recursive: true });
  for (const [name, shape] of Object.entries(SHAPES)) {
    writeFileSync(`${folder}/${name}.ts`, programOf(shape));
  }
}
