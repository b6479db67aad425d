import { buildSync } from 'esbuild';
import { runInBrowser } from '../../scripts/browser';

test('parseSort reads the sort state of real tables, also when nothing is sorted', async () => {
  const { outputFiles } = buildSync({
    entryPoints: ['integration/docs/drive-sort-state.mjs'],
    bundle: true,
    write: false,
    tsconfigRaw: {},
  });
  const afterClicks = (third) => {
    const sorts = ['owner.name asc', 'owner.name desc', third];
    return { direct: ['', ...sorts], asJson: sorts, inQuery: sorts };
  };
  expect(JSON.parse(await runInBrowser('chromium', outputFiles[0].text))).toEqual({
    Vuetify: afterClicks(''),
    'Element Plus': afterClicks(''),
    'React Aria': afterClicks('owner.name asc'),
    'Ant Design': afterClicks(''),
    'Ant Design, two columns': {
      shown: [3, 2, 1],
      direct: [3, 2, 1],
      asJson: [3, 2, 1],
      inQuery: [3, 2, 1],
      withoutColumn: [3, 1, 2],
    },
  });
});
