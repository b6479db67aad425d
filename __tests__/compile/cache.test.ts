import { by } from 'thenwise';

/** Makes an order of this name hot, and returns how many functions that generated. */
function generatedFor(name) {
  const Original = Function;
  let count = 0;
  globalThis.Function = new Proxy(Original, {
    construct: (target, args) => (count++, new target(...args)),
  });
  try {
    const order = by(name);
    for (let call = 0; call < 3001; call++) order({}, {});
  } finally {
    globalThis.Function = Original;
  }
  return count;
}

test('the code of the last 200 orders is kept, and older code is dropped', () => {
  expect([generatedFor('first'), generatedFor('first')]).toEqual([1, 0]);
  for (let n = 1; n < 200; n++) generatedFor(`other${n}`);
  expect(generatedFor('first')).toBe(0);
  generatedFor('one more');
  expect([generatedFor('other1'), generatedFor('first')]).toEqual([0, 1]);
});
