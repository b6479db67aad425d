// The compiler's work on large row types, as its own count of type instantiations.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { instantiations } from '../../__tests__/types/compiler-checks';
import { COMPILERS } from '../support/compilers';

const folder = 'integration/.cache/cost';

/** 80 types with 10 relations each, as an ORM would generate them. */
function generatedSchema() {
  const relation = (model, n) =>
    `relation${n}: Model${(model * 7 + n * 11 + 1) % 80}${n % 3 ? ' | null' : '[]'};`;
  const models = Array.from({ length: 80 }, (_, model) => {
    const relations = Array.from({ length: 10 }, (_, n) => relation(model, n)).join(' ');
    return `interface Model${model} { id: number; name${model}: string; at: Date; ${relations} }`;
  });
  return `import { by, time } from 'thenwise';
    ${models.join('\n')}
    by<Model0>('name0').thenBy('relation1.relation2.relation4.at', time());
    // @ts-expect-error a misspelt name
    by<Model0>('nmae0');`;
}

mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/generated.ts`, generatedSchema());

const programs = readdirSync('integration/types/large')
  .map((name) => `integration/types/large/${name}`)
  .concat(`${folder}/generated.ts`);

/** A row's own names are always checked, so a row with very many of them costs more. */
const limitOf = (program) => (program.endsWith('fhir-union.ts') ? 600_000 : 150_000);

describe.each(COMPILERS)('TypeScript %s', (_, compiler) => {
  test.each(programs)('%s compiles within its limit', (program) => {
    expect(instantiations(compiler, [resolve(program)], folder)).toBeLessThan(limitOf(program));
  });
});

test('a row of 200 fields is cheap to check', () => {
  const files = [resolve('__tests__/types/wide.ts')];
  expect(instantiations('node_modules/typescript', files, folder)).toBeLessThan(64_000);
});
