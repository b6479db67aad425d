// Starts a real PostgreSQL server, for the integration tests and the benchmark.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram } from './programs';

export interface Postgres {
  url: string;
  stop(): Promise<void>;
}

/** PostgreSQL refuses to run as root. This is the user and group `nobody`. */
const NOBODY = 65_534;

/** It listens on the loopback address only, and keeps its data in a temporary folder. */
export async function startPostgres(): Promise<Postgres> {
  const program = findProgram('postgres');
  const folder = mkdtempSync(join(tmpdir(), 'thenwise-postgres-'));
  const isRoot = process.getuid?.() === 0;
  if (isRoot) chownSync(folder, NOBODY, NOBODY);
  const options = { cwd: folder, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  const setup = [
    '-D',
    folder,
    '-U',
    'postgres',
    '-A',
    'trust',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  ];
  execFileSync(join(dirname(program), 'initdb'), setup, options);

  const port = await freePort();
  const address = ['-h', '127.0.0.1', '-p', String(port), '-k', ''];
  const server = spawn(program, ['-D', folder, ...address, '-F'], options);
  const exited = once(server, 'exit');
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (chunk) => {
      log += chunk;
      if (log.includes('ready to accept connections')) resolve();
    });
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject);
  });

  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async stop() {
      server.kill('SIGINT');
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
