import { findProgram } from '../../scripts/programs';

afterEach(() => jest.restoreAllMocks());

test('a program that the integration tests lack is named, with a way to get it', () => {
  jest.replaceProperty(process, 'env', { PATH: '' });
  expect(() => findProgram('chromium')).toThrow(/apt-get install chromium.*CHROMIUM/);
  process.env.CHROMIUM = '/opt/chrome';
  expect(findProgram('chromium')).toBe('/opt/chrome');
});
