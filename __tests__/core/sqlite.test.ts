import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { by, chain } from 'thenwise';
import { movies } from '../support/data';
import { ids } from '../support/lists';

test("random chains over real films agree with SQLite's ORDER BY", async () => {
  const films = movies();
  const names = Object.keys(films[0]);
  const db = new (await initSqlJs()).Database();
  db.run(`CREATE TABLE films (${names.map((name) => `[${name}]`)})`);
  const insert = db.prepare(`INSERT INTO films VALUES (${names.map(() => '?')})`);
  for (const film of films) insert.run(names.map((name) => film[name]));

  const key = fc.record({
    name: fc.constantFrom(...names),
    direction: fc.constantFrom('asc', 'desc'),
    nulls: fc.constantFrom('first', 'last'),
  });
  fc.assert(
    fc.property(fc.array(key, { minLength: 1, maxLength: 4 }), (keys) => {
      const order = chain(...keys.map(({ name, ...how }) => by(name, how)));
      const terms = keys.map(
        ({ name, direction, nulls }) => `[${name}] ${direction} NULLS ${nulls}`,
      );
      const [{ values }] = db.exec(`SELECT id FROM films ORDER BY ${terms}, id`);
      expect(ids(films.toSorted(order))).toEqual(values.flat());
    }),
    { numRuns: 40 },
  );
  db.close();
});
