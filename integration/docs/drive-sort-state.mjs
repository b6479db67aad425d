// Runs in a browser. It clicks a column's header three times in each of four real tables, and
// reports what `parseSort` makes of the sort state: directly, and after it has been sent as JSON or
// in a query string.
import { Table as AntTable } from 'antd';
import { ElTable, ElTableColumn } from 'element-plus';
import qs from 'qs';
import { createElement, useState } from 'react';
import { Column, Table, TableBody, TableHeader } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { parseSort } from 'thenwise/query';
import { createApp, h } from 'vue';
import { components, createVuetify } from 'vuetify/dist/vuetify.esm.js';

const { document } = globalThis;
const rows = [{ id: 1, owner: { name: 'Bo' } }];

function renderReact(element, Component) {
  flushSync(() => createRoot(element).render(createElement(Component)));
}

/** Each renders a table, which passes its sort state to `onSort`. */
const tables = {
  Vuetify(element, onSort) {
    const props = { headers: [{ key: 'owner.name' }], items: rows, 'onUpdate:sortBy': onSort };
    const render = () => h(components.VDataTable, props);
    createApp({ render }).use(createVuetify()).mount(element);
  },

  'Element Plus'(element, onSort) {
    const column = () => h(ElTableColumn, { prop: 'owner.name', sortable: 'custom' });
    const render = () => h(ElTable, { data: rows, onSortChange: onSort }, column);
    createApp({ render }).mount(element);
  },

  'React Aria'(element, onSort) {
    renderReact(element, () => {
      const [sortDescriptor, onSortChange] = useState();
      onSort(sortDescriptor);
      const column = createElement(Column, {
        id: 'owner.name',
        allowsSorting: true,
        isRowHeader: true,
      });
      const props = { 'aria-label': 'Tasks', sortDescriptor, onSortChange };
      return createElement(
        Table,
        props,
        createElement(TableHeader, null, column),
        createElement(TableBody),
      );
    });
  },

  'Ant Design'(element, onSort) {
    const columns = [{ dataIndex: ['owner', 'name'], sorter: true }];
    const onChange = (_pagination, _filters, sorter) => onSort(sorter);
    renderReact(element, () =>
      createElement(AntTable, { columns, dataSource: rows, rowKey: 'id', onChange }),
    );
  },
};

const read = (state) => String(parseSort([state ?? []].flat(), ['owner.name']));
const throughQueryString = (state) => qs.parse(qs.stringify({ state })).state;
const rendered = () => new Promise((resolve) => setTimeout(resolve));

const newElement = () => document.documentElement.appendChild(document.createElement('div'));

async function sortsOf(render) {
  const element = newElement();
  let state;
  render(element, (reported) => (state = reported));
  await rendered();
  const sorts = { direct: [read(state)], asJson: [], inQuery: [] };
  for (let clicks = 0; clicks < 3; clicks++) {
    element.querySelector('th').click();
    await rendered();
    sorts.direct.push(read(state));
    sorts.asJson.push(read(JSON.parse(JSON.stringify(state))));
    sorts.inQuery.push(read(throughQueryString(state)));
  }
  return sorts;
}

/**
 * Clicks two columns of Ant Design, the one with the lower priority first. That one has no `dataIndex`.
 * It reports the order in which the table shows its rows, and the order that `parseSort` gives them.
 */
async function twoColumnsOfAntDesign() {
  const dataSource = [
    { id: 1, size: 1, team: 2 },
    { id: 2, size: 2, team: 1 },
    { id: 3, size: 1, team: 1 },
  ];
  const columns = [
    { key: 'size', sorter: { multiple: 9, compare: (a, b) => a.size - b.size } },
    { dataIndex: 'team', sorter: { multiple: 10, compare: (a, b) => a.team - b.team } },
  ].map((column) => ({ ...column, render: () => '' }));
  const element = newElement();
  let state;
  const onChange = (_pagination, _filters, sorter) => (state = sorter);
  renderReact(element, () =>
    createElement(AntTable, { columns, dataSource, rowKey: 'id', onChange }),
  );
  for (const at of [0, 1]) {
    element.querySelectorAll('th')[at].click();
    await rendered();
  }
  const idsFor = (sent) =>
    dataSource.toSorted(parseSort(sent, ['size', 'team'])).map(({ id }) => id);
  return {
    shown: [...element.querySelectorAll('[data-row-key]')].map((row) => Number(row.dataset.rowKey)),
    direct: idsFor(state),
    asJson: idsFor(JSON.parse(JSON.stringify(state))),
    inQuery: idsFor(throughQueryString(state)),
    withoutColumn: idsFor(state.map((entry) => ({ ...entry, column: undefined }))),
  };
}

async function runAll() {
  const results = {};
  for (const [name, render] of Object.entries(tables))
    results[name] = await sortsOf(render).catch(String);
  results['Ant Design, two columns'] = await twoColumnsOfAntDesign().catch(String);
  globalThis.report(JSON.stringify(results));
}

runAll();
