import { bundle } from '../support/bundle';
import { runNode } from '../support/node';

/** Counts the tries to generate code while an order is little used, and once several are hot. */
const useOrders = (load) => `
  import { createRequire } from 'node:module';
  let tries = 0;
  globalThis.Function = new Proxy(Function, {
    construct: (target, args) => (tries++, new target(...args)),
  });
  const { by, time } = ${load};
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, at: { day: id % 9 ? id % 77 : null } }));
  const order = by('at.day', time()).thenBy('id', 'desc');
  rows.slice(0, 100).sort(order);
  const whileCold = tries;
  const byHand = (a, b) => (a.at.day ?? 99) - (b.at.day ?? 99) || b.id - a.id;
  const expected = rows.toSorted(byHand);
  const isRight = [order, by('at.day').thenBy('id', 'desc'), by('at.day').thenBy('id', 'desc')]
    .every((each) => rows.toSorted(each).every((row, at) => row === expected[at]));
  console.log(JSON.stringify({ whileCold, tries, isRight }));`;

describe.each([
  ['import', "await import('thenwise')"],
  ['require', "createRequire(process.cwd() + '/')('thenwise')"],
])('on Node, by %s', (_, load) => {
  test('a hot order generates its body, once for each shape', () => {
    expect(runNode(useOrders(load))).toEqual({ whileCold: 0, tries: 2, isRight: true });
  });

  test('where that is forbidden, it is tried once', () => {
    const flags = ['--disallow-code-generation-from-strings'];
    expect(runNode(useOrders(load), { flags })).toEqual({ whileCold: 0, tries: 1, isRight: true });
  });
});

const EVERYTHING = "export * from 'thenwise'; export * from 'thenwise/query';";
const GENERATES = /\bFunction\(|\beval\b/;

test.each([
  { platform: 'browser' },
  { platform: 'neutral' },
  ...['browser', 'workerd', 'edge-light', 'react-native'].map((name) => ({
    platform: 'node',
    conditions: [name],
  })),
])('a bundle for %j generates code only in thenwise/compile', (options) => {
  expect(bundle(EVERYTHING, options).code).not.toMatch(GENERATES);
  expect(bundle("export * from 'thenwise/compile'", options).code).toMatch(GENERATES);
});

test('a bundle for Node generates code', () => {
  expect(bundle(EVERYTHING, { platform: 'node' }).code).toMatch(GENERATES);
});
