import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import * as main from 'thenwise';
import * as compile from 'thenwise/compile';
import * as query from 'thenwise/query';

const ENTRIES = { thenwise: main, 'thenwise/compile': compile, 'thenwise/query': query };

export const pages = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'examples/README.md']
  .concat(readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

export const textOf = (path) => pages.find((page) => page.path === path).text;

/** A page whose blocks import the modules of another page. */
const IMPORTS_FROM = { 'database-clients': 'paging' };

export const blocks = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms)].map(({ 1: language, 2: code, index }) => {
    // A block that opens with the name of a file is a module, which the page's others may import.
    const module = /^(?:\/\/|<!--) ([\w-]+)\.(?:tsx?|vue)\b/.exec(code)?.[1];
    const line = text.slice(0, index).split('\n').length;
    const page = path.replace(/^docs\/|\.md$/g, '');
    const name = `${IMPORTS_FROM[page] ?? page}/${module ?? `${page}-${line}`}`;
    return { name, isModule: module !== undefined, language, code };
  }),
);

/** Each `@example` of the built declarations, with imports for the exports that it uses. */
const declarationFiles = readdirSync('dist/esm').filter((name) => name.endsWith('.d.ts'));
const examples = declarationFiles.flatMap((file) => {
  const text = readFileSync(`dist/esm/${file}`, 'utf8');
  // An example above a call signature, which has no name, is one of `thenBy`.
  return [...text.matchAll(/@example\n(.*?)\*\/\s*(?:declare \w+ (\w+))?/gs)].map(
    ({ 1: comment, 2: name = 'thenBy' }, at) => {
      const code = comment.replaceAll(/^ *\* ?/gm, '');
      const imports = Object.entries(ENTRIES).map(([entry, exports]) => {
        const used = Object.keys(exports).filter((word) => RegExp(`\\b${word}\\b`).test(code));
        return `import { ${used} } from '${entry}';\n`;
      });
      const script = { isModule: false, language: 'ts', code: imports.join('') + code };
      return { name: `examples/${name}-${at}`, ...script };
    },
  );
});

const isScript = ({ language }) => language !== 'sh' && language !== 'sql';
export const scripts = [...blocks.filter(isScript), ...examples];

/** Whether a block imports a package apart from this one, itself or through a module of its page. */
export function needsOtherPackages({ name, code }) {
  const imported = [...code.matchAll(/from '\.\/(.*)\.js'/g)].map(
    ([, file]) => `${dirname(name)}/${file}`,
  );
  return (
    /from '(?!thenwise|\.\/(?!prisma)|node:)/.test(code) ||
    blocks.some((block) => imported.includes(block.name) && needsOtherPackages(block))
  );
}

/** Runs the first block that holds the text, with the given packages, and returns the named values. */
export function valuesFromBlock(text, names, packages = {}) {
  const { code } = blocks.find((block) => block.code.includes(text));
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const load = new Function(
    'require',
    'exports',
    `${ts.transpile(code.replace(/^.*\/\/ throws .*/gm, ''), options)}; return { ${names} };`,
  );
  return load((name) => ENTRIES[name] ?? packages[name], {});
}

/** Turns `x; // => y` and `x; // throws E` into assertions. A claim that it cannot place is an error. */
export function withAssertions(code, language) {
  // The JavaScript blocks are CommonJS, and may need `// @ts-check` to stay on their first line.
  const assert = language === 'js' ? "void require('node:assert')" : 'assert';
  const file = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true);
  let result = code;
  for (const statement of file.statements.filter(ts.isExpressionStatement).reverse()) {
    const claim = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(statement.end));
    if (!claim) continue;
    const shown = statement.expression.getText();
    const check =
      claim[1] === '=>'
        ? `${assert}.deepStrictEqual(${shown}, ${claim[2]});`
        : `${assert}.throws(() => ${shown}, ${claim[2]});`;
    result =
      result.slice(0, statement.getStart()) + check + result.slice(statement.end + claim[0].length);
  }
  if (/\/\/ (=>|throws)/.test(result)) throw new Error(`A claim follows no statement in:\n${code}`);
  return language === 'js' ? result : `import * as assert from 'node:assert';\n${result}`;
}
