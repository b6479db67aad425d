import fc from 'fast-check';
import { by, chain } from 'thenwise';
import { paginate, QueryError } from 'thenwise/query';
import { errorOf, expectSameRows } from './lists';

export function expectRefusal(action, code, message = /./) {
  const error = errorOf(action);
  expect(error).toBeInstanceOf(QueryError);
  expect(error).toMatchObject({
    name: 'QueryError',
    code,
    message: expect.stringMatching(message),
  });
}

/** Runs an action that must give a result or a `QueryError`. */
export function orRefusal(action) {
  try {
    return action();
  } catch (error) {
    expect(error).toBeInstanceOf(QueryError);
    return undefined;
  }
}

/** Walks to the end and back, and gives the pages, which must be the same both ways. */
export function pagesOf(rows, order, limit) {
  const pages = [paginate(rows.values(), order, { limit })];
  while (pages.at(-1).next) pages.push(paginate(rows, order, { limit, after: pages.at(-1).next }));
  pages.slice(1).forEach(({ previous }, at) => {
    const back = paginate(rows, order, { limit, before: previous });
    expectSameRows(back.items, pages[at].items);
    expect(back).toEqual(pages[at]);
  });
  expect(pages[0].previous).toBeUndefined();
  return pages.map((page) => page.items);
}

/** Random orders of one to four of the keys, each given as `[name, using]`, and then of `id`. */
export function ordersOf(...keys) {
  const direction = fc.constantFrom('asc', 'desc');
  const anyKey = fc
    .tuple(fc.constantFrom(...keys), direction, fc.constantFrom('first', 'last'))
    .map(([[name, using], direction, nulls]) => by(name, { using, direction, nulls }));
  return fc
    .tuple(fc.array(anyKey, { minLength: 1, maxLength: 4 }), direction)
    .map(([orders, last]) => chain(...orders).thenBy('id', last));
}
