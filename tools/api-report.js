// Writes each published package's API to api/, or with `--check` fails if api/ is out of date.

import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { PUBLISHED, readManifest, ROOT } from '../scripts/workspace.js';

const SILENT = { logLevel: 'none' };

function report(folder, entry, name) {
  const projectFolder = join(ROOT, folder);
  const types = join(projectFolder, entry.import.types);
  const configObject = {
    projectFolder,
    mainEntryPointFilePath: types,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: {
        files: [types],
        compilerOptions: {
          module: 'nodenext',
          strict: true,
          types: [],
          lib: ['es2023'],
          skipLibCheck: true,
        },
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: name,
      reportFolder: join(ROOT, 'api'),
      reportTempFolder: join(ROOT, 'reports'),
      includeForgottenExports: true,
    },
    messages: {
      extractorMessageReporting: { default: SILENT },
      tsdocMessageReporting: { default: SILENT },
    },
  };
  const config = ExtractorConfig.prepare({
    configObject,
    packageJsonFullPath: join(projectFolder, 'package.json'),
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: !process.argv.includes('--check'),
    messageCallback(message) {
      if (message.logLevel === 'info') message.handled = true;
    },
  });
  if (succeeded) return;
  console.error(`api/${name}.api.md is out of date. Run \`pnpm run api\`, and review the change.`);
  process.exitCode = 1;
}

for (const folder of PUBLISHED) {
  const { name, exports } = readManifest(folder);
  for (const [subpath, entry] of Object.entries(exports)) {
    // The root's other subpaths repeat the packages of those names.
    if (!['.', './denque-compat'].includes(subpath)) continue;
    report(folder, entry, `${name}${subpath.slice(1)}`.replace('@growable/', '').replace('/', '-'));
  }
}
