// A Hocuspocus server that keeps each room in a file. Run by itself: server.js [--port N] [--data FOLDER]
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Server } from '@hocuspocus/server';
import { applyUpdate, encodeStateAsUpdate } from 'yjs';
import { createEditor } from '../../src/core.js';
import { readOverlay } from '../../src/formats/index.js';
import { share } from '../../src/sync/index.js';

const EXERCISE = new URL('../demo/public/exercise.geojson', import.meta.url);

/** Fills a new room. An editor needs no page, so a server can read and change an overlay too. */
async function addExercise(document) {
  const { overlay } = await readOverlay(await readFile(EXERCISE));
  const editor = createEditor();
  editor.apply([
    ...editor.state.layers.map(({ id }) => ({ type: 'remove-layer', id })),
    ...overlay.layers.map((layer) => ({ type: 'add-layer', layer })),
    { type: 'update-settings', fields: overlay.settings },
    // With fixed ids, filling a room twice adds nothing twice.
    ...overlay.graphics.map((graphic, index) => ({
      type: 'add',
      graphic: { ...graphic, id: `exercise-${index}` },
    })),
  ]);
  const stopSharing = editor.extend([share(document)]);
  stopSharing();
}

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: '1234' },
    data: { type: 'string', default: fileURLToPath(new URL('../../.cache/rooms', import.meta.url)) },
  },
});
const fileOf = (room) => join(values.data, `${room}.yjs`);
await mkdir(values.data, { recursive: true });

const server = new Server({
  debounce: 200,
  maxDebounce: 1000,

  // Access control goes here: check `token`, throw to refuse, or set `connectionConfig.readOnly`.
  // This one admits every page that this computer serves.
  async onAuthenticate({ documentName, requestHeaders: { origin } }) {
    if (origin && !/^http:\/\/(127\.0\.0\.1|localhost)(:\d+)?$/.test(origin))
      throw new Error(`Pages from ${origin} are not admitted.`);
    if (!/^[a-z\d-]{1,64}$/.test(documentName))
      throw new Error('The name of a room is up to 64 small letters, digits and hyphens.');
  },

  async onLoadDocument({ documentName, document }) {
    if (existsSync(fileOf(documentName))) applyUpdate(document, await readFile(fileOf(documentName)));
    else await addExercise(document);
  },

  // Renaming is all or nothing, so a crash never leaves half a file.
  async onStoreDocument({ documentName, document }) {
    const file = fileOf(documentName);
    await writeFile(`${file}.new`, encodeStateAsUpdate(document));
    await rename(`${file}.new`, file);
  },
});

// `server.listen()` would listen on every interface, whatever its `address` option says.
await once(server.httpServer.listen(Number(values.port), '127.0.0.1'), 'listening');
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => server.destroy().then(() => process.exit()));

const { address } = server.address;
export const { port } = server.address;
console.log(`Rooms are served at ws://${address}:${port} and kept in ${values.data}`);
