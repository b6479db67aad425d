// Clicks the headers of the Vue table in docs/grids.md, and prints the names after each click.
import { pathToFileURL } from 'node:url';
import { element } from './dom.mjs';
import { names, users } from './users.mjs';

const { createApp, nextTick } = await import('vue');
const { default: UserTable } = await import(pathToFileURL(process.argv[2]));

createApp(UserTable, { users }).mount(element);
const shown = [names()];
const [name, age] = element.querySelectorAll('button');
for (const button of [name, age, age]) {
  button.click();
  await nextTick();
  shown.push(names());
}

const prop = users.map((user) => user.name).join();
process.stdout.write(JSON.stringify({ shown, prop }), () => process.exit());
