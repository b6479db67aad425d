// Serves the table of films under a policy that forbids inline and generated code.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { dataset } from '../data';
import { listen } from '../listen';

const POLICY = "default-src 'self'; script-src 'self'";

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const [app] = buildSync({
  entryPoints: [pathOf('app.ts')],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;

const files = new Map<string, [type: string, body: string]>([
  ['/', ['text/html', readFileSync(pathOf('index.html'), 'utf8')]],
  ['/style.css', ['text/css', readFileSync(pathOf('style.css'), 'utf8')]],
  ['/app.js', ['text/javascript', app.text]],
  ['/movies.json', ['application/json', JSON.stringify(dataset('movies.json'))]],
]);

const server = createServer((request, response) => {
  const file = files.get(request.url!.split('?')[0]);
  const [type, body] = file ?? ['text/plain', 'Not found'];
  const headers = { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': POLICY };
  response.writeHead(file ? 200 : 404, headers).end(body);
});

listen(server, '/');
