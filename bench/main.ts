// `npm run bench` runs every section. `npm run bench -- small hard` runs those named.
import { cpus } from 'node:os';
import { ours, peers } from './contenders';
import { building, builtAnew, daysInZone, firstRows, hardInput, memory, scaling } from './costs';
import { deepPages } from './database';
import { everydayKeys, largeInput, smallInput, timeText } from './versus';
import { otherShapes } from './workloads';

const sections: Record<string, () => unknown> = {
  everyday: everydayKeys,
  large: largeInput,
  small: smallInput,
  hard: hardInput,
  anew: builtAnew,
  time: timeText,
  days: daysInZone,
  top: firstRows,
  build: building,
  memory,
  // These two come last, because the memory that they take is slow to be freed.
  scaling,
  pages: deepPages,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in sections));
if (unknown)
  throw new Error(`No section "${unknown}"; there are ${Object.keys(sections).join(', ')}`);

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
for (const { keys, load } of otherShapes()) {
  const rows = load();
  for (const contender of Object.values({ ...peers, ...ours }))
    for (let n = 0; n < 3; n++) contender(keys)?.(rows);
}
for (const name of asked.length ? asked : Object.keys(sections)) await sections[name]();
