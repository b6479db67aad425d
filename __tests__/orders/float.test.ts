import fc from 'fast-check';
import { by, EPSILON, epsilon, rounded } from 'thenwise';
import { expectError, expectGroups } from '../support/lists';

const edges = [[NaN, NaN], [-Infinity, -Infinity], [-0, 0], [Infinity, Infinity], [null]];

test.each([epsilon(), epsilon(0), epsilon(-1), epsilon(EPSILON), rounded(0.1)])(
  '0.1 + 0.2 ties with 0.3 (%#)',
  (order) => expectGroups(order, [[0.1 + 0.2, 0.3], [0.4]]),
);

test.each([epsilon(), epsilon(Infinity), epsilon({ relative: 2 }), rounded(3)])(
  'NaN, zeros and infinities order as by default (%#)',
  (order) => expectGroups(order, edges),
);

test.each([
  [0.5, 1, 1.5, 0],
  [0.5, 1, 1.5000001, -1],
  [undefined, 98.1 + 0.3, 98.4, 0],
  [undefined, 1, 1 + 2e-15, 0],
  [undefined, 1, 1 + 2e-14, -1],
  [undefined, 2 ** 52, 2 ** 52 + 1, -1],
  [undefined, 1e12, 1e12 + 0.02, -1],
  [0, 98.1 + 0.3, 98.4, -1],
  [EPSILON, 1, 1 + 2e-15, -1],
  [{ relative: 0.1 }, 90, 100, 0],
  [{ relative: 0.1 }, -89, -100, 1],
  [{ relative: 0.1 }, 0, 1e-300, -1],
  [{ relative: 0.1, absolute: 1e-9 }, 0, 1e-300, 0],
  [{ absolute: 1 }, 1e6, 1e6 + 2, -1],
  [{}, 0.1 + 0.2, 0.3, 1],
])('epsilon(%p) compares %p and %p as %p', (tolerance, a, b, expected) => {
  expect(epsilon(tolerance)(a, b)).toBe(expected);
  expect(epsilon(tolerance)(b, a)).toBe(0 - expected);
});

test('rounded ties within a step, and parts close values at its edge', () => {
  expectGroups(rounded(10), [[-5.1], [-5, -0, 4.999], [5, 14]]);
});

test.each([
  [() => epsilon(NaN), RangeError, /tolerance/],
  [() => epsilon('0.1'), TypeError, /tolerance/],
  [() => epsilon(null), TypeError, /tolerance/],
  [() => epsilon({ abs: 1 }), TypeError, /absolute, relative/],
  [() => epsilon({ absolute: NaN }), RangeError, /absolute/],
  [() => epsilon({ relative: -1 }), RangeError, /relative/],
  [() => rounded(0), RangeError, /step/],
  [() => rounded(-1), RangeError, /step/],
  [() => rounded(Infinity), RangeError, /step/],
  [() => rounded(), TypeError, /step/],
  [() => by('k', epsilon())({ k: '1' }, { k: 1 }), TypeError, /"k".*a number/],
  [() => rounded(1)(1n, 1), TypeError, /decimal/],
])('a bad argument or value is named (%#)', expectError);

test('by default, two sums of the same ten prices tie, and a cent more does not', () => {
  const sum = (cents) => cents.reduce((total, each) => total + each / 100, 0);
  fc.assert(
    fc.property(fc.array(fc.nat(1e6), { minLength: 10, maxLength: 10 }), (cents) => {
      expect(epsilon()(sum(cents), sum(cents.toReversed()))).toBe(0);
      expect(epsilon()(sum(cents), sum([...cents, 1]))).toBe(-1);
    }),
  );
});
