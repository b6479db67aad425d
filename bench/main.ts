// `npm run bench` runs every section. `npm run bench -- small sorted` runs those named.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { by, top, toSorted } from 'thenwise';
import { compile } from 'thenwise/compile';
import { chart } from './chart';
import { builtIn, ourOrder, ours, peers, type Sorter, thenbyOrder } from './contenders';
import { bytesInUse, geometricMean, race, raceSorters, type Times } from './measure';
import { printTable } from './report';
import { airports, dated, isoText, large, numbers, orders, otherShapes } from './workloads';
import { shuffled, type Workload } from './workloads';

const HAND = 'hand-written';
const everyone = { ...peers, ...ours };

function sortersFor({ keys, byHand }: Workload, contenders = everyone): Record<string, Sorter> {
  const sorters: Record<string, Sorter> = { [HAND]: builtIn(byHand) };
  for (const [name, contender] of Object.entries(contenders)) {
    const sorter = contender(keys);
    if (sorter) sorters[name] = sorter;
  }
  return sorters;
}

const ratio = (times: Times, name: string): number | undefined =>
  name in times ? times[name] / times[HAND] : undefined;
const fastestPeer = (times: Times): number =>
  Math.min(...Object.keys(peers).map((name) => times[name] ?? Infinity));

function largeInput(): void {
  const results = large.map((workload) => {
    const rows = shuffled(workload.load());
    return raceSorters(workload.title, sortersFor(workload), [rows]);
  });
  const withMean = (of: (times: Times) => number | undefined): (number | undefined)[] => {
    const ratios = results.map(of);
    return [...ratios, geometricMean(ratios.filter((each) => each !== undefined))];
  };
  const header = ['', ...large.map(({ title }) => title), 'Mean'];
  const ratios = Object.keys(everyone).map((name) => [name, ...withMean((t) => ratio(t, name))]);
  printTable('Shuffled rows: time / hand-written', header, [
    ...ratios,
    [`${HAND}, ms`, ...results.map((times) => times[HAND].toFixed(0)), undefined],
  ]);
  printTable(
    'Shuffled rows: time / the fastest peer on each workload',
    header,
    Object.keys(ours).map((name) => [name, ...withMean((t) => t[name] / fastestPeer(t))]),
  );

  // A bar is a mean over the same workloads for everyone.
  const shared = results.filter((times) => Object.keys(everyone).every((name) => name in times));
  const bars = [HAND, ...Object.keys(everyone)].map((name) => ({
    label: name in ours ? `thenwise ${name}` : name,
    ratio: geometricMean(shared.map((times) => ratio(times, name)!)),
    isOurs: name in ours,
  }));
  const caption = `Geometric mean of the ${shared.length} large workloads that every library can sort. Shorter is better.`;
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), chart(bars, caption));
}

function printAgainstHand(title: string, results: [string, Times][]): void {
  printTable(
    `${title}: time / hand-written`,
    ['', 'fastest peer', ...Object.keys(ours), 'toSorted / names'],
    results.map(([label, times]) => [
      label,
      fastestPeer(times) / times[HAND],
      ...Object.keys(ours).map((name) => ratio(times, name)),
      times.toSorted / times.names,
    ]),
  );
}

function smallInput(): void {
  const results = [numbers, airports].flatMap((workload) => {
    const rows = shuffled(workload.load());
    return [10, 100, 1000].map((size): [string, Times] => {
      // Many different inputs, or the processor would learn the one by heart.
      const inputs = Array.from({ length: 10_000 / size }, (_, n) =>
        rows.slice(n * size, (n + 1) * size),
      );
      const label = `${size.toLocaleString('en')} rows:${workload.title.split(':')[1]}`;
      return [label, raceSorters(label, sortersFor(workload), inputs)];
    });
  });
  printAgainstHand('Few rows', results);
}

function sortedInput(): void {
  const results = large.map((workload): [string, Times] => {
    const rows = workload.load().sort(workload.byHand);
    return [workload.title, raceSorters(`Sorted, ${workload.title}`, sortersFor(workload), [rows])];
  });
  printAgainstHand('Rows already sorted', results);
}

function timeText(): void {
  const times = raceSorters(isoText.title, sortersFor(isoText), [shuffled(isoText.load())]);
  printAgainstHand('Text under time(), against Date.parse', [[isoText.title, times]]);
}

function topTen(): void {
  const order = ourOrder(numbers.keys, 'name');
  const sorters: Record<string, Sorter> = {
    [HAND]: (rows) => builtIn(numbers.byHand)(rows).slice(0, 10),
    top: (rows) => top(rows, 10, order),
  };
  const times = raceSorters('The first ten', sorters, [shuffled(numbers.load())]);
  printTable(
    'top(rows, 10): time / a hand-written sort and slice',
    ['', 'top'],
    [[numbers.title, ratio(times, 'top')]],
  );
}

function building(): void {
  const [first, second, third] = numbers.keys.map((key) => key.get);
  const build = (): ReturnType<typeof ourOrder> => by(first, 'desc').thenBy(second).thenBy(third);
  const hundredOf = (make: () => unknown) => () => Array.from({ length: 100 }, make);
  const tasks = {
    thenby: hundredOf(() => thenbyOrder(numbers.keys)),
    thenwise: hundredOf(build),
    compile: hundredOf(() => compile(build())),
  };
  const times = race('Building', tasks);
  printTable(
    'Building a comparator of three keys',
    ['', 'µs', '/ thenby'],
    Object.entries(times).map(([name, ms]) => [name, ms * 10, ms / times.thenby]),
  );
}

function scaling(): void {
  const order = ourOrder(dated.keys, 'name');
  const sizes = [10_000, 100_000, 1_000_000];
  const inputs = sizes.map((size) => shuffled(orders(size)));
  const raceSizes = (name: string, sorter: Sorter): (string | number)[] => {
    const tasks = inputs.map((rows) => [`${rows.length} rows`, () => sorter(rows)]);
    const [small, medium, big] = Object.values(race(`Scaling, ${name}`, Object.fromEntries(tasks)));
    return [name, medium / small, big / medium];
  };
  printTable(
    'Ten times the orders: time / time',
    ['', '10,000 to 100,000', '100,000 to 1,000,000'],
    [
      raceSizes('toSorted', (rows) => toSorted(rows, order)),
      raceSizes(HAND, builtIn(dated.byHand)),
    ],
  );
}

async function memory(): Promise<void> {
  const rows = numbers.load();
  const before = bytesInUse();
  let peak = 0;
  // Everything but the result has been allocated by the time the last key is read.
  const last = (row: { time: number }): number => ((peak ||= bytesInUse()), row.time);
  toSorted(rows, ourOrder(numbers.keys.slice(0, 2), 'name').thenBy(last));
  // The engine's background compiler holds on to what it is optimising until it is done.
  await setTimeout(200);
  printTable(
    'toSorted: extra bytes a row',
    ['', 'while sorting', 'afterwards'],
    [[numbers.title, (peak - before) / rows.length, (bytesInUse() - before) / rows.length]],
  );
}

const sections: Record<string, () => unknown> = {
  large: largeInput,
  small: smallInput,
  sorted: sortedInput,
  time: timeText,
  top: topTen,
  build: building,
  scaling,
  memory,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in sections));
if (unknown)
  throw new Error(`No section "${unknown}"; there are ${Object.keys(sections).join(', ')}`);

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
for (const { keys, load } of otherShapes()) {
  const rows = load();
  for (const contender of Object.values(everyone))
    for (let n = 0; n < 3; n++) contender(keys)?.(rows);
}
for (const name of asked.length ? asked : Object.keys(sections)) await sections[name]();
