// Calls the Relay recipe in docs/paging.md with every combination of arguments, and prints the results.
// A cursor is shown as the id of its row.
import { pathToFileURL } from 'node:url';
import pg from 'pg';

const { connection } = await import(pathToFileURL(process.argv[2]));
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const { edges } = await connection(pool, {});
const cursorOf = (id) => id && edges.find(({ node }) => node.id === id).cursor;
const idOf = (cursor) => cursor && edges.find((edge) => edge.cursor === cursor).node.id;

const counts = [undefined, null, -1, 0, 1, 2, 6, 7];
const ids = [undefined, null, 6, 3, 1];
const combinations = counts.flatMap((first) =>
  counts.flatMap((last) =>
    ids.flatMap((after) => ids.map((before) => ({ first, last, after, before }))),
  ),
);

const results = [];
for (const given of combinations) {
  const cursors = { after: cursorOf(given.after), before: cursorOf(given.before) };
  const result = await connection(pool, { ...given, ...cursors }).then(
    ({ edges, pageInfo }) => ({
      ...pageInfo,
      ids: edges.map(({ node }) => node.id),
      startCursor: idOf(pageInfo.startCursor),
      endCursor: idOf(pageInfo.endCursor),
    }),
    ({ message }) => message,
  );
  results.push([given, result]);
}
await pool.end();
console.log(JSON.stringify(results));
