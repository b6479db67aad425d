import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of src/, and the others that it may import. */
const imports = {
  core: [],
  orders: ['core'],
  sort: ['core'],
  collections: ['core', 'sort'],
  inspect: ['core'],
  compile: ['core'],
  query: ['core', 'sort', 'collections'],
};

function importRule([folder, allowed]) {
  const others = Object.keys(imports).filter((name) => name !== folder && !allowed.includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...others, 'index'].join('|')})(/|$)|^\\.\\.(/\\.\\.)*/?$`,
      message: `${folder} may import ${allowed.join(' and ') || 'no other folder'}.`,
    },
    { regex: '^[^.#]', message: 'The library has no dependency and no Node-only API.' },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_$' }],
    },
  },
  {
    files: ['{src,examples,bench,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(imports).map(importRule),
  {
    files: ['src/**'],
    ignores: ['src/compile/**'],
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[regex.pattern=/\\(\\?</]',
          message: 'Babel drops the names of groups, and Safari before 16.4 has no lookbehind.',
        },
        {
          selector: 'CatchClause[param=null]',
          message:
            "Look at the error: a fault of the engine must not be blamed on the user's data.",
        },
      ],
    },
  },
  { files: ['{__tests__,integration}/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
