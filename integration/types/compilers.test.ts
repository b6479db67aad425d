import ts5 from 'typescript-5';
import { testCompiler, testProject } from '../../__tests__/types/compiler-checks';
import { testEditor } from '../../__tests__/types/editor-checks';
import { COMPILERS } from '../support/compilers';

describe.each(COMPILERS)('TypeScript %s', (version, folder) => {
  // Orders fit other packages' types.
  testProject(folder, 'integration/types');

  // `npm test` runs these on version 6.
  if (version !== '6') testCompiler(folder);
  if (version === '5.4') testEditor(ts5);
});
