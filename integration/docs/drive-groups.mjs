// Groups a TanStack table by region, and sorts it by total hours with the recipe of docs/grids.md.
// It prints the regions, greatest total first.
import { pathToFileURL } from 'node:url';
import * as tanstack from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';

const { columns, features } = await import(pathToFileURL(process.argv[2]));
const hours = columns.find((column) => column.accessorKey === 'hours');

const table = tanstack.constructTable({
  features: {
    ...features,
    columnGroupingFeature: tanstack.columnGroupingFeature,
    rowAggregationFeature: tanstack.rowAggregationFeature,
    groupedRowModel: tanstack.createGroupedRowModel(),
    coreReactivityFeature: storeReactivityBindings(),
  },
  columns: [{ accessorKey: 'region' }, { ...hours, aggregationFn: tanstack.aggregationFn_sum }],
  data: [
    { region: 'north', hours: 1 },
    { region: 'north', hours: 50 },
    { region: 'south', hours: 5 },
    { region: 'east', hours: 9 },
  ],
  initialState: { grouping: ['region'], sorting: [{ id: 'hours', desc: true }] },
});

console.log(JSON.stringify(table.getRowModel().rows.map((row) => row.getValue('region'))));
