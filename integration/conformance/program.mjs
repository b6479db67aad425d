// Uses every export on varied values, and reports the results as JSON. The output must be the same
// in every engine and after every transpiler. The host provides `report`.
import * as main from 'thenwise';
import * as compiler from 'thenwise/compile';
import * as query from 'thenwise/query';
import { cases, casesWithCursors, casesWithIntl } from './cases.mjs';

/** Records which exports the cases use. */
const used = new Set();
const library = {};
for (const [name, value] of Object.entries({ ...main, ...compiler, ...query })) {
  Object.defineProperty(library, name, { get: () => (used.add(name), value) });
}

/** Keeps what JSON would lose, and writes only ASCII, which every engine can print. */
function toJson(results) {
  const replacer = (_, value) => {
    if (value === undefined) return '<undefined>';
    if (typeof value === 'bigint') return `<${value}n>`;
    return typeof value === 'number' && !Number.isFinite(value) ? `<${value}>` : value;
  };
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(results, replacer).replace(/[^ -~]/g, escape);
}

async function run(group) {
  const results = {};
  for (const [name, test] of Object.entries(group)) {
    try {
      results[name] = await test(library);
    } catch (error) {
      results[name] = { failed: `${error.name}: ${error.message}` };
    }
  }
  return results;
}

async function runAll() {
  const basic = await run(cases);
  const cursors = await run(casesWithCursors);
  const intl = await run(casesWithIntl);
  globalThis.report(toJson({ basic, cursors, intl, used: [...used].sort() }));
}

runAll();
