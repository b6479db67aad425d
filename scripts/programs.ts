// The programs that the integration tests and the benchmark need, and that npm does not install.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

interface Program {
  /** The environment variable that can give its path. */
  variable: string;
  names: string[];
  /** The command that installs it. */
  install: string;
  /** Where to look, if not only on the `PATH`. */
  folders?: () => string[];
}

const PROGRAMS = {
  chromium: {
    variable: 'CHROMIUM',
    names: ['chromium', 'chromium-browser'],
    install: 'apt-get install chromium',
  },
  firefox: {
    variable: 'FIREFOX',
    names: ['firefox-esr', 'firefox'],
    install: 'apt-get install firefox-esr',
  },
  postgres: {
    variable: 'POSTGRES',
    names: ['postgres'],
    install: 'apt-get install postgresql',
    folders: () => [...foldersOnPath(), ...debianPostgresFolders()],
  },
  compiler: {
    variable: 'CXX',
    names: ['c++', 'g++', 'clang++'],
    install: 'apt-get install build-essential',
  },
  node24: laterNode(24),
  node26: laterNode(26),
} satisfies Record<string, Program>;

/** The path of a program. If it is not installed, the error says how to get it. */
export function findProgram(program: keyof typeof PROGRAMS): string {
  const { variable, names, install, folders: ownFolders }: Program = PROGRAMS[program];
  const folders = ownFolders?.() ?? foldersOnPath();
  const candidates = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find((each) => existsSync(each));
  if (path) return path;
  throw new Error(
    `The program ${program} was not found. Install it (${install}), or put its path in the environment variable ${variable}.`,
  );
}

function laterNode(version: number): Program {
  const folder = `.cache/node-${version}`;
  return {
    variable: `NODE_${version}`,
    names: ['node'],
    install: `micromamba create -p ./${folder} -c conda-forge nodejs=${version}`,
    folders: () => [resolve(folder, 'bin')],
  };
}

function foldersOnPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter);
}

function debianPostgresFolders(): string[] {
  const root = '/usr/lib/postgresql';
  return existsSync(root) ? readdirSync(root).map((version) => join(root, version, 'bin')) : [];
}
