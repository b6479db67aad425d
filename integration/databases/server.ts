import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

/** A PostgreSQL in this process, which also speaks the wire protocol on the loopback address. */
export async function servePostgres() {
  const db = await PGlite.create({ extensions: { citext } });
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 50 });
  await server.start();
  const url = `postgres://postgres@${server.getServerConn()}/postgres`;
  return { db, url, stop: () => server.stop().then(() => db.close()) };
}
