// Two builds: plain modules for hosts that have a bundler, and a self-contained one for a script tag.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundleModule, bundleWorker } from './bundle.js';
import { thirdPartyLicences } from './licences.js';

async function buildModules() {
  const [exitCode] = await once(fork(createRequire(import.meta.url).resolve('typescript/bin/tsc')), 'exit');
  if (exitCode !== 0) throw new Error('TypeScript could not compile the source.');
  await bundleWorker('dist/features/terrain/jobs/terrain.worker.js');
  await bundleWorker('dist/map/terrain/tiles/tile.worker.js');
}

await import('./generate/index.js');
rmSync('dist', { recursive: true, force: true });
await Promise.all([buildModules(), bundleModule('src/index.ts', 'dist/bundle', 'force-elements.js')]);
writeFileSync('dist/bundle/THIRD-PARTY-LICENSES.md', thirdPartyLicences());
