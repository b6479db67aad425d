// A column's type, and SQL for values at its edges.
const quoted = (...texts) => texts.map((text) => `'${text.replaceAll("'", "''")}'`);

const micros = ['2031-03-04 08:00:00.250100', '2031-03-04 08:00:00.250900'];
// New York's clocks skip the first of these, and show the last twice.
const gap = ['2031-03-09 02:30', '2031-03-09 03:00', '2031-03-09 03:30', '2031-11-02 01:30'];
const ends = ['-infinity', 'infinity', '0044-03-15 BC', '12000-01-01'];
const floats = ['NaN', 'Infinity', '-Infinity', '0', '-0', '0.1'];
const texts = [
  '',
  ' ',
  'a',
  'A',
  'ä',
  '🌲',
  'NULL',
  '{"a"}',
  "'; DROP TABLE owners; --",
  '\\',
  '$1 ?',
];

export const POSTGRES_SETUP = `
  CREATE EXTENSION citext;
  CREATE TYPE mood AS ENUM ('sad', 'ok', 'happy');
  CREATE TYPE pair AS (n integer, at timestamptz);
  CREATE DOMAIN moment AS timestamptz;
  CREATE DOMAIN late_moment AS moment;
  CREATE DOMAIN flag AS boolean;
  CREATE DOMAIN moments AS timestamptz[];
  CREATE DOMAIN feeling AS mood;
  CREATE COLLATION no_case (provider = icu, locale = '@colStrength=secondary', deterministic = false);`;

const postgres = {
  boolean: ['true', 'false'],
  smallint: ['-32768', '32767'],
  integer: ['-2147483648', '9', '10'],
  bigint: ['-9223372036854775808', '9007199254740992', '9007199254740993'],
  numeric: [...floats, '2.25', '2.250', '2.250000000000000000001', '1e400'],
  real: [...floats, '0.10000001', '1e-45', '3.4028235e38'],
  'double precision': [...floats, '0.30000000000000004', '0.3', '5e-324'],
  money: ['-1234.56', '0.01', '92233720368547758.07'],
  oid: ['0', '4294967295'],
  text: texts,
  'varchar(40)': texts,
  'char(3)': ['', 'a', 'a ', 'ab', 'abc'],
  '"char"': ['', 'a', 'B'],
  name: ['a', 'B', 'ab'],
  citext: ['a', 'A', 'b', 'B'],
  'text COLLATE no_case': ['a', 'A', 'b', 'B'],
  bytea: ['', '\\x00', '\\x0000', '\\x5c78', '\\xff'],
  uuid: ['00000000-0000-0000-0000-000000000000', 'ffffffff-ffff-ffff-ffff-ffffffffffff'],
  date: [...ends, '2031-03-09', '2031-03-10'],
  time: ['00:00', '08:00:00.000001', '08:00:00.000002', '24:00'],
  timetz: ['08:00+01', '07:00Z', '08:00:00.000001-15:59'],
  timestamp: [...micros, ...gap, ...ends],
  timestamptz: [...micros, ...gap, ...ends, '1800-01-01'],
  interval: ['1 mon', '30 days', '-1 day +02:00', '0.000001 s', '0.000002 s', '-178000000 years'],
  inet: ['10.0.0.1', '10.0.0.1/8', '9.0.0.1', '::1'],
  cidr: ['10.0.0.0/8', '10.0.0.0/16', '::/0'],
  macaddr: ['08:00:2b:01:02:03', 'ff:00:2b:01:02:03'],
  macaddr8: ['08:00:2b:01:02:03:04:05', 'ff:00:2b:01:02:03:04:05'],
  'bit(3)': ['001', '010', '011'],
  varbit: ['', '0', '00', '1'],
  jsonb: ['null', '"a"', '1', '9007199254740993', '9007199254740992', 'true', '[]', '{"a": 1}'],
  tsvector: ['', 'a b', "'it''s':1"],
  tsquery: ['a & b', 'a | !b'],
  pg_lsn: ['0/0', 'FFFFFFFF/FFFFFFFF'],
  tid: ['(0,1)', '(10,1)'],
  xid8: ['9', '18446744073709551615'],
  int4range: ['empty', '(,)', '[1,2)', '[1,10)'],
  int8range: ['[9007199254740992,)', '[9007199254740993,)'],
  numrange: ['[1.5,2)', '(1.5,2]'],
  daterange: ['[2031-03-04,infinity)', '[2031-03-04,)'],
  tsrange: micros.map((at) => `[${at},)`),
  tstzrange: micros.map((at) => `[${at},)`),
  int4multirange: ['{}', '{[1,2),[5,6)}', '{[1,3)}'],
  tstzmultirange: micros.map((at) => `{[${at},)}`),
  'integer[]': ['{}', '{1}', '{1,NULL}', '{{1,2},{3,4}}', '[0:0]={1}'],
  'text[]': ['{""}', '{"NULL"}', '{NULL}', '{"a,b","\\""}'],
  'boolean[]': ['{t}', '{f}'],
  'bytea[]': ['{"\\\\x00"}', '{"\\\\xff"}'],
  'timestamptz[]': micros.map((at) => `{${at}}`),
  'inet[]': ['{10.0.0.1}', '{9.0.0.1}'],
  mood: ['happy', 'sad', 'ok'],
  'mood[]': ['{happy}', '{sad,ok}'],
  pair: ['(,)', '(1,)', ...micros.map((at) => `(1,${at})`)],
  moment: micros,
  late_moment: micros,
  moments: micros.map((at) => `{${at}}`),
  'moment[]': micros.map((at) => `{${at}}`),
  flag: ['true', 'false'],
  feeling: ['happy', 'sad', 'ok'],
};

const integers = ['-9223372036854775808', '1', '9007199254740992', '9007199254740993'];
const reals = ['-9e999', '9e999', '1.0', '0.1 + 0.2', '0.3', '5e-324', '9007199254740992.0'];
const oddTexts = [
  "'a' || char(0) || 'b'",
  "'a' || char(0) || 'c'",
  "CAST(x'61ff' AS TEXT)",
  "CAST(x'61fe' AS TEXT)",
];
const blobs = ["x''", "x'00'", "x'31'", "x'ff'"];
const anything = [...integers, ...reals, ...quoted('1', '9007199254740993', 'a'), ...blobs];

export const columnTypes = {
  postgres: Object.entries(postgres).map(([type, values]) => [type, quoted(...values)]),
  sqlite: Object.entries({
    '': anything,
    INTEGER: [...anything, '1930377600', '1930377601'],
    REAL: anything,
    NUMERIC: anything,
    BLOB: anything,
    TEXT: [...quoted(...texts, ...micros, '1', '10', '9', '\ufeffa'), ...oddTexts],
    'TEXT COLLATE NOCASE': quoted('a', 'A', 'b', 'B'),
    'TEXT COLLATE RTRIM': quoted('a', 'a ', 'b'),
  }),
};
