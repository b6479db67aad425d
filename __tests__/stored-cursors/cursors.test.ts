// A cursor that a release made opens the page that it opened then. CONTRIBUTING.md says how to add more.
import { readFileSync } from 'node:fs';
import * as main from 'thenwise';
import * as compile from 'thenwise/compile';
import * as query from 'thenwise/query';
import { CURSORS_FILE, idsOn, SOURCES } from './sources';

const library = { ...main, ...compile, ...query };
const stored = JSON.parse(readFileSync(CURSORS_FILE, 'utf8'));

describe.each([
  ['memory', 1],
  ['postgres', 2],
  ['sqlite', 2],
])('in %s, with cursors of version %i', (name, version) => {
  let source;
  beforeAll(async () => (source = await SOURCES[name]()));
  afterAll(() => source.close());

  test.each(Object.entries(stored[name]))('%s', async (orderName, pages) => {
    const order = source.orders[orderName](library);
    for (const [cursor, ids] of Object.entries(pages)) {
      expect(Buffer.from(cursor, 'base64url')[0]).toBe(version);
      expect(idsOn(await source.pageOf(library, order, cursor))).toBe(ids);
    }
    // The format is unchanged too, byte for byte. Only `citext` has a type name of its own now.
    const { next } = await source.pageOf(library, order);
    expect(next in pages || orderName === 'mail').toBe(true);
  });
});
