import { decimal, time } from 'thenwise';
import { expectError } from './lists';

/** For each order that reads text, a function that expects it to read a text or say that it cannot. */
export const textReaders = [
  ['time', (options) => time({ dateOrder: 'dmy', ...options })],
  ['decimal', decimal],
  ['decimal with a locale', (options) => decimal({ locale: 'fr', ...options })],
].map(([name, make]) => {
  const [strict, forgiving] = [make({}), make({ invalid: 'missing' })];
  const check = (text) => {
    if (forgiving(text, null) || !text.trim()) expect(strict(text, text)).toBe(0);
    else expectError(() => strict(text, text), RangeError, /^Cannot read/);
  };
  return [name, check];
});
