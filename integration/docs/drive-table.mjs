// Clicks the headers of the React table in docs/grids.md, and prints the names after each click,
// and the rows after each shift-click. It also prints what React stores if it is given a comparator
// as state.
import { pathToFileURL } from 'node:url';
import { by } from 'thenwise';
import { element } from './dom.mjs';
import { names, users } from './users.mjs';

const { act, createElement, useState } = await import('react');
const { createRoot } = await import('react-dom/client');
const { UserTable } = await import(pathToFileURL(process.argv[2]));
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const root = createRoot(element);

await act(async () => root.render(createElement(UserTable, { users })));
const shown = [names()];
const [name, age] = element.querySelectorAll('button');
for (const button of [name, age, age]) {
  await act(async () => button.click());
  shown.push(names());
}

// Two people are called Bo, and one of them has no age.
const namesakes = [...users, { id: 4, name: 'Bo', age: null }, { id: 5, name: 'Bo', age: 7 }];
const rows = () => [...element.querySelectorAll('tbody tr')].map((tr) => tr.textContent).join();
await act(async () => root.render(createElement(UserTable, { users: namesakes, key: 'new' })));
const withShift = [];
for (const at of [1, 1, 0]) {
  const click = new globalThis.MouseEvent('click', { bubbles: true, shiftKey: true });
  await act(async () => element.querySelectorAll('button')[at].dispatchEvent(click));
  withShift.push(rows());
}

function OrderInState() {
  const [order, setOrder] = useState(() => by('name'));
  return createElement('button', { onClick: () => setOrder(by('age')) }, String(order));
}
await act(async () => root.render(createElement(OrderInState)));
await act(async () => element.querySelector('button').click());

process.stdout.write(JSON.stringify({ shown, withShift, stored: element.textContent }), () =>
  process.exit(),
);
