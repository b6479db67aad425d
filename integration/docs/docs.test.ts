// The code blocks of the docs that import other packages.
import { mkdirSync, writeFileSync } from 'node:fs';
import { observable, observableRef } from 'mobx';
import { by } from 'thenwise';
import { toSql } from 'thenwise/query';
import { compileScript, parse } from 'vue/compiler-sfc';
import { blocks, needsOtherPackages, scripts } from '../../__tests__/docs/blocks';
import { node, testScripts } from '../../__tests__/docs/script-checks';
import { findProgram } from '../../scripts/programs';
import { servePostgres } from '../databases/server';
import { generatePrismaClient } from '../support/prisma';

/** What the recipes for databases expect to find. Their times differ only in the microseconds. */
const ORDERS = `
  CREATE TABLE orders (id integer PRIMARY KEY, shop text, created_at timestamptz NOT NULL);
  INSERT INTO orders
    SELECT n, 'north', timestamptz '2031-03-04Z' + n * interval '1 microsecond'
    FROM generate_series(1, 5) AS n;
  INSERT INTO orders VALUES (6, 'south', '2031-03-05Z');
  ALTER TABLE orders ADD details jsonb;
  UPDATE orders SET details = jsonb_build_object('weight', id + 7)`;

const folder = 'integration/.cache/docs';
const env = {};
let server;

beforeAll(async () => {
  generatePrismaClient('integration', 'docs/schema.prisma');
  server = await servePostgres();
  await server.db.exec(ORDERS);
  await server.db.exec(blocks.find(({ code }) => code.startsWith('CREATE TABLE users')).code);
  env.DATABASE_URL = server.url;
});
afterAll(() => server.stop());

/** Vue's own compiler turns a single-file component into TypeScript. */
function asTypeScript(block) {
  if (block.language !== 'vue') return block;
  const { descriptor } = parse(block.code);
  const { content } = compileScript(descriptor, { id: block.name, inlineTemplate: true });
  // Its output drops the type of the props, which an editor would know.
  const [, props] = /defineProps<(.*)>/.exec(block.code);
  return { ...block, language: 'ts', code: content.replace('__props: any', `__props: ${props}`) };
}

const PRISMA_7_CLIENT = './generated/prisma/client.js';
const onPrisma6 = (block) => ({
  ...block,
  code: block.code.replace(PRISMA_7_CLIENT, '@prisma/client'),
});

/** The Prisma 8 client that `prisma orm init` would write. Raw SQL needs no model, and no migration has signed this database. */
const PRISMA_8_CLIENT = `
  import { defineContract, postgres15, postgresDriver } from '@prisma/orm-postgres/contract-builder';
  import postgres from '@prisma/orm-postgres/runtime';
  const contract = defineContract({ requiredCapabilities: [...postgres15, ...postgresDriver] }, () => ({ models: {} }));
  export const db = postgres({ contract, url: process.env.DATABASE_URL!, verifyContractSignature: false });`;

/** These clients do not run on Node 20. Each is told by what its block imports. */
const NEWER_CLIENTS = [
  ['Prisma 8', "'./prisma/db.js'", findProgram('node24')],
  ['Slonik', "'slonik'", findProgram('node24')],
  ['Bun', "from 'bun'", 'integration/node_modules/.bin/bun'],
];

const ownScripts = scripts
  .filter((block) => block.isModule || needsOtherPackages(block))
  .filter(({ code }) => !NEWER_CLIENTS.some(([, imported]) => code.includes(imported)));

testScripts(folder, ownScripts.map(asTypeScript).map(onPrisma6), env);

describe('on Prisma 7', () => {
  const needed = scripts.filter(
    ({ name, code }) => name === 'paging/orders' || code.includes(PRISMA_7_CLIENT),
  );
  testScripts('integration/prisma-7/.cache/docs', needed, env, {
    addFiles: () => generatePrismaClient('integration/prisma-7', 'schema.prisma'),
  });
});

describe.each(NEWER_CLIENTS)('on %s', (client, imported, program) => {
  const own = `integration/.cache/docs-${client.replace(' ', '-')}`;
  const needed = scripts.filter(
    ({ name, code }) => name === 'paging/orders' || code.includes(imported),
  );
  function addFiles() {
    if (client !== 'Prisma 8') return;
    mkdirSync(`${own}/paging/prisma`);
    writeFileSync(`${own}/paging/prisma/db.ts`, PRISMA_8_CLIENT);
  }
  testScripts(own, needed, env, { addFiles, program });
});

test('without its cast, a key inside JSON sorts as text', async () => {
  const { rows } = await server.db.query(`SELECT details->>'weight' AS w FROM orders ORDER BY w`);
  expect(rows.map(({ w }) => w)).toEqual(['10', '11', '12', '13', '8', '9']);
});

test.each(['ag-grid', 'mui', 'tanstack'])('the recipe for %s works in that grid', async (grid) => {
  const { stdout, stderr } = await node([
    'integration/docs/drive-grid.mjs',
    grid,
    `${folder}/out/grids`,
  ]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    asc: { ids: [3, 1, 2, 4, 5], sort: 'due asc', inQuery: 'due asc' },
    desc: { ids: [1, 3, 2, 4, 5], sort: 'due desc', inQuery: 'due desc' },
  });
});

test('the recipe for TanStack Table sorts groups by their totals', async () => {
  const recipe = `${folder}/out/grids/tanstack.js`;
  const { stdout, stderr } = await node(['integration/docs/drive-groups.mjs', recipe]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(['north', 'east', 'south']);
});

test('the React table sorts when a header is clicked, and a comparator cannot be state', async () => {
  const table = `${folder}/out/grids/user-table.js`;
  const { stdout, stderr } = await node(['integration/docs/drive-table.mjs', table]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    shown: ['al,Bo,Cy', 'Cy,Bo,al', 'Cy,Bo,al', 'Bo,Cy,al'],
    withShift: ['al,Bo7,Bo41,Bo,Cy30', 'al,Bo41,Bo7,Bo,Cy30', 'Cy30,Bo41,Bo7,Bo,al'],
    stored: '-1',
  });
});

test('the Vue table sorts when a header is clicked, and keeps empty cells last', async () => {
  const table = `${folder}/out/grids/UserTable.js`;
  const { stdout, stderr } = await node(['integration/docs/drive-vue-table.mjs', table]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    shown: ['al,Bo,Cy', 'Cy,Bo,al', 'Cy,Bo,al', 'Bo,Cy,al'],
    prop: 'Cy,al,Bo',
  });
});

test('MobX wraps a comparator, unless its field is a reference', () => {
  const sqlOf = ({ order }) => toSql(order, { dialect: 'postgres', table: 't' }).orderBy;
  expect(() => sqlOf(observable({ order: by('id') }))).toThrow(TypeError);
  const kept = observable({ order: by('id') }, { order: observableRef });
  expect(sqlOf(kept)).toBe('"t"."id" ASC NULLS LAST');
});

/** The algorithms of the GraphQL Cursor Connections Specification, for the orders, newest first. */
function connectionBySpecification({ first, last, after, before }) {
  const all = [6, 5, 4, 3, 2, 1];
  const between = all.slice(after ? all.indexOf(after) + 1 : 0, before ? all.indexOf(before) : 6);
  const start = last == null ? 0 : Math.max(0, between.length - last);
  const ids = between.slice(start, first ?? undefined);
  return {
    ids,
    hasNextPage: first != null && between.length > first,
    hasPreviousPage: last != null && between.length > last,
    startCursor: ids.at(0) ?? null,
    endCursor: ids.at(-1) ?? null,
  };
}

test('the Relay recipe follows the specification, or rejects the arguments', async () => {
  const recipe = `${folder}/out/paging/connection.js`;
  const { stdout, stderr } = await node(['integration/docs/drive-connection.mjs', recipe], env);
  expect(stderr).toBe('');
  const results = JSON.parse(stdout);
  expect(results).toHaveLength(1600);
  for (const [given, result] of results) {
    const { first, last, after, before } = given;
    let expected = connectionBySpecification(given);
    if ((first ?? last) < 0) expected = expect.stringContaining('negative');
    if ((first ?? after) != null && (last ?? before) != null)
      expected = expect.stringContaining('Use first with after');
    expect([given, result]).toEqual([given, expected]);
  }
});
