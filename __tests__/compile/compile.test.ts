import { by, chain, compare, epsilon, time } from 'thenwise';
import { compile } from 'thenwise/compile';
import { errorOf, expectError, expectGroups } from '../support/lists';
import { runNode } from '../support/node';

function expectSameResults(order, rows) {
  const table = (fn) => rows.map((a) => rows.map((b) => fn(a, b)));
  const compiled = compile(order);
  expect(compiled).not.toBe(order);
  expect(table(compiled)).toEqual(table(order));
}

test('it follows paths and names with dots as the order does', () => {
  const rows = [{ a: { b: { c: 1 } } }, { 'a.b': { c: 2 } }, { a: { 'b.c': 3 } }, { 'a.b.c': 0 }];
  expectSameResults(by('a.b.c'), [...rows, { a: null }, { a: 'text' }, { a: {} }, 7]);
});

test('it takes orders of bare values, plain functions and 2,000 keys', () => {
  expectSameResults(time().reversed(), [null, '', 0, '2031-03-04']);
  expectSameResults(epsilon(0.1), [1, 1.06, 1.12, NaN]);
  expectSameResults(chain(), [1, null]);
  expectGroups(
    compile((a, b) => b - a),
    [[2], [1], [null]],
  );
  const zeros = Array(2000).fill(0);
  expectSameResults(chain(...zeros.map((_, i) => by(i))), [zeros, zeros.with(1999, 1)]);
});

test.each([
  [by('k'), {}],
  [by('k', time()), 'n/a'],
  [by('k', (a, b) => a > b), 1],
  [by('k', by('x')), { x: {} }],
  [by((row) => row.k.x.y), 1],
])('it throws the errors of the order (%#)', (order, k) => {
  const { name, message } = errorOf(() => order({ k }, { k }));
  expect(errorOf(() => compile(order)({ k }, { k }))).toMatchObject({ name, message });
});

test.each(['"]; throw 1; //', "'", '`${1}`', 'a\nb\u2028', '\\', '*/', 'x."]).y', '$0', '\ud800'])(
  'the name %j stays a name',
  (name) => {
    for (const how of [undefined, time(), { name }]) {
      expectGroups(compile(by(name, how)), [[{ [name]: 1 }], [{ [name]: 2 }], [{}]]);
    }
  },
);

test('the result is a whole Comparator', () => {
  const order = compile(by('a', 'desc'));
  expect(String(order.thenBy('b'))).toBe('a desc, b asc');
  expect(compile(compare).reversed()(1, 2)).toBe(1);
  expectError(() => compile('a'), TypeError, /must be a function/);
});

test('where code generation is forbidden, it returns the order', () => {
  const source = `
    import { by } from 'thenwise';
    import { compile } from 'thenwise/compile';
    const order = by('a');
    console.log(compile(order) === order);`;
  expect(runNode(source, { flags: ['--disallow-code-generation-from-strings'] })).toBe(true);
});

test('after a refusal, it does not try again', () => {
  let fresh;
  jest.isolateModules(() => (fresh = jest.requireActual('thenwise/compile')));
  const refuse = jest.spyOn(globalThis, 'Function').mockImplementation(() => {
    throw new EvalError('refused');
  });
  try {
    expect([fresh.compile(compare), fresh.compile(compare)]).toEqual([compare, compare]);
    expect(refuse).toHaveBeenCalledTimes(1);
  } finally {
    refuse.mockRestore();
  }
});

test('a full stack is not taken for a refusal', () => {
  const source = `
    import { by } from 'thenwise';
    import { compile } from 'thenwise/compile';
    const order = by('a');
    // Compiles at every depth on the way back from an overflow.
    const dive = () => { try { dive(); } catch {} if (tries++ < 500) compile(order); };
    let tries = 0;
    dive();
    console.log(compile(order) !== order);`;
  expect(runNode(source)).toBe(true);
});
