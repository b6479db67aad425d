// The server of docs/list-endpoint.md, as it stands, with a real PostgreSQL and real requests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { blocks } from '../../__tests__/docs/blocks';
import { ids } from '../../__tests__/support/lists';
import { servePostgres } from '../databases/server';

const folder = 'integration/.cache/list-endpoint';
const own = blocks.filter(({ name }) => name.startsWith('list-endpoint/'));
const codeIn = (language) => own.find((block) => block.language === language).code;

/** A second project, with ties, unassigned tickets, an unlisted status, and times in microseconds. */
const MORE_TICKETS = `
  INSERT INTO users VALUES (3, 'Émile'), (4, 'Bo');
  INSERT INTO tickets SELECT n, 'app',
    (ARRAY['zip', 'Add', 'écran', 'Bug', 'add-on'])[n % 5 + 1],
    (ARRAY['open', 'closed', 'waiting', 'spam'])[n % 4 + 1],
    n % 11 = 0, NULLIF(n % 7 % 5, 0), timestamptz '2031-03-04Z' + n * 37 % 60 * interval '300 microseconds'
  FROM generate_series(101, 160) AS n`;

const START = `
  import { server } from './server.js';
  server.on('listening', () => process.send(server.address().port));`;

let database, child, port;
beforeAll(async () => {
  database = await servePostgres();
  await database.db.exec(codeIn('sql') + MORE_TICKETS);
  mkdirSync(folder, { recursive: true });
  for (const { name, code } of own.filter(({ isModule }) => isModule))
    writeFileSync(`${folder}/${basename(name)}.ts`, code);
  writeFileSync(`${folder}/start.ts`, START);
  child = spawn(process.execPath, ['--import', 'tsx', 'start.ts'], {
    cwd: folder,
    env: { ...process.env, DATABASE_URL: database.url, PORT: '0' },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  [port] = await once(child, 'message');
}, 60_000);
afterAll(async () => {
  if (child?.kill()) await once(child, 'exit');
  await database.stop();
});

async function get(query) {
  const response = await fetch(`http://localhost:${port}/tickets?${query}`);
  return { status: response.status, ...(await response.json()) };
}

const requests = [...codeIn('sh').matchAll(/\?(.*)' +# (.*)/g)].map((match) => match.slice(1));

test.each(requests)('%s gives %s', async (query, comment) => {
  const { status, code, items = [], next, total } = await get(query);
  const parts = status === 200 ? [`ids ${ids(items).join(', ')}`] : [status, code];
  if (next) parts.push('and a cursor as next');
  if (total) parts.push(`and a total of ${total}`);
  expect(parts.join(', ')).toBe(comment);
});

test.each([
  ['', 't.id'],
  ['title', 'title COLLATE "en-x-icu"'],
  ['-assignee', 'name COLLATE "en-x-icu" DESC NULLS LAST'],
  ['status,-createdAt', "array_position('{open,waiting,closed}', status), created_at DESC"],
  ['assignee&sort=-title', 'name COLLATE "en-x-icu", title COLLATE "en-x-icu" DESC'],
])('with sort=%s, cursors both ways and page numbers show each row once', async (sort, orderBy) => {
  const { rows } = await database.db.query(`
    SELECT t.id FROM tickets AS t LEFT JOIN users ON users.id = assignee_id
    WHERE project = 'app' ORDER BY pinned DESC, ${orderBy}, t.id`);
  const query = `project=app&limit=7&sort=${sort}`;
  const pages = [await get(query)];
  while (pages.at(-1).next && pages.length < 20)
    pages.push(await get(`${query}&after=${pages.at(-1).next}`));
  expect(ids(pages.flatMap(({ items }) => items))).toEqual(ids(rows));

  for (const [at, { items, previous }] of pages.entries()) {
    expect(await get(`${query}&page=${at + 1}`)).toEqual({ status: 200, items, total: 60 });
    if (at > 0)
      expect((await get(`${query}&before=${previous}`)).items).toEqual(pages[at - 1].items);
  }
  expect(await get(`${query}&page=1000`)).toEqual({ status: 200, items: [], total: 60 });
});

test.each([
  ['sort=password&page=1', 'unknown_field'],
  ['after=nonsense', 'invalid_cursor'],
  ['limit=101', 'invalid_limit'],
  ['limit=ten&page=1', 'invalid_limit'],
  ['page=0', 'invalid_limit'],
  ['page=1.5', 'invalid_limit'],
  ['page=1001', 'invalid_limit'],
])('%s is a 400', async (query, code) => {
  expect(await get(`project=web&${query}`)).toMatchObject({ status: 400, code });
});
