// The type tests, for any version of the compiler. `npm test` runs one, and integration/ the others.
import { readFileSync } from 'node:fs';
import { errorsIn, tsc, writeConfig } from '../support/compiler';
import { writeCombinations } from './combinations';
import { testDeclarations } from './declaration-checks';
import { writeFunctionCombinations } from './function-combinations';
import { testManualErrors } from './manual-checks';

/** Compiles files that must have no error, and returns how many types the compiler instantiated. */
export function instantiations(compiler, files, outFolder) {
  writeConfig(outFolder, files);
  const { stdout } = tsc(compiler, '-p', outFolder, '--extendedDiagnostics');
  expect(stdout).not.toContain('error TS');
  return Number(/Instantiations: +(\d+)/.exec(stdout)[1]);
}

/** Each mistake, with the words that its error must hold: they follow it in a comment. */
const mistakes = readFileSync('__tests__/types/mistakes/mistakes.ts', 'utf8')
  .split('\n')
  .flatMap((text, at) => {
    const [, needsStrict, words] = /; \/\/ (with strict: )?(.*)/.exec(text) ?? [];
    return words ? { words, needsStrict, line: at + 1 } : [];
  });

/** The line of source that an error points to. */
function lineOf(error) {
  const [, file, line] = /^(.*?)\((\d+),/.exec(error) ?? [];
  return file ? readFileSync(file, 'utf8').split('\n')[line - 1].trim() : '';
}

/** Compiles a project in both modes. A check that needs `strict` says so in its comment. */
export function testProject(compiler, project) {
  test.each([true, false])(`${project} compiles as expected with strict: %s`, (strict) => {
    const { stdout, stderr, status } = tsc(compiler, '-p', project, '--strict', `${strict}`);
    const errors = errorsIn(stdout).map((error) => ({ error, line: lineOf(error) }));
    const needsStrict = ({ line }) => /\/\/ (@ts-expect-error )?with strict/.test(line);
    expect(strict ? errors : errors.filter((each) => !needsStrict(each))).toEqual([]);
    expect({ stderr, failed: status !== 0 }).toEqual({ stderr: '', failed: errors.length > 0 });
  });
}

export function testWithoutStrict(compiler, project) {
  test(`${project} compiles in that mode`, () => {
    const { stdout, status } = tsc(compiler, '-p', project);
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });
}

/** An error of `paginate` repeats the cause for each of its two overloads, with their signatures. */
function isTooLong(error) {
  const isOfPaginate = /No overload.*OrderFor</s.test(error);
  const hasManyLines = error.split('\n').length > (isOfPaginate ? 9 : 4);
  return error.length > (isOfPaginate ? 1000 : 400) || (hasManyLines && /totl|nmae/.test(error));
}

export function testCompiler(compiler) {
  beforeAll(() => {
    writeCombinations('__tests__/types/.cache');
    writeFunctionCombinations('__tests__/types/.cache');
  });
  testProject(compiler, '__tests__/types');
  testDeclarations(compiler);
  testManualErrors(compiler);

  testWithoutStrict(compiler, '__tests__/types/without-strict');

  test.each([true, false])('each mistake gives one short error with strict: %s', (strict) => {
    const { stdout } = tsc(compiler, '-p', '__tests__/types/mistakes', '--strict', `${strict}`);
    expect(stdout).toContain("the row has no key 'totl'");
    expect(stdout).toMatch(/Argument of type '"nmae"' is not assignable to .*KeyOf</);

    // A comparator that is written where a key belongs also has untyped parameters. Without
    // `strict`, the `using` beside a bad direction is reported too.
    const errors = errorsIn(stdout.replaceAll(/^\S+\.ts/gm, ''))
      .filter((error) => !/Parameter '[ab]' implicitly has an 'any' type/.test(error))
      .filter(
        (error) => strict || !error.includes("'TextComparator' is not assignable to type 'never'"),
      );
    expect(errors).toEqual(
      mistakes
        .filter(({ needsStrict }) => strict || !needsStrict)
        .map(({ words, line }) => expect.stringMatching(RegExp(`^\\(${line},.*${words}`, 's'))),
    );
    expect(errors.filter(isTooLong)).toEqual([]);
    expect(errors.filter((error) => /\.length"|string\[\] \||\| Date/.test(error))).toEqual([]);
  });
}
