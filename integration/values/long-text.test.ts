import { decimal } from 'thenwise';
import { textReaders } from '../../__tests__/support/text-readers';

describe.each(textReaders)('%s', (_, check) => {
  // A reader that is quadratic would need hours for these, and so would never pass.
  test.each(['0', '1', ' ', '1 ', '.', ',', '123 ', 'e', '-'])(
    'finishes a million of %j',
    (unit) => {
      const long = unit.repeat(1e6 / unit.length);
      for (const text of [long, `${long}x`, `1${long}1`, `0.1${long}1`, `1e${long}x`]) check(text);
    },
  );
});

// A reader that took quadratic time would need hours for these.
test.each([undefined, 'en', 'fr'])('a megabyte is read under the locale %s', (locale) => {
  const order = decimal({ locale, invalid: 'missing' });
  const many = (unit) => unit.repeat(2 ** 20);
  expect(order(`$${many('1')}`, `${many('1')}0 €`)).toBe(-1);
  expect(order(`$${many(' ')}1`, 1)).toBe(0);
  expect(order(`1e${many('9')}`, `1e${many('9')}8`)).toBe(-1);
  for (const unit of ['1', '0', ' ', ',', '(', '-', 'K', '\u00a0']) {
    expect(order(`1${many(unit)}x`, null)).toBe(0);
  }
});
