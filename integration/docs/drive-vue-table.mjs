// Clicks the headers of the Vue table in docs/grids.md, and prints the names after each click.
import { pathToFileURL } from 'node:url';
import { element } from './dom.mjs';

const { createApp, nextTick } = await import('vue');
const { default: UserTable } = await import(pathToFileURL(process.argv[2]));

const users = [
  { id: 1, name: 'Cy', age: 30 },
  { id: 2, name: 'al', age: null },
  { id: 3, name: 'Bo', age: 41 },
];
const names = () =>
  [...element.querySelectorAll('td:first-child')].map((td) => td.textContent).join();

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
