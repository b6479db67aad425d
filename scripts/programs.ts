// The programs that the integration tests and the benchmark need, and that npm does not install.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

interface Program {
  /** The environment variable that can give its path. */
  variable: string;
  names: string[];
  debianPackage: string;
  /** Where else to look, if it is not usually on the `PATH`. */
  folders?: () => string[];
}

const PROGRAMS = {
  chromium: {
    variable: 'CHROMIUM',
    names: ['chromium', 'chromium-browser'],
    debianPackage: 'chromium',
  },
  firefox: { variable: 'FIREFOX', names: ['firefox-esr', 'firefox'], debianPackage: 'firefox-esr' },
  postgres: {
    variable: 'POSTGRES',
    names: ['postgres'],
    debianPackage: 'postgresql',
    folders: debianPostgresFolders,
  },
  compiler: { variable: 'CXX', names: ['c++', 'g++', 'clang++'], debianPackage: 'build-essential' },
} satisfies Record<string, Program>;

/** The path of a program. If it is not installed, the error says how to get it. */
export function findProgram(program: keyof typeof PROGRAMS): string {
  const { variable, names, debianPackage, folders: otherFolders }: Program = PROGRAMS[program];
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...(otherFolders?.() ?? [])];
  const candidates = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find((each) => existsSync(each));
  if (path) return path;
  throw new Error(
    `The program ${names[0]} was not found. Install it (on Debian: apt-get install ${debianPackage}), or put its path in the environment variable ${variable}.`,
  );
}

function debianPostgresFolders(): string[] {
  const root = '/usr/lib/postgresql';
  return existsSync(root) ? readdirSync(root).map((version) => join(root, version, 'bin')) : [];
}
