import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import pg from 'pg';
import { startPostgres } from '../../scripts/postgres';

/** A PostgreSQL in this process, which also speaks the wire protocol on the loopback address. */
export async function servePglite() {
  const db = await PGlite.create({ extensions: { citext } });
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 50 });
  await server.start();
  const url = `postgres://postgres@${server.getServerConn()}/postgres`;
  return { db, url, stop: () => server.stop().then(() => db.close()) };
}

/** A real PostgreSQL server, with a `db` that has the `exec` and `query` of PGlite. */
export async function servePostgres() {
  const { url, stop } = await startPostgres();
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  const query = (text, values) => client.query(text, values);
  return { db: { exec: query, query }, url, stop: () => client.end().then(stop) };
}

/** Both servers, as the cases of a `describe.each`. */
export const SERVERS = [
  ['PostgreSQL', servePostgres],
  ['PGlite', servePglite],
];
