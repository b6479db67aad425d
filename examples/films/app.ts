// The URL is the only state: a click writes `?sort=`, and the table is drawn from that.
import { type Comparator, toSorted } from 'thenwise';
import { parseSort, QueryError } from 'thenwise/query';
import { type Column, columns, type Film } from './columns';

const DEFAULT_SORT = '-score,title';

const fields = Object.fromEntries(columns.map(({ name, order }) => [name, order]));
const find = (selector: string): HTMLElement => document.querySelector(selector)!;

const films: Film[] = await (await fetch('movies.json')).json();
const rows = new Map(films.map((film) => [film, rowOf(film)]));
const headings = columns.map(headingOf);
let keys: { name: string; isDescending: boolean }[] = [];

find('#count').textContent = `${films.length.toLocaleString('en')} films`;
find('thead tr').append(...headings);
addEventListener('popstate', draw);
draw();

function draw(): void {
  const order = orderInUrl();
  keys = [...String(order).matchAll(/(\w+) (asc|desc)/g)].map(([, name, direction]) => ({
    name,
    isDescending: direction === 'desc',
  }));
  find('#order').textContent = String(order) || 'their place in the file';
  find('tbody').replaceChildren(...toSorted(films, order).map((film) => rows.get(film)!));
  find('main').scrollTop = 0;
  columns.forEach(({ name }, at) => mark(headings[at], placeOf(name)));
}

/** Which sort key a column is, or -1. */
function placeOf(name: string): number {
  return keys.findIndex((key) => key.name === name);
}

function orderInUrl(): Comparator<Film> {
  find('#problem').textContent = '';
  try {
    return parseSort(new URLSearchParams(location.search).get('sort') ?? DEFAULT_SORT, fields);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    find('#problem').textContent = error.message;
    return parseSort(DEFAULT_SORT, fields);
  }
}

/** A column that sorts already turns round. Unless it is being added, it then sorts alone. */
function choose(name: string, isAdded: boolean): void {
  const at = placeOf(name);
  const chosen = { name, isDescending: at >= 0 && (isAdded || at === 0) && !keys[at].isDescending };
  const next = isAdded ? keys.toSpliced(at < 0 ? keys.length : at, 1, chosen) : [chosen];
  const sort = next.map((key) => (key.isDescending ? '-' : '') + key.name).join();
  history.pushState(null, '', `?sort=${sort}`);
  draw();
}

/** ARIA allows `aria-sort` on one heading only, so the later keys are told in words. */
function mark(heading: HTMLElement, place: number): void {
  const button = heading.querySelector('button')!;
  const direction = keys[place]?.isDescending ? 'descending' : 'ascending';
  heading.ariaSort = place === 0 ? direction : null;
  button.ariaDescription = place < 0 ? null : `sort key ${place + 1}, ${direction}`;
  const arrow = direction === 'ascending' ? '▲' : '▼';
  if (place < 0) delete button.dataset.mark;
  else button.dataset.mark = keys.length > 1 ? arrow + (place + 1) : arrow;
}

function headingOf({ name, heading }: Column): HTMLElement {
  const button = Object.assign(document.createElement('button'), { textContent: heading });
  button.addEventListener('click', (event) => choose(name, event.shiftKey));
  const cell = Object.assign(document.createElement('th'), { className: name, scope: 'col' });
  cell.append(button);
  return cell;
}

function rowOf(film: Film): HTMLElement {
  const row = document.createElement('tr');
  for (const { name, show } of columns) {
    Object.assign(row.insertCell(), { className: name, textContent: show(film) });
  }
  return row;
}
