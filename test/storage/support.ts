import { openDB } from 'idb';
import { byDrawOrder } from '../../src/model/draw-order.js';
import { randomId } from '../../src/model/graphic.js';
import { mount, until } from '../support/browser.js';

export const newKey = () => `test-${randomId()}`;

export const point = (x, y) => ({ type: 'Point', coordinates: [x, y] });

/** The URL of a file with a unit at each longitude. Its features have no ids, as in most files. */
export function fileWith(...longitudes) {
  const features = longitudes.map((x) => ({
    type: 'Feature',
    geometry: point(x, 50),
    properties: { sidc: 'SFGPUCI--------' },
  }));
  return URL.createObjectURL(new Blob([JSON.stringify({ type: 'FeatureCollection', features })]));
}

/** A provider with its own editor and its own connection, as another tab has. */
export class Tab {
  errors = [];

  static async open(key, src = undefined, tag = 'fe-editor') {
    const tab = new Tab();
    tab.element = Object.assign(document.createElement(tag), { autosave: key, src });
    tab.element.addEventListener('fe-error', ({ detail }) => tab.errors.push(detail.code));
    (await mount('')).append(tab.element);
    return tab.stored();
  }

  get editor() {
    return this.element.editor;
  }

  get state() {
    return this.editor.state;
  }

  get overlay() {
    const { graphics, layers, settings } = this.element.snapshot();
    return { graphics: graphics.sort(byDrawOrder(layers)), layers, settings };
  }

  get longitudes() {
    return this.overlay.graphics.map(({ geometry }) => geometry.coordinates[0]).sort((a, b) => a - b);
  }

  get notice() {
    return this.state.notice?.summary.code;
  }

  apply(...changes) {
    this.editor.apply(changes);
    return this;
  }

  put(x, fields = {}) {
    return this.apply({
      type: 'add',
      graphic: { sidc: 'SFGPUCI--------', geometry: point(x, 50), ...fields },
    });
  }

  update(id, fields) {
    return this.apply({ type: 'update', id, fields });
  }

  async stored() {
    await this.element.updateComplete;
    await until(() => !this.state.operation && ['stored', 'failed'].includes(this.state.autosave));
    return this;
  }

  async close() {
    await this.stored();
    this.element.remove();
    return this;
  }
}

/** Works on a key's database behind the editor's back. */
export async function inDatabase(key, work, version = undefined) {
  const database = await openDB(`force-elements/${key}`, version);
  try {
    return await work(database);
  } finally {
    database.close();
  }
}

export const entriesOf = (key) => inDatabase(key, (database) => database.getAll('entries'));

/** A key whose log is these entries. */
export async function keyWith(entries) {
  const key = newKey();
  await (await Tab.open(key)).close();
  await inDatabase(key, async (database) => {
    await database.clear('entries');
    for (const entry of entries) await database.add('entries', entry);
  });
  return key;
}
