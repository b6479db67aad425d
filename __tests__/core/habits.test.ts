// Habits from other libraries that would tie every row.
import { by, firstIf, text } from 'thenwise';
import { runNode } from '../support/node';
import { expectEverySortGives, expectEverySortThrows } from '../support/sorts';

describe('a comparator as a key', () => {
  test.each([
    (a, b) => a.localeCompare(b),
    (a, b) => (a < b ? -1 : 1),
    (a, b) => (a < b ? -1 : a > b ? 1 : 0),
    new Intl.Collator('en').compare,
  ])('%s points to thenWith', (comparator) => {
    const words = ['pear', 'kiwi', 'lime'];
    expectEverySortThrows(words, () => by('length').thenBy(comparator), /thenWith/);
    expectEverySortThrows(words, () => firstIf(comparator), /thenWith/);
    const sorted = ['kiwi', 'lime', 'pear'];
    expectEverySortGives(words, () => by('length').thenWith(comparator), sorted);
  });

  test.each([
    [parseInt, ['-1', '0', '00', '1', '01', '10']],
    [(n, sign = 1) => Math.sign(n) * sign, [-5, 0, 5, 7]],
    [(n, least) => (n > (least ?? 0) ? 1 : 0), [-5, 0, 5, 7]],
    [(word, options) => (options ? options.test(word) : 1), ['b', 'a']],
  ])('%s is a key', (key, rows) => expectEverySortGives(rows, () => by(key), rows));

  test('a real key is only probed a limited number of times', () => {
    let probes = 0;
    const order = by((row, other) => (other !== undefined && probes++, 0));
    for (let row = 0; row < 1000; row++) order(row, row + 1);
    expect(probes).toBe(200);
  });
});

const MISTAKES = [
  ['-age', (age) => ({ age }), '"age"'],
  ['-owner.age', (age) => ({ owner: { age } }), '"owner"'],
  ['tags[0]', (tag) => ({ tags: [tag] }), '"tags"'],
  ['a.tags[0].name', (name) => ({ a: { tags: [{ name }] } }), '"tags"'],
  ['age', (age) => new Map([['age', age]]), 'a Map entry'],
  ['a.age', (age) => ({ a: new Map([['age', age]]) }), 'a Map entry'],
  ['a.b.age', (age) => ({ a: { b: new Map([['age', age]]) } }), 'a Map entry'],
  ['id', (id) => ({ '\ufeffid': id }), '"\\ufeffid"'],
  ['id', (id) => ({ ' id': id }), '" id"'],
  ['Avg. price', (price) => ({ ' Avg. price': price }), '" Avg. price"'],
];

describe('a property that the row lacks', () => {
  test.each(MISTAKES)('%s names what the row has (%#)', (key, rowWith, found) => {
    const rows = ['b', 'a'].map(rowWith);
    for (const how of [undefined, text(), { missing: [''] }, by('length')])
      expectEverySortThrows(rows, () => by(key, how), `but has ${found}`);
  });

  test('the build for browsers throws too, once it is hot', () => {
    const source = `
      import { by } from './dist/esm/index.js';
      const order = by('age');
      for (let calls = 0; calls < 5000; calls++) order({ age: 1 }, {});
      try { order({ age: 1 }, { ' age': 2 }); } catch (error) { console.log(JSON.stringify(error.message)); }`;
    expect(runNode(source)).toMatch('but has " age"');
  });

  test.each([
    [
      '-age',
      [
        { '-age': 1, age: 9 },
        { '-age': undefined, age: 0 },
      ],
    ],
    ['tags[0]', [{ 'tags[0]': 'a' }, { tags: [] }]],
    ['age', [{ age: 1 }, { Age: 0, 'age ': 0, has: () => true }]],
    ['age', [{ age: 1 }, new Set(['age'])]],
    ['age', [{ age: 1 }, new Map([['name', 0]])]],
    ['size', [new Map([['size', 9]]), {}]],
    ['a.b', [{ a: { b: 1 } }, { a: 'text' }]],
    ['-a', [{ '-a': 1 }, 5]],
  ])('%s is only missing in the last of %p', (key, rows) => {
    expectEverySortGives(rows.toReversed(), () => by(key), rows);
  });

  test("a row's keys are never listed", () => {
    const ownKeys = jest.fn(() => []);
    const order = by('age').thenBy('-size').thenBy('a.b');
    expect(order(new Proxy({}, { ownKeys }), new Proxy({}, { ownKeys }))).toBe(0);
    expect(ownKeys).not.toHaveBeenCalled();
  });
});
