import { execFileSync } from 'node:child_process';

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
