// `npm run bench` runs every section. `npm run bench -- large hard` runs those named.
import { cpus } from 'node:os';
import {
  autoOnNumbers,
  building,
  daysInZone,
  firstRows,
  hardInput,
  memory,
  pinnedRows,
  scaling,
} from './costs';
import { deepPages } from './database';
import { libraries, sizes } from './libraries';
import { coldOrders, everydayKeys, largeInput, timeText } from './versus';
import { ORDERS_ON_A_PAGE, warmUp } from './warm-up';

const sections: Record<string, () => unknown> = {
  // The first two run in every engine, and the others on Node.
  everyday: everydayKeys,
  cold: coldOrders,
  large: largeInput,
  hard: hardInput,
  time: timeText,
  auto: autoOnNumbers,
  pinned: pinnedRows,
  days: daysInZone,
  top: firstRows,
  build: building,
  size: sizes,
  libraries,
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
warmUp(ORDERS_ON_A_PAGE);
for (const name of asked.length ? asked : Object.keys(sections)) await sections[name]();
