// A fault of the engine must reach the caller, and never be reported as a fault of the data.
import { by, compare, decimal, rank, text, time } from 'thenwise';
import { cursorOf, paginate } from 'thenwise/query';
import { errorOf } from '../support/lists';

const missingApi = new ReferenceError('SomeApi is not defined');
function fail() {
  throw missingApi;
}
const overflow = () => overflow() + 1;

afterEach(() => jest.restoreAllMocks());

test.each([
  ['valueOf', () => compare({ valueOf: fail }, { valueOf: fail })],
  ['valueOf under time', () => time({ invalid: 'missing' })({ valueOf: fail }, 0)],
  [
    'compareTo between classes',
    () =>
      compare(
        new (class {
          compareTo = fail;
        })(),
        { compareTo: fail },
      ),
  ],
  ['a lookup in rank', () => rank([new Date(0)])({ compareTo: fail }, new Date(0))],
  ['a key function of two parameters', () => by((a, b) => fail(a, b))({}, {})],
  [
    "a comparator, on a cursor's value",
    () => {
      const after = cursorOf(
        { id: 1 },
        by('id', (a, b) => a - b),
      );
      paginate(
        [],
        by('id', (a, b) => fail(a, b)),
        { limit: 1, after },
      );
    },
  ],
])('an undefined global in %s is thrown as it is', (_, action) => {
  expect(errorOf(action)).toBe(missingApi);
});

test('a full stack is not taken for a value without an order', () => {
  expect(() => compare({ valueOf: overflow }, { valueOf: overflow })).toThrow(/call stack/);
});

test('an error of Intl is not taken for a bad locale, a bad zone, bad text or a bad cursor', () => {
  const broken = new TypeError('Intl is broken');
  const breakOn = (object, name) =>
    jest.spyOn(object, name).mockImplementation(() => {
      throw broken;
    });
  const amounts = decimal({ locale: 'fi', invalid: 'missing' });
  const after = cursorOf({ id: '5' }, by('id', amounts));
  const inZone = time({ timeZone: 'Asia/Tokyo' });
  const afterTime = cursorOf({ id: '2031-03-04' }, by('id', time({ timeZone: 'Asia/Tokyo' })));

  breakOn(Intl.Collator, 'supportedLocalesOf');
  expect(errorOf(() => text())).toBe(broken);
  breakOn(Intl, 'NumberFormat');
  expect(errorOf(() => amounts('5 €', 1))).toBe(broken);
  expect(paginate([], by('id', amounts), { limit: 1, after }).items).toEqual([]);
  jest.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get').mockReturnValue(() => '8 o’clock');
  expect(() => paginate([], by('id', inZone), { limit: 1, after: afterTime })).toThrow(
    /Intl.DateTimeFormat/,
  );
  breakOn(Intl, 'DateTimeFormat');
  expect(errorOf(() => time({ timeZone: 'Asia/Tokyo' }))).toBe(broken);
});
