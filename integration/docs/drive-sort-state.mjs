// Runs in a browser. It clicks a column's header three times in each of four real tables, and
// reports what `parseSort` makes of the sort state: directly, and after it has been sent as JSON.
import { Table as AntTable } from 'antd';
import { ElTable, ElTableColumn } from 'element-plus';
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
const rendered = () => new Promise((resolve) => setTimeout(resolve));

async function sortsOf(render) {
  const element = document.documentElement.appendChild(document.createElement('div'));
  let state;
  render(element, (reported) => (state = reported));
  await rendered();
  const sorts = { direct: [read(state)], asJson: [] };
  for (let clicks = 0; clicks < 3; clicks++) {
    element.querySelector('th').click();
    await rendered();
    sorts.direct.push(read(state));
    sorts.asJson.push(read(JSON.parse(JSON.stringify(state))));
  }
  return sorts;
}

async function runAll() {
  const results = {};
  for (const [name, render] of Object.entries(tables))
    results[name] = await sortsOf(render).catch(String);
  globalThis.report(JSON.stringify(results));
}

runAll();
