import ts5 from 'typescript-5';
import { testCompiler, tsc } from '../../__tests__/types/compiler-checks';
import { testEditor } from '../../__tests__/types/editor-checks';
import { COMPILERS } from '../support/compilers';

describe.each(COMPILERS)('TypeScript %s', (version, folder) => {
  test("orders fit other packages' types", () => {
    expect(tsc(folder, '-p', 'integration/types')).toMatchObject({ stdout: '', status: 0 });
  });

  // `npm test` runs these on version 6.
  if (version !== '6') testCompiler(folder);
  if (version === '5.4') testEditor(ts5);
});
