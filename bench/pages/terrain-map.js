import '../../src/index.js';
import { terrainsOf } from '../../src/features/terrain/activate.js';
import { nextFrame, timedFrame } from '../support/frames.js';

const FRAMES = 90;
const DEGREES_PER_FRAME = 0.0008;

/** The milliseconds of each frame of a steady pan, in which every frame is painted anew. */
export async function pan(hasTerrain) {
  document.body.innerHTML = `<fe-map center="-84.29, 36.3" zoom="13.5" style="height: 100vh">
    ${hasTerrain ? '<fe-terrain src="jacksboro.tif" hidden></fe-terrain>' : ''}</fe-map>`;
  const map = document.querySelector('fe-map');
  await nextFrame();
  await terrainsOf(map.editor).settled();
  await new Promise((resolve) => setTimeout(resolve, 2000));
  const times = [];
  for (let frame = 0; frame < FRAMES; frame += 1) {
    const move = () => {
      map.center = [-84.29 + frame * DEGREES_PER_FRAME, 36.3];
      map.map.renderSync();
    };
    times.push(await timedFrame(move));
  }
  return times;
}
