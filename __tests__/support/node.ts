import { execFileSync, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Runs a module in a new process, where `thenwise` is the built package, and parses its output. */
export function runNode(source, { flags = [], env = {} } = {}) {
  const output = execFileSync(process.execPath, [...flags, '--input-type=module', '-e', source], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  return JSON.parse(output);
}

export function runExample(file) {
  return execFileSync(process.execPath, ['--import', 'tsx', `examples/${file}`], {
    encoding: 'utf8',
  });
}

/** Starts an example that serves, and gives the address that it prints. */
export async function serveExample(file) {
  const child = spawn(process.execPath, ['--import', 'tsx', `examples/${file}`], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(child.stdout))
    return { url: line, stop: () => child.kill() };
  throw new Error(`${file} ended without serving`);
}
