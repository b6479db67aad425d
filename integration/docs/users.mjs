// The rows for the React and Vue tables, and the names that a table shows, from top to bottom.
import { element } from './dom.mjs';

export const users = [
  { id: 1, name: 'Cy', age: 30 },
  { id: 2, name: 'al', age: null },
  { id: 3, name: 'Bo', age: 41 },
];
export const names = () =>
  [...element.querySelectorAll('td:first-child')].map((td) => td.textContent).join();
