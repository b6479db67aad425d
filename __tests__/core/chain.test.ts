import { by, chain, fromLess, nullsFirst, nullsLast, or, reversed } from 'thenwise';
import { expectError, expectGroups } from '../support/lists';

const subtract = (a, b) => a - b;

describe('chain', () => {
  test('gives the first result that is not zero, and calls no later function', () => {
    const later = jest.fn();
    expect(chain(() => 0, subtract, later)(7, 2)).toBe(1);
    expect(later).not.toHaveBeenCalled();
  });

  test('of nothing ties everything, and leaves missing rows to the next key', () => {
    expectGroups(chain(), [[1, 'a', null, undefined]]);
    expectGroups(chain().reversed(), [[1, null]]);
    expectGroups(chain().thenBy('length'), [['a'], [null]]);
  });

  test('lets the first comparator place missing rows', () => {
    expect(chain(by('a').nullsFirst(), by('b'))(null, {})).toBe(-1);
    expect(chain(by('a'), by('b').nullsFirst())(null, {})).toBe(1);
  });

  test("keeps a comparator's keys", () => {
    const order = chain(by('a'), by('b', 'desc')).thenWith(by('c')).nullsFirst();
    expect(String(order)).toBe('a asc nulls first, b desc nulls first, c asc nulls first');
  });

  test.each([
    [-0.5, -1],
    [Infinity, 1],
    [-5n, -1],
    [0n, 0],
    [-0, 0],
    [NaN, 0],
  ])('counts the result %p as %p', (result, sign) => {
    expect(chain(() => result)(1, 2)).toBe(sign);
    expect(reversed(() => result)(1, 2)).toBe(sign);
  });

  test.each([true, false, undefined, null, '1'])('refuses the result %p', (result) => {
    expectError(() => chain(() => result)(1, 2), TypeError, /must be a number.*fromLess/);
    expectError(() => by('k', () => result)({ k: 1 }, { k: 2 }), TypeError, /^Key "k"/);
  });
});

test.each([
  ['reversed', reversed(subtract), [[null, undefined], [2], [1]]],
  ['nullsFirst', nullsFirst(subtract), [[null, undefined], [1], [2]]],
  ['nullsLast', nullsLast(nullsFirst(subtract)), [[1], [2], [null, undefined]]],
  ['fromLess', fromLess((a, b) => a.length < b.length), [['b', 'c'], ['aa'], [null]]],
])('%s takes a plain function', (_, order, groups) => expectGroups(order, groups));

test('fromLess refuses a three-way function', () => {
  expectError(() => fromLess(subtract)(1, 2), TypeError, /must be a boolean/);
  expectError(() => fromLess(), TypeError, /less must be a function/);
});

test.each([
  [[], 0],
  [[0, 0n, NaN, '', false, null, undefined, 'x', 'y'], 'x'],
  [[0, -1, 1], -1],
  [[0, ''], ''],
  [[0, undefined], undefined],
  [[null, NaN], NaN],
])('or(...%p) is %p', (values, expected) => {
  expect(or(...values)).toBe(expected);
});
