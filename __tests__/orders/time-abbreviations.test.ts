// The zone abbreviations in Java's dates, some of which several places share.
import { time } from 'thenwise';

const expectInstant = (timeZone, text, instant) => {
  for (const invalid of ['throw', 'missing'])
    expect([timeZone, text, time({ timeZone, invalid })(text, instant)]).toEqual([
      timeZone,
      text,
      0,
    ]);
};

const CHINA = [
  'Asia/Shanghai',
  'asia/shanghai',
  'PRC',
  'Asia/Chongqing',
  'Asia/Chungking',
  'Asia/Harbin',
];

test.each([
  [CHINA, 'Tue Mar 04 09:00:00 CST 2031', '2031-03-04T01:00Z'],
  [CHINA, 'Fri Jul 15 09:00:00 CDT 1988', '1988-07-15T00:00Z'],
  [
    ['Asia/Taipei', 'ROC', 'Asia/Macau', 'Asia/Macao'],
    'Tue Mar 04 09:00:00 CST 2031',
    '2031-03-04T01:00Z',
  ],
  [['Asia/Taipei'], 'Mon Jan 15 09:00:00 CST 1940', '1940-01-15T00:00Z'],
  [['Asia/Manila'], 'Tue Mar  4 09:00:00.5 PST 2031', '2031-03-04T01:00:00.5Z'],
  [['Asia/Manila'], 'Sat May 15 09:00:00 PDT 1954', '1954-05-15T00:00Z'],
  [['America/Havana', 'Cuba'], 'Tue Mar 04 09:00:00 CST 2031', '2031-03-04T14:00Z'],
  [['America/Havana', 'Cuba'], 'Fri Jul 04 09:00:00 CDT 2031', '2031-07-04T13:00Z'],
  // This time occurred twice.
  [['America/Havana'], 'Sun Nov 03 00:30:00 CDT 2024', '2024-11-03T04:30Z'],
  [['America/Havana'], 'Sun Nov 03 00:30:00 CST 2024', '2024-11-03T05:30Z'],
])("in %j, %j has the zone's own abbreviation", (timeZones, text, instant) => {
  for (const timeZone of timeZones) expectInstant(timeZone, text, instant);
});

test.each([
  ['Asia/Shanghai', 'Tue Mar 04 09:00:00 PST 2031', '2031-03-04T17:00Z'],
  ['Asia/Shanghai', 'Fri Jul 04 09:00:00 CDT 2031', '2031-07-04T14:00Z'],
  ['Asia/Manila', 'Tue Mar 04 09:00:00 CST 2031', '2031-03-04T15:00Z'],
  ['Asia/Shanghai', 'Tue Mar 04 09:00:00 -0600 CST 2031', '2031-03-04T15:00Z'],
  ['Asia/Shanghai', 'Tue, 04 Mar 2031 09:00:00 CST', '2031-03-04T15:00Z'],
  ['America/Havana', 'Fri, 04 Jul 2031 09:00:00 CDT', '2031-07-04T14:00Z'],
])('in %s, %j is North American', expectInstant);

test('in every other zone, CST and PST are North American', () => {
  const zonesWithOwn = (name, instant) =>
    Intl.supportedValuesOf('timeZone').filter(
      (timeZone) => time({ timeZone })(`Tue Mar 04 09:00:00 ${name} 2031`, instant) !== 0,
    );
  expect(zonesWithOwn('CST', '2031-03-04T15:00Z')).toEqual([
    'America/Havana',
    'Asia/Macau',
    'Asia/Shanghai',
    'Asia/Taipei',
  ]);
  expect(zonesWithOwn('PST', '2031-03-04T17:00Z')).toEqual(['Asia/Manila']);
});
