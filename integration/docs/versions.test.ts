// The recipe for versions, as it stands on its page, with the real semver.
import semver from 'semver';
import { natural } from 'thenwise';
import { valuesFromBlock } from '../../__tests__/docs/blocks';
import { expectAscending } from '../../__tests__/support/lists';

const { newestVersion } = valuesFromBlock('const newestVersion', ['newestVersion'], { semver });

const RELEASES = ['2031.03.04', '22.10', '22.04', '3.19', '3.9.1', '3.9', '1.2.0.10', '1.2.0.9'];

test.each([
  [[...RELEASES, 'latest']],
  [['v2.0.0', '2.0.0-rc.10', 'v2.0.0-rc.2', '2.0.0-beta', 'v1.10', '1.10-beta', 'v1.9.0']],
  [['3.12.0', '3.12.0rc10', '3.12.0rc2', '3.12.0b1', '3.12.0a7', '3.12.0.dev1', '3.11.9']],
  [['go1.21.0', 'go1.21rc2', 'go1.21beta1', 'go1.20.5']],
  [['1.1.1b', '1.1.1a', '1.1.1']],
])('%j is newest first', (tags) => expectAscending(newestVersion, tags));

test('without pre-releases, natural is enough', () => {
  expectAscending(natural(), RELEASES.toReversed());
});
