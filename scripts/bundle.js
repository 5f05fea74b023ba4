import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build as buildFile } from 'esbuild';
import { build } from 'vite';
import { minifyIcons } from './minify-icons.js';
import { minifyTemplates } from './minify-templates.js';
import { trimImports } from './trim-imports.js';

const shared = { configFile: false, logLevel: 'warn', base: './' };

/** All that the first picture needs goes in one file, which packs smaller and arrives sooner than thirty. */
const codeSplitting = { groups: [{ name: 'first', tags: ['$initial'] }] };

/** Builds a module and all that it imports as `name` in `outDir`; what loads on first use goes in `parts`. */
export function bundleModule(entry, outDir, name, { isTrimmed = true } = {}) {
  return build({
    ...shared,
    publicDir: false,
    plugins: [minifyTemplates(), minifyIcons(), isTrimmed && trimImports()],
    worker: { format: 'es' },
    build: {
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      lib: { entry, formats: ['es'], fileName: () => name },
      rolldownOptions: {
        output: {
          minify: true,
          comments: { annotation: false, jsdoc: false },
          chunkFileNames: 'parts/[name]-[hash].js',
          codeSplitting,
        },
      },
    },
  });
}

/** Puts all that a worker imports into its file, since not every host's bundler can split a worker. */
export function bundleWorker(file) {
  const options = { bundle: true, format: 'esm', target: 'es2022', minify: true, logLevel: 'error' };
  const banner = {
    js: '/*! The licences of the libraries in this file are in dist/bundle/THIRD-PARTY-LICENSES.md. */',
  };
  return buildFile({ ...options, banner, entryPoints: [file], outfile: file, allowOverwrite: true });
}

/** Builds the HTML files of a folder, as a host with a bundler would. */
export function bundlePages(folder, outDir) {
  const root = resolve(folder);
  const input = readdirSync(root)
    .filter((file) => file.endsWith('.html'))
    .map((file) => join(root, file));
  return build({
    ...shared,
    root,
    worker: { format: 'es' },
    build: { outDir, emptyOutDir: true, chunkSizeWarningLimit: Infinity, rolldownOptions: { input } },
  });
}
