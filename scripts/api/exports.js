import { mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const SCRATCH = resolve('.cache/api');

/** What a built entry exports, and every type that those lead to, without comments. */
export function declarationsIn(file) {
  mkdirSync(SCRATCH, { recursive: true });
  const silent = { default: { logLevel: 'none' } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(file),
      compiler: { tsconfigFilePath: resolve('tsconfig.json') },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'entry',
        reportFolder: SCRATCH,
        reportTempFolder: join(SCRATCH, 'draft'),
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded)
    throw new Error(`The types of ${file} could not be read.`);
  const [, body] = readFileSync(join(SCRATCH, 'entry.api.md'), 'utf8').split(/^```(?:ts)?$/m);
  return body.split('\n').filter((line) => !/^\s*(\/\/.*)?$/.test(line));
}
