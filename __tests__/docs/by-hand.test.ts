// The README's table "Replacing a comparator that you have", whose cells are run as they stand, and
// the differences that docs/migrating.md names. Its line for lodash is tested in integration/docs.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as thenwise from 'thenwise';
import { expectSameRows } from '../support/lists';
import { codeIn, tableOf } from '../support/markdown';
import { runNode } from '../support/node';

const { auto, by, decimal, lastIf, rank } = thenwise;

const inReadme = tableOf(readFileSync('README.md', 'utf8'), 'You have');
const onlyInManual = [
  ['An `if` that breaks ties', "`by<Row>('cost').thenWith(lastIf((row) => row.done))`"],
  ['`a[column] < b[column]`', '`by<Row>(column, direction)`'],
];
const lines = [...inReadme.filter(([byHand]) => !byHand.startsWith('lodash')), ...onlyInManual];

/** The hand-written comparators that the table describes in words. */
const IN_WORDS = {
  'The same, after `toLowerCase()`': 'a.name.toLowerCase().localeCompare(b.name.toLowerCase())',
  'An `if` that puts some rows first, or last': `{
    if (a.pinned && !b.pinned) return -1;
    if (b.pinned && !a.pinned) return 1;
    return a.id - b.id;
  }`,
  'An `if` that breaks ties': `{
    if (a.cost !== b.cost) return a.cost - b.cost;
    if (a.done && !b.done) return 1;
    return b.done && !a.done ? -1 : 0;
  }`,
  '`a[column] < b[column]`':
    "(a[column] < b[column] ? -1 : a[column] > b[column] ? 1 : 0) * (direction === 'asc' ? 1 : -1)",
};

const VARIABLES = {
  lang: 'sv',
  options: { numeric: true },
  list: ['new', 'paid', 'new'],
  column: 'name',
  direction: 'desc',
};
const sourcesOf = ([byHand, withThenwise]) => [
  `(a, b) => ${IN_WORDS[byHand] ?? codeIn(byHand)}`,
  codeIn(withThenwise).replaceAll('<Row>', ''),
];

/** The two comparators of a line: the hand-written one, and ours. */
function comparatorsOf(line, variables = {}) {
  const scope = { ...thenwise, ...VARIABLES, ...variables };
  const body = `return [${sourcesOf(line)}]`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

const lineWith = (text) => lines.find((line) => line[1].includes(text));
const resultsOf = (text, a, b) => comparatorsOf(lineWith(text)).map((fn) => Math.sign(fn(a, b)));

const flag = fc.constantFrom(true, false, null, undefined);
const cleanRow = fc.record({
  id: fc.nat(9),
  cost: fc.constantFrom(-1, 0, 2.5, 10),
  name: fc.constantFrom('amy', 'Amy', 'Zoe', 'ärt', 'Ärt', 'item 9', 'item 10', ''),
  due: fc.constantFrom(
    '2031-03-04T00:00',
    '2031-03-04T01:00+09:00',
    'Tue, 04 Mar 2031 08:00:00 GMT',
  ),
  status: fc.constantFrom('new', 'paid', 'lost', 'other'),
  pinned: flag,
  done: flag,
});

test.each(lines.map((line) => [line[1], line]))('%s sorts clean rows as by hand', (_, line) => {
  const [byHand, order] = comparatorsOf(line);
  const rows = fc.sample(cleanRow, 200);
  expectSameRows(rows.toSorted(order), rows.toSorted(byHand));
});

describe('the differences that the manual names, as [by hand, with thenwise]', () => {
  test.each([
    ["'cost', 'desc'", { cost: null }, { cost: -1 }, [-1, 1]],
    ["'cost', 'desc'", { cost: '10' }, { cost: '9' }, [-1, 1]],
    ['ignoreCase', { name: 'Ａ' }, { name: 'a' }, [1, 0]],
    ['rank', { status: null }, { status: 'new' }, [-1, 1]],
    ['?? 0', { cost: null }, { cost: 1 }, [-1, -1]],
    ['?? 0', { cost: '10' }, { cost: '9' }, [1, -1]],
    ['column', { name: 10 }, { name: '9' }, [-1, 1]],
    ['column', { name: null }, { name: 1 }, [1, 1]],
    ['column', { name: null }, { name: -1 }, [-1, 1]],
  ])('%s, on %j and %j', (text, a, b, expected) => {
    expect(resultsOf(text, a, b)).toEqual(expected);
  });

  test('what throws', () => {
    const [localeCompare, text] = comparatorsOf(lineWith('text('));
    expect(() => localeCompare({ name: null }, { name: 'a' })).toThrow(TypeError);
    expect(text({ name: null }, { name: 'a' })).toBe(1);
    const [parse, time] = comparatorsOf(lineWith('time('));
    expect(parse({ due: 'soon' }, { due: '2031' })).toBe(NaN);
    expect(() => time({ due: 'soon' }, { due: '2031' })).toThrow(RangeError);
    expect(parse({ due: '3/4/2031' }, { due: '2031' })).toBeGreaterThan(0);
    expect(() => time({ due: '3/4/2031' }, { due: '2031' })).toThrow(/dateOrder/);
  });

  test('a language that is not set, is unknown or is malformed', () => {
    const [byHand, order] = comparatorsOf(lineWith('lang'), { lang: undefined });
    const rows = fc.sample(cleanRow, 50);
    expectSameRows(rows.toSorted(order), rows.toSorted(byHand));
    expect(() => comparatorsOf(lineWith('lang'), { lang: 'unknown' })).toThrow(RangeError);
    expect(() => 'a'.localeCompare('b', 'en_US')).toThrow(RangeError);
    expect(() => comparatorsOf(lineWith('lang'), { lang: 'en_US' })).toThrow(RangeError);
  });

  test("an ISO date alone is local midnight under 'system', and UTC for Date.parse", () => {
    const source = `
      import { time } from 'thenwise';
      const others = [new Date(2031, 2, 4), Date.parse('2031-03-04')];
      console.log(JSON.stringify(others.map((other) => time({ timeZone: 'system' })('2031-03-04', other))));`;
    expect(runNode(source, { env: { TZ: 'America/New_York' } })).toEqual([0, 1]);
  });

  test('on a Swedish machine', () => {
    const pairs = ['text(', 'ignoreCase', 'lang', 'time('].map((text) => sourcesOf(lineWith(text)));
    const source = `
      import { by, ignoreCase, text, time } from 'thenwise';
      const lang = undefined, options = {};
      const a = { name: 'zon', due: '2031-03-04T08:00' }, b = { name: 'ärt', due: '2031-03-04T07:00Z' };
      const others = [by('name', text()), by('due', time())];
      const pairs = [${pairs.map((pair) => `[${pair}]`)}, others];
      console.log(JSON.stringify(pairs.map((pair) => pair.map((fn) => Math.sign(fn(a, b))))));`;
    const env = { LC_ALL: 'sv_SE.UTF-8', TZ: 'Europe/Stockholm' };
    expect(runNode(source, { env }).map(String)).toEqual(['-1,-1', '-1,-1', '-1,-1', '0,0', '1,1']);
  });

  test('the alternatives', () => {
    expect(by('cost', decimal(), 'desc')({ cost: '10' }, { cost: '9' })).toBe(-1);
    expect(lastIf((row) => row.done).thenBy('cost')({ done: 1, cost: 1 }, { cost: 2 })).toBe(1);
    expect(rank(new Set(['new']), { unlisted: 'tie-last' })('lost', 'new')).toBe(1);
    expect(by((row) => row.cost ?? 0, decimal())({ cost: '10' }, { cost: '9' })).toBe(1);
    expect(by('cost')({ cost: null }, { cost: 1 })).toBe(1);
    expect(by('name', auto(), 'asc')({ name: 'amy' }, { name: 'Zoe' })).toBe(-1);
  });
});

test('auto reads the numbers in text, unlike localeCompare', () => {
  expect([auto()('pve-2', 'pve-10'), 'pve-2'.localeCompare('pve-10', 'en')]).toEqual([-1, 1]);
});

test('time keeps the digits beyond a millisecond, unlike Date.parse', () => {
  const [a, b] = ['2031-03-04T08:00:00.2501Z', '2031-03-04T08:00:00.2509Z'];
  expect([thenwise.time()(a, b), Date.parse(a) - Date.parse(b)]).toEqual([-1, 0]);
});
