// Two builds: plain modules for hosts that have a bundler, and a self-contained one for a script tag.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundleModule, bundleWorker } from './bundle.js';
import { thirdPartyLicences } from './licences.js';

await import('./generate/index.js');
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], {
  stdio: 'inherit',
});
await bundleWorker('dist/features/terrain/jobs/terrain.worker.js');
await bundleWorker('dist/map/terrain/tiles/tile.worker.js');
await bundleModule('src/index.ts', 'dist/bundle', 'force-elements.js');
writeFileSync('dist/bundle/THIRD-PARTY-LICENSES.md', thirdPartyLicences());
