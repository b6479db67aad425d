// Writes type tests that combine each kind of row with each way of giving a function, in TypeScript
// and in checked JavaScript. Most of the functions have no annotation, so the row must be inferred.
import { writeFileSync } from 'node:fs';

const FIELDS = 'id: number; name: string';
const TAGGED = `{ kind: 'dot'; ${FIELDS} } | { kind: 'box'; ${FIELDS}; side: number }`;

/** Each row has `id` and `name`. It is given as a type, or as an array to infer the type from. */
const KINDS_OF_ROW = {
  plain: { type: `{ ${FIELDS} }` },
  tagged: { type: TAGGED },
  untagged: { type: `{ ${FIELDS}; mail: string } | { ${FIELDS}; size: number }` },
  literal: { array: `[{ id: 1, name: 'Up' }, { id: null, name: 'Elf' }]` },
  constant: { array: `[{ id: 1, name: 'Up' }, { id: 2, name: 'Elf' }]`, isConst: true },
  nullable: { type: `{ ${FIELDS} } | null` },
  nullableTagged: { type: `${TAGGED} | undefined` },
  generic: { type: 'T', constraint: `{ ${FIELDS} }` },
  anyDictionary: { type: 'Record<string, any>', hasEveryName: true },
  anyExtras: { type: `{ ${FIELDS}; [extra: string]: any }`, hasEveryName: true },
  unknownExtras: { type: `{ ${FIELDS}; [extra: string]: unknown }`, hasEveryName: true },
};

/** Orders whose functions get the row type from the place of use. */
const INFERRED = [
  `by((row) => row.name)`,
  `by((row) => row.name, text(), 'desc')`,
  `by('id').thenBy((row) => row.name.length)`,
  `by('id').thenBy((row) => row.name, text())`,
  `by('id').thenBy(({ name }) => name, 'desc')`,
  `by('id').thenWith((a, b) => compare(a.name, b.name))`,
  `(flag ? by('id') : by('id', 'desc')).thenBy((row) => row.name)`,
  `parseSort('', ['id']).thenBy((row) => row.name)`,
  `firstIf((row) => row.name)`,
];

const WITH_TYPED_FUNCTION = [
  `by(nameOf)`,
  `by('id').thenBy(nameOf, text())`,
  `by('id').thenBy((row) => nameOf(row))`,
  `by('id').thenWith(lastIf(nameOf))`,
];

const USES = [(order) => `rows.sort(${order});`, (order) => `toSorted(rows, ${order});`];

/** In JavaScript, a parameter that nothing gives a type is `any`, even under `strict`. */
const WITHOUT_ROW_TYPE = [
  `by((person) => person.name)`,
  `by((person) => person.name, text(), 'desc')`,
  `by((person) => person.name).thenBy((person) => person.id)`,
  `by((person) => person.name).thenBy('id').reversed()`,
  `by('id').thenWith(by((person) => person.name))`,
];

const IMPORTS = `
  import { by, compare, firstIf, lastIf, text, toSorted } from 'thenwise';
  import { parseSort } from 'thenwise/query';`;

const usesOf = (orders) => orders.flatMap((order) => USES.map((use) => use(order)));

/** The misspellings show that the inferred row is not `any`, and that the names are still checked. */
function statements({ hasEveryName }) {
  const correct = usesOf([...INFERRED, ...WITH_TYPED_FUNCTION]);
  if (hasEveryName) return correct.join('\n');
  const wrongFields = INFERRED.map((order) => order.replaceAll(/\bname\b/g, 'nmae'));
  const wrongKeys = [`by('di').thenBy((row) => row.name)`, `by('di').thenBy(nameOf)`];
  return [
    ...correct,
    ...usesOf([...wrongFields, ...wrongKeys]).map(
      (use) => `// @ts-expect-error with strict\n${use}`,
    ),
  ].join('\n');
}

function typeScriptOf({ type = 'Element', array = '[{}]', isConst, constraint, ...kind }: any) {
  return `${IMPORTS}
    const list = ${array}${isConst ? ' as const' : ''};
    type Element = (typeof list)[number];
    function program${constraint ? `<T extends ${constraint}>` : ''}(
      rows: (${type})[],
      nameOf: (row: NonNullable<${type}>) => string,
      flag: boolean,
    ) {
      ${statements(kind)}
    }`;
}

function javaScriptOf({ type = 'Element', array = '[{}]', isConst, constraint, ...kind }: any) {
  return `${IMPORTS}
    const list = ${isConst ? `/** @type {const} */ (${array})` : array};
    /** @typedef {(typeof list)[number]} Element */
    /**
     * ${constraint ? `@template {${constraint}} T` : ''}
     * @param {(${type})[]} rows
     * @param {(row: NonNullable<${type}>) => string} nameOf
     * @param {boolean} flag
     */
    function program(rows, nameOf, flag) {
      ${statements(kind)}
    }`;
}

export function writeFunctionCombinations(folder) {
  for (const [name, kind] of Object.entries(KINDS_OF_ROW)) {
    writeFileSync(`${folder}/functions-${name}.ts`, typeScriptOf(kind));
    writeFileSync(`${folder}/functions-${name}-checked.js`, javaScriptOf(kind));
  }
  const exported = WITHOUT_ROW_TYPE.map((order, at) => `export const order${at} = ${order};`);
  writeFileSync(`${folder}/functions-exported.js`, [IMPORTS, ...exported].join('\n'));
}
