import Big from 'big.js';
import { by, rank } from 'thenwise';
import { paginate } from 'thenwise/query';
import { expectHelpersAgree } from '../support/helpers';
import { expectAscending, expectError, expectGroups } from '../support/lists';

test('listed values come first, and the rest follow in the default order', () => {
  expectAscending(rank(new Set(['low', 'high'])), ['low', 'high', 0, 7, '__proto__', 'a', null]);
  expectAscending(
    by((x) => x, { using: rank(['b']), direction: 'desc' }),
    ['c', 'a', 'b', null],
  );
});

test('values are found as the default order ties them, and other objects by identity', () => {
  const [red, blue] = [{}, {}];
  expectGroups(rank([2, NaN, new Date(9), blue, red, 0]), [
    [2, 2n],
    [NaN],
    [new Date(9)],
    [blue],
    [red],
    [-0, 0n],
    [new Date(1)],
  ]);
});

test('ignoreCase passes over letter case and the spaces around a text', () => {
  expectGroups(rank(['low', 'High', 'straße', 7], { ignoreCase: true }), [
    ['low', ' low', 'LOW\n'],
    ['High', 'high'],
    ['straße', 'STRASSE'],
    [7],
    ['7'],
    ['lów'],
  ]);
});

test('unlisted values go first, or are an error that quotes them', () => {
  expectAscending(rank(['low', 'high'], { unlisted: 'first' }), [
    3,
    'High',
    'a',
    'low',
    'high',
    null,
  ]);
  const strict = by('k', rank(['low', 'high'], { unlisted: 'throw' }));
  expectAscending(strict, [{ k: 'low' }, { k: 'high' }, { k: null }]);
  expectError(() => strict({ k: 'High' }, { k: 'low' }), RangeError, /Key "k": .*"High"/);
});

describe('unlisted values that tie', () => {
  const others = ['a', 'z', '', 7, {}];

  test('go to their end, and are not missing values', () => {
    const first = rank(['low', 'high'], { unlisted: 'tie-first' });
    const last = rank(['low', 'high'], { unlisted: 'tie-last' });
    expectHelpersAgree(first, [others, ['low'], ['high'], [null]]);
    expectHelpersAgree(last, [['low'], ['high'], others, [null]]);
    expectGroups(last.nullsFirst(), [[null], ['low'], ['high'], others]);
    expectGroups(by(String, first, 'desc'), [['high'], ['low'], others]);
    expectGroups(rank([], { unlisted: 'tie-last' }), [others, [null]]);
  });

  test.each([
    ['tie-first', 'zax'],
    ['tie-last', 'xza'],
  ])('%s lets the next key decide, also across pages', (unlisted, expected) => {
    const rows = [...'axz'].map((s, at) => ({ s, n: [2, 0, 1][at] }));
    const order = by('s', rank(['x'], { unlisted })).thenBy('n');
    let seen = '';
    let after;
    do {
      const page = paginate(rows, order, { limit: 1, after });
      seen += page.items[0].s;
      after = page.next;
    } while (after);
    expect(seen).toBe(expected);
  });
});

test('the error for a duplicate suggests a Set, if that would help', () => {
  expect(() => rank(['a', 'b', 'a'])).toThrow('new Set(list)');
  expect(() => rank([new Date(1), new Date(1)])).toThrow(/twice$/);
  expect(() => rank(['a', 'A'], { ignoreCase: true })).toThrow(/twice$/);
});

test('the list is copied', () => {
  const list = ['b', 'a'];
  const order = rank(list);
  list.reverse();
  expect(order('b', 'a')).toBe(-1);
});

test.each([
  [() => rank(['a', 'b', 'a']), RangeError, /"a" twice/],
  [() => rank([1, 1n]), RangeError, /twice/],
  [() => rank([new Date(1), new Date(1)]), RangeError, /twice/],
  [() => rank(['a', null]), RangeError, /use nulls/],
  [() => rank(['a', ' A'], { ignoreCase: true }), RangeError, /" A" twice/],
  [() => rank(['a'], { ignoreCase: 'yes' }), TypeError, /^ignoreCase must/],
  [() => rank(['a'], { unlisted: 'skip' }), RangeError, /'first'/],
  [() => rank(['a'], { unknown: 'last' }), TypeError, /ignoreCase, unlisted/],
  [() => rank('low'), TypeError, /a list/],
  [() => rank({ low: 1 }), TypeError, /iterable/],
])('a bad list is refused (%#)', expectError);

test('a long list of objects is searched, not scanned', () => {
  let calls = 0;
  class Version {
    constructor(n) {
      this.n = n;
    }
    compareTo(other) {
      return (calls++, this.n - other.n);
    }
  }
  const order = rank(Array.from({ length: 5000 }, (_, i) => new Version((i * 37) % 5000)));
  expectAscending(
    order,
    [0, 37, 74, 1, -1].map((n) => new Version(n)),
  );
  expect(calls).toBeLessThan(5000 * 40);
});

test('objects that cannot be compared with each other share a list', () => {
  const values = () => [new Big(5), new Date(1), [2], new Big(1)];
  expectAscending(rank(values()), values());
  expectAscending(rank([new Date(1), new Date(0)]), [new Date(1), new Date(0), new Big(1)]);
  expectError(() => rank([...values(), new Big(5)]), RangeError, /twice/);
});
