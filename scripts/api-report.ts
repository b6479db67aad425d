// Checks that api/ describes the built declarations. With `--write`, it rewrites api/ instead.
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

const quiet = { logLevel: ExtractorLogLevel.None, addToApiReportFile: false };

for (const entry of ['index', 'compile', 'query']) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(`dist/esm/${entry}.d.ts`),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { lib: ['es2022'], types: [] },
          include: ['dist/esm'],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('.cache/api'),
        // The main report has the types that the other entries share with it.
        includeForgottenExports: entry === 'index',
      },
      messages: { extractorMessageReporting: { default: quiet, 'ae-forgotten-export': quiet } },
    },
  });
  if (!Extractor.invoke(config, { localBuild: process.argv.includes('--write') }).succeeded) {
    console.error(`The API differs from api/${entry}.api.md. If that is meant, run: npm run api`);
    process.exitCode = 1;
  }
}
