// Runs a script in a real, headless browser, for the integration tests and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { findProgram } from './programs';

export type Browser = 'chromium' | 'firefox';

/** The script calls `report` with its result. An uncaught error is reported too. */
const PAGE = `<!doctype html><meta charset="utf-8"><script>
  const post = (path, body) => fetch(path, { method: 'POST', body });
  globalThis.report = (result) => post('/result', result);
  onerror = (message) => post('/error', message);
  onunhandledrejection = ({ reason }) => post('/error', reason + '\\n' + reason.stack);
</script><script type="module" src="/script.js"></script>`;

/** Without cross-origin isolation, a browser makes its clock too coarse for a benchmark. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** These keep Firefox from contacting its own services. The page is on an IP address. */
const FIREFOX_SETTINGS = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'dom.push.connection.enabled': false,
  'dom.max_script_run_time': 0,
};

function argumentsFor(browser: Browser, profile: string): string[] {
  if (browser === 'firefox') {
    const lines = Object.entries(FIREFOX_SETTINGS).map(
      ([name, value]) => `user_pref("${name}", ${value});`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join('\n'));
    return ['--headless', '--no-remote', '--profile', profile];
  }
  return [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${profile}`,
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
}

/** Serves the script on the loopback address, and returns the text that it passes to `report`. */
export async function runInBrowser(browser: Browser, script: string): Promise<string> {
  const program = findProgram(browser);
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const profile = mkdtempSync(join(tmpdir(), 'thenwise-browser-'));
  const child = spawn(program, [...argumentsFor(browser, profile), url], { stdio: 'ignore' });
  const exited = once(child, 'exit');
  try {
    return await new Promise<string>((resolve, reject) => {
      exited.then(() => reject(new Error(`${browser} ended without a result`)), reject);
      server.on('request', async (request, response) => {
        if (request.url === '/result') resolve(await text(request));
        if (request.url === '/error') reject(new Error(await text(request)));
        const [type, body] = request.url === '/script.js' ? ['javascript', script] : ['html', PAGE];
        response.writeHead(200, { ...ISOLATION, 'Content-Type': `text/${type}; charset=utf-8` });
        response.end(body);
      });
    });
  } finally {
    child.kill();
    await exited;
    server.closeAllConnections();
    server.close();
    // The browser's helper processes may still be writing there, so this may need several tries.
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
