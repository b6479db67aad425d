// A later key can order the values that a rank does not list.
import { by, chain, natural, rank } from 'thenwise';
import { cursorOf, parseSort } from 'thenwise/query';
import { expectEverySortGives } from '../support/sorts';

const named = (...names) => names.map((name) => ({ name }));
const rows = named('r9', 'origin', 'r100', 'r10');
const originFirst = (options?) => by('name', rank(['origin'], options));
const getName = (row) => row.name;

test.each([
  [() => originFirst().thenBy('name', natural()), 'r9 r10 r100'],
  [() => chain(originFirst(), chain(), by('name', natural())), 'r9 r10 r100'],
  [() => by('name', chain(rank(['origin']), natural())), 'r9 r10 r100'],
  [() => by(getName, rank(['origin'])).thenBy(getName, natural()), 'r9 r10 r100'],
  [() => originFirst().thenBy('name', by('length')), 'r9 r10 r100'],
  [() => originFirst().thenBy('name', 'desc'), 'r9 r100 r10'],
  // In these, the rank orders its unlisted values itself.
  [() => originFirst({ unlisted: 'last' }).thenBy('name', natural()), 'r10 r100 r9'],
  [() => originFirst().thenBy('name.length'), 'r10 r100 r9'],
  [() => originFirst().thenBy('name', { using: natural(), name: 'other' }), 'r10 r100 r9'],
  [() => originFirst().thenBy('id').thenBy('name', natural()), 'r10 r100 r9'],
  [() => by(getName, rank(['origin'])).thenBy((row) => row.name, natural()), 'r10 r100 r9'],
  [() => parseSort('name', { name: originFirst() }).thenBy('name', natural()), 'r10 r100 r9'],
])('%s gives %s after the listed value', (makeOrder, names) => {
  expectEverySortGives(rows, makeOrder, named('origin', ...names.split(' ')));
});

test('a descending field of parseSort keeps its order before a tie-breaker on the same name', () => {
  const makeOrder = () => parseSort('-name', { name: originFirst() }).thenBy('name');
  expectEverySortGives(rows, makeOrder, named('r9', 'r100', 'r10', 'origin'));
});

test('the cursor is the same as where the rank keeps its order', () => {
  const kept = parseSort('name', { name: originFirst() });
  const [a, b] = [originFirst(), kept].map((first) =>
    cursorOf(rows[0], first.thenBy('name', natural())),
  );
  expect(a).toBe(b);
});
