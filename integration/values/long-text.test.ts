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
