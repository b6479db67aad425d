import { by, explain, time } from 'thenwise';

const order = by('at', time())
  .thenBy('author', by('last').thenBy('first', 'desc'))
  .thenBy((row) => row.size, { name: 'size' })
  .thenBy((row) => row.id);

test.each([
  [{ at: 'Mar 4 2031' }, { at: 0 }, 1, 'at', ['Mar 4 2031', 0]],
  [{ author: { first: 'b' } }, { author: { first: 'a' } }, -1, 'author.first', ['b', 'a']],
  [{ author: null }, { author: {} }, 1, 'author', [null, {}]],
  [{ size: 1 }, {}, -1, 'size', [1, undefined]],
  [{ id: 1 }, { id: 2 }, -1, '<function>', [1, 2]],
  [null, {}, 1, '<row>', [null, {}]],
  [{ at: '' }, { at: null }, 0, undefined, undefined],
])('%j and %j', (a, b, result, key, values) => {
  expect(explain(a, b, order)).toEqual({ result, key, values });
});

test('a plain function is one step', () => {
  expect(explain(1, 5, (a, b) => a - b)).toEqual({ result: -1, key: '<custom>', values: [1, 5] });
});

test('a missing row is reported under the label of an order that compares whole values', () => {
  expect(explain(null, 5, (a, b) => a - b)).toEqual({
    result: 1,
    key: '<custom>',
    values: [null, 5],
  });
  expect(explain(5, undefined, time()).key).toBe('<time>');
});

test('a nested key shows a listed value as the row has it', () => {
  const nested = by('k', { using: by('length'), missing: ['?'] });
  expect(explain({ k: '?' }, { k: 'ab' }, nested)).toEqual({
    result: 1,
    key: 'k',
    values: ['?', 'ab'],
  });
});
