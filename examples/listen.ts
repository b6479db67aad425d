import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves on loopback, at `PORT` or else a free port, and prints an address to open. */
export function listen(server: Server, path: string): void {
  server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  });
}
