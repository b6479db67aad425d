// The upgrade steps of docs/compatibility.md for code without `strict`.
import { readFileSync } from 'node:fs';
import { compileFiles } from '../support/compiler';

const programOf = (code) => `
  import { by } from 'thenwise';
  type Row = { id: number; name: string };
  type A = { id: number; a: string };
  type B = { id: number; b: string };
  declare const list: A[] | B[];
  const helper = <T>(key: (row: T) => string) => by(key).thenBy(key);
  ${code};`;

const UPGRADE_STEPS = [
  {
    before: "by<Row | null>('id').thenWith(helper((row) => row.name))",
    after: "by<Row>('id').thenWith(helper((row) => row.name))",
    options: { strict: false, strictNullChecks: true },
  },
  { before: 'list.sort(by((row) => row.id))', after: 'list.sort(by<A | B>((row) => row.id))' },
];

export function testUpgradeSteps(compiler) {
  test.each(UPGRADE_STEPS)('without strict, $before becomes $after', (step) => {
    const { before, after, options = { strict: false } } = step;
    const manual = readFileSync('docs/compatibility.md', 'utf8');
    for (const code of [before, after]) expect(manual).toContain(`\`${code}\``);

    const files = { 'before.ts': programOf(before), 'after.ts': programOf(after) };
    const { errors } = compileFiles(compiler, 'upgrade', files, options);
    expect(errors).toEqual([expect.stringContaining('before.ts(')]);
  });
}
