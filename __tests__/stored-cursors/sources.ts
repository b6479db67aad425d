import { inDatabase } from './in-database';
import { inMemory } from './in-memory';

/** Opens each source of rows. It has `orders` by name, `pageOf(library, order, after)` and `close()`. */
export const SOURCES = {
  memory: () => inMemory,
  postgres: () => inDatabase('postgres'),
  sqlite: () => inDatabase('sqlite'),
};

export const idsOn = (page) => page.items.map((row) => row.id).join(' ');

export const CURSORS_FILE = '__tests__/stored-cursors/cursors.json';
