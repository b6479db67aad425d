import { between, by, decimal, epsilon, rank, text, time } from 'thenwise';
import { paginate, toSql } from 'thenwise/query';
import { expectError } from '../support/lists';

const TAKERS = {
  by: (options) => by('name', options),
  thenBy: (options) => by('id').thenBy('name', options),
  text: (options) => text('en', options),
  time,
  decimal,
  epsilon,
  rank: (options) => rank(['a'], options),
  between: (options) => between(1, 0, 2, options),
  paginate: (options) => paginate([], by('id'), options),
  columns: (id) => toSql(by('id'), { dialect: 'sqlite', table: 't', columns: { id } }),
};

test.each(Object.entries(TAKERS))('%s refuses a built-in object as its options', (_, take) => {
  const objects = [new Intl.Collator('en'), new Map(), new Date(), new Set(), Promise.resolve()];
  for (const object of objects) expectError(() => take(object), TypeError, /an object with any of/);
});

test('the error for a collator says what to pass instead', () => {
  const action = () => by('name', new Intl.Collator('en'));
  expectError(action, TypeError, /pass collator\.compare or text\(\)/);
});

test('class instances and objects without a prototype are options', () => {
  class Descending {
    [Symbol.toStringTag] = 'Descending';
    get direction() {
      return 'desc';
    }
  }
  const all = [new Descending(), new (class {})(), Object.create(null)];
  expect(all.map((options) => String(by('k', options)))).toEqual(['k desc', 'k asc', 'k asc']);
  expect(text('en', new Intl.Locale('en-u-kn'))('9', '10')).toBe(-1);
});
