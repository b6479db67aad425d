// Sorts a real grid both ways with the columns of docs/grids.md. It prints the rows that the grid
// shows, and what `parseSort` makes of the grid's own sort state, also after a trip through a query string.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import qs from 'qs';
import { parseSort } from 'thenwise/query';
import { element } from './dom.mjs';

const rows = [
  { id: 1, due: '2031-03-04T08:00Z' },
  { id: 2, due: null },
  { id: 3, due: '2031-03-04T10:00+09:00' },
  { id: 4 },
  { id: 5, due: '' },
];

/** Each takes a recipe, and gives a function that sorts by `due` and reports the ids and the state. */
const grids = {
  async 'ag-grid'({ columnDefs }) {
    const { AllCommunityModule, createGrid } = await import('ag-grid-community');
    const api = createGrid(
      element,
      { columnDefs, rowData: rows },
      { modules: [AllCommunityModule] },
    );
    return (sort) => {
      api.applyColumnState({ state: [{ colId: 'due', sort }] });
      return [rows.map((_, at) => api.getDisplayedRowAtIndex(at).data.id), api.getColumnState()];
    };
  },

  async mui({ columns }) {
    const { act, createElement } = await import('react');
    const { createRoot } = await import('react-dom/client');
    const { DataGrid } = await import('@mui/x-data-grid');
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    const apiRef = { current: null };
    await act(async () =>
      createRoot(element).render(createElement(DataGrid, { rows, columns, apiRef })),
    );
    return async (sort) => {
      await act(async () => apiRef.current.sortColumn('due', sort));
      return [apiRef.current.getSortedRowIds(), apiRef.current.getSortModel()];
    };
  },

  async tanstack({ columns, features }) {
    const { constructTable } = await import('@tanstack/table-core');
    const { storeReactivityBindings } =
      await import('@tanstack/table-core/store-reactivity-bindings');
    const table = constructTable({
      features: { ...features, coreReactivityFeature: storeReactivityBindings() },
      columns,
      data: rows,
    });
    return (sort) => {
      table.getColumn('due').toggleSorting(sort === 'desc');
      return [table.getRowModel().rows.map((row) => row.original.id), table.atoms.sorting.get()];
    };
  },
};

const [name, folder] = process.argv.slice(2);
const sortBy = await grids[name](await import(pathToFileURL(resolve(folder, `${name}.js`))));
const report = {};
for (const direction of ['asc', 'desc']) {
  const [ids, state] = await sortBy(direction);
  const sent = qs.parse(qs.stringify({ state })).state;
  const [sort, inQuery] = [state, sent].map((each) => String(parseSort(each, ['due'])));
  report[direction] = { ids, sort, inQuery };
}
// The grids leave timers running.
process.stdout.write(JSON.stringify(report), () => process.exit());
