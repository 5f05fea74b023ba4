// An order of battle on a map, and the clocks that time a zoom and a change of parent.
import '../../src/index.js';
import { afterFrame, nextFrame, timedFrame } from '../support/frames.js';
import { camera, mapSize } from '../support/scenes.js';

/** Brigades, battalions, companies and platoons: their echelon, and the kilometres from each to its parent. */
const LEVELS = [
  ['H', 0],
  ['F', 12],
  ['E', 3.5],
  ['D', 1],
];
const MEMBERS = 5;
const BRIGADE_SPACING = 40;

/** The brigades stand in a square whose first is under the camera, each with its members in a ring around it. */
function unitsOf(count) {
  const units = [];
  const add = (level, parent, east, north) => {
    const id = `u${units.length}`;
    const coordinates = [camera.center[0] + east / 71.5, camera.center[1] + north / 111.2];
    const labels = { uniqueDesignation: id };
    const sidc = `SFGPUCI----${LEVELS[level][0]}---`;
    units.push({ id, parent, sidc, labels, geometry: { type: 'Point', coordinates } });
    const [, radius] = LEVELS[level + 1] ?? [];
    for (let member = 0; radius && member < MEMBERS; member += 1) {
      const angle = (2 * Math.PI * member) / MEMBERS;
      add(level + 1, id, east + radius * Math.sin(angle), north + radius * Math.cos(angle));
    }
  };
  const side = Math.ceil(Math.sqrt(count / (1 + MEMBERS + MEMBERS ** 2 + MEMBERS ** 3)));
  const offset = (index) => BRIGADE_SPACING * (((index + (side >> 1)) % side) - (side >> 1));
  for (let index = 0; units.length < count; index += 1)
    add(0, undefined, offset(index % side), offset(Math.floor(index / side)));
  return units.slice(0, count);
}

let map, editor;

const timedChange = (change) =>
  timedFrame(async () => {
    change();
    while (map.getViewport().ariaBusy) await nextFrame();
    map.renderSync();
  });

export async function prepare(count, zoom, rollUp) {
  const element = Object.assign(document.createElement('fe-map'), { basemap: 'none', ...camera, zoom });
  element.style.cssText = `width: ${mapSize.width}px; height: ${mapSize.height}px`;
  await document.body.appendChild(element).updateComplete;
  ({ map, editor } = element);
  editor.run('set-view-options', { rollUp });
  await afterFrame();
  await timedChange(() => editor.apply(unitsOf(count).map((graphic) => ({ type: 'add', graphic }))));
  // Whatever loads or is indexed after the first picture would otherwise land in a measurement.
  await new Promise((resolve) => setTimeout(resolve, 1000));
}

export const zoomTo = (zoom) => timedChange(() => map.getView().setZoom(zoom));

export const shownCount = () => editor.state.shown.graphics.size;

/** Puts a company of the first brigade under another battalion and back, with a picture after each. */
export async function reparent() {
  const parentOfCompany = () => editor.state.graphics.get('u2').parent;
  const cost = await timedChange(() => editor.run('set-parent', { ids: ['u2'], parent: 'u32' }));
  const moved = parentOfCompany();
  return [cost + (await timedChange(() => editor.run('undo'))), moved, parentOfCompany()];
}
