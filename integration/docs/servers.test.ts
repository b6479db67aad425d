// What docs/sort-input.md says about sending a grid's state to a server.
import { once } from 'node:events';
import axios from 'axios';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import qs from 'qs';
import { parseSort } from 'thenwise/query';

const orderFor = (sort) => String(parseSort(sort, ['total', 'id']));

/** Sends one request, and stops the server. */
async function ask(server, query) {
  try {
    return await (await fetch(`http://127.0.0.1:${server.address().port}/?${query}`)).text();
  } finally {
    server.close();
  }
}

/** Each makes a server on its default settings, sends it a query string, and gives the order it read. */
const SERVERS = {
  async Express(query) {
    const app = express().get('/', (request, reply) => reply.send(orderFor(request.query.sort)));
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    return ask(server, query);
  },
  async Fastify(query) {
    const app = fastify().get('/', async (request) => orderFor(request.query.sort));
    await app.listen({ host: '127.0.0.1', port: 0 });
    return ask(app.server, query);
  },
  async Hono(query) {
    const app = new Hono().get('/', (context) => context.text(orderFor(context.req.query('sort'))));
    return (await app.request(`/?${query}`)).text();
  },
};

test.each(Object.keys(SERVERS))('%s passes text on, and drops nested parameters', async (name) => {
  expect(await SERVERS[name]('sort=-total,id')).toBe('total desc, id asc');
  expect(await SERVERS[name](qs.stringify({ sort: [{ id: 'total', desc: true }] }))).toBe('');
});

test('qs turns a list of over 20 entries into an object, which is rejected', () => {
  const sent = (count) => qs.parse(qs.stringify({ sort: Array(count).fill({ id: 'id' }) })).sort;
  expect(orderFor(sent(20))).toBe('id asc');
  expect(() => orderFor(sent(21))).toThrow(expect.objectContaining({ code: 'invalid_sort' }));
});

test("axios leaves out null, so Element Plus's unsorted column arrives as ascending", () => {
  const sort = [{ prop: 'total', order: null }];
  const [, query] = axios.getUri({ url: '/', params: { sort } }).split('?');
  expect([orderFor(sort), orderFor(qs.parse(query).sort)]).toEqual(['', 'total asc']);
});

test('Express gives no sort for an array from axios, unless it is joined', async () => {
  const queryFor = (sort) => axios.getUri({ url: '/', params: { sort } }).split('?')[1];
  const texts = ['-total', 'id'];
  expect(decodeURIComponent(queryFor(texts))).toBe('sort[]=-total&sort[]=id');
  expect(await SERVERS.Express(queryFor(texts))).toBe('');
  expect(await SERVERS.Express(queryFor(texts.join(',')))).toBe('total desc, id asc');
});
