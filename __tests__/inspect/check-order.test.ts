import { checkOrder, compare, epsilon, rounded } from 'thenwise';
import { expectError } from '../support/lists';

const beats = { rock: 'scissors', scissors: 'paper', paper: 'rock' };
const game = (a, b) => Number(beats[b] === a) - Number(beats[a] === b);

test.each([
  ['a boolean', [1, 2], (a, b) => a > b, 'result', [1, 1], /fromLess/],
  ['no result', [1], () => undefined, 'result', [1, 1], /undefined\. Return a negative/],
  ['subtraction that meets NaN', [1, NaN], (a, b) => a - b, 'result', [1, NaN], /use compare/],
  ['never 0', [1, 2], (a, b) => (a < b ? -1 : 1), 'reflexivity', [1], /Return 0/],
  ['never negative', [1, 2], (a, b) => Number(a > b), 'antisymmetry', [1, 2], /negative/],
  ['a cycle', Object.keys(beats), game, 'transitivity', Object.keys(beats), /one rule/],
  [
    'a tolerance',
    [1, 1.06, 1.12],
    epsilon(0.1),
    'transitivity of ties',
    [1, 1.06, 1.12],
    /rounded/,
  ],
])('finds %s', (_, samples, fn, law, values, advice) => {
  expect(checkOrder(samples, fn)).toEqual([
    { law, values, message: expect.stringMatching(advice) },
  ]);
});

test('finds one bad triple among a thousand samples, in n² calls', () => {
  const samples = Array.from({ length: 1000 }, (_, i) => i);
  let calls = 0;
  const almost = (a, b) => (calls++, a + b === 1996 ? b - a : a - b);
  expect(checkOrder(samples, almost)).toMatchObject([
    { law: 'transitivity', values: [997, 998, 999] },
  ]);
  expect(calls).toBe(1_000_000);
});

test('a lawful order breaks nothing', () => {
  expect(checkOrder(new Set([1, 1.06, 1.12, NaN, null]), rounded(0.1))).toEqual([]);
  expect(checkOrder([], compare)).toEqual([]);
});

test('a bad argument is named', () => {
  expectError(() => checkOrder(compare, []), TypeError, /^samples must/);
  expectError(() => checkOrder([]), TypeError, /must be a function/);
});

test('more than 10,000 samples are refused before any is compared', () => {
  const fn = jest.fn();
  function* endless() {
    for (;;) yield 1;
  }
  for (const samples of [Array(10_001).fill(1), endless()]) {
    expectError(() => checkOrder(samples, fn), RangeError, /at most 10000 samples/);
  }
  expect(fn).not.toHaveBeenCalled();
});
