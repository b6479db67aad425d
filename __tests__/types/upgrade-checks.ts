// The upgrade steps of docs/compatibility.md for code without `strict`. The others are in upgrade-steps.ts.
import { readFileSync } from 'node:fs';
import { compileFiles } from '../support/compiler';

const programOf = (code) => `
  import { by, toSorted } from 'thenwise';
  type Row = { id: number; name: string };
  type A = { id: number; a: string };
  type B = { id: number; b: string };
  declare const list: A[] | B[];
  const helper = <T>(key: (row: T) => string) => by(key).thenBy(key);
  ${code};`;

const ONLY_NULL_CHECKS = { strict: false, strictNullChecks: true };

const UPGRADE_STEPS = [
  {
    before: "by<Row | null>('id').thenWith(helper((row) => row.name))",
    after: "by<Row>('id').thenWith(helper((row) => row.name))",
    options: ONLY_NULL_CHECKS,
  },
  { before: 'list.sort(by((row) => row.id))', after: 'list.sort(by<A | B>((row) => row.id))' },
];

/** Each sorts rows of one type by the given key function. */
const SORTS = {
  'a base class': (key) => `class Base { id = 1 }; (rows: Base[]) => rows.sort(by(${key}))`,
  object: (key) => `(rows: object[]) => rows.sort(by(${key}))`,
  unknown: (key) => `(rows: unknown[]) => toSorted(rows, by(${key}))`,
  T: (key) => `<T>(rows: T[]) => rows.sort(by(${key}))`,
};

export function testUpgradeSteps(compiler) {
  const manual = readFileSync('docs/compatibility.md', 'utf8').replaceAll('\\|', '|');

  function expectOnlyAfterToCompile(before, after, options) {
    const files = { 'before.ts': programOf(before), 'after.ts': programOf(after) };
    const { errors } = compileFiles(compiler, 'upgrade', files, options);
    expect(errors).toEqual([expect.stringContaining('before.ts(')]);
  }

  test.each(UPGRADE_STEPS)('without strict, $before becomes $after', (step) => {
    const { before, after, options = { strict: false } } = step;
    for (const code of [before, after]) expect(manual).toContain(`\`${code}\``);
    expectOnlyAfterToCompile(before, after, options);
  });

  test.each(Object.entries(SORTS))(
    'without strict, a row of %s needs an annotation',
    (type, sort) => {
      const annotated = '(row: any) => row.extra';
      expect(manual).toContain(`\`${annotated}\``);
      const options = type === 'unknown' ? ONLY_NULL_CHECKS : { strict: false };
      expectOnlyAfterToCompile(sort('(row) => row.extra'), sort(annotated), options);
    },
  );
}
