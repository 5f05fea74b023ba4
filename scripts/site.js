// Sites on loopback, for page tests, benchmarks and screenshots.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { bundleModule, bundlePages } from './bundle.js';

const TYPES = {
  '.css': 'text/css',
  '.geojson': 'application/geo+json',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

let scratchRoot;

/** A folder that lasts as long as this process. */
export function scratchFolder() {
  if (!scratchRoot) {
    scratchRoot = mkdtempSync(join(tmpdir(), 'force-elements-'));
    process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratchRoot, 'folder-'));
}

/** Builds a folder of pages, such as the demo, and gives the folder to serve. */
export async function builtPages(folder) {
  const built = scratchFolder();
  await bundlePages(folder, built);
  return built;
}

/** Builds a module as `name`, and gives the folder to serve. */
export async function builtModule(entry, name, options) {
  const built = scratchFolder();
  await bundleModule(entry, built, name, options);
  return built;
}

/** Serves `files` (contents by path, such as `index.html`) and, for any other path, `folder`. */
export async function serve(folder, { files = {}, headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html').slice(1);
    const body = Object.hasOwn(files, path)
      ? files[path]
      : await readFile(join(folder, path)).catch(() => undefined);
    // Browsers ask for an icon unbidden, and log an error if there is none.
    const status = body !== undefined ? 200 : path === 'favicon.ico' ? 204 : 404;
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(status, { 'content-type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
