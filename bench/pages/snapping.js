import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import Snap from 'ol/interaction/Snap.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';
import { createEditor } from '../../src/core.js';
import { loadSnapping } from '../../src/editor/snapping/snapper-core.js';
import { CanvasLayer } from '../../src/map/canvas-layer.js';
import { MapFrame } from '../../src/map/map-frame.js';
import { webMercator } from '../../src/map/projection.js';
import { createReferencePainter } from '../../src/map/reference/reference-painter.js';
import { createSnapper } from '../../src/snap/index.js';
import { rasterize, seededRandom } from '../support/frames.js';

const PIXELS = 10;
const [WIDTH, HEIGHT] = [1280, 800];
/** In Web Mercator metres: the lines fill the view at 200 to the pixel. */
const CENTER = [1_100_000, 6_400_000];
const [ACROSS, UP, STEP] = [200 * WIDTH, 200 * HEIGHT, 150];

const random = seededRandom(5);
const anywhere = () => [CENTER[0] + (random() - 0.5) * ACROSS, CENTER[1] + (random() - 0.5) * UP];

function randomWalk(segments) {
  let [[x, y], heading] = [anywhere(), random() * 2 * Math.PI];
  return Array.from({ length: segments + 1 }, () => {
    heading += (random() - 0.5) * 1.5;
    return [(x += STEP * Math.cos(heading)), (y += STEP * Math.sin(heading))];
  });
}

const lineString = (coordinates) => ({ type: 'LineString', coordinates });
const nudged = (path, by) => path.with(5000, [path[5000][0] + by, path[5000][1]]);

function openMap() {
  const target = document.body.appendChild(document.createElement('div'));
  Object.assign(target.style, { width: `${WIDTH}px`, height: `${HEIGHT}px` });
  const map = new OlMap({ target, view: new View({ center: CENTER, resolution: 200 }), controls: [] });
  map.renderSync();
  return map;
}

let approvedAt;

// Each takes the lines into its own kind of store, which is not timed: the shapes exist before snapping does.
const contenders = {
  ol(paths) {
    const features = paths.map((path) => new Feature(new LineString(path)));
    const source = new VectorSource({ features });
    const map = openMap();
    let snap;
    return {
      setUp: () =>
        map.addInteraction((snap = new Snap({ source, intersection: true, pixelTolerance: PIXELS }))),
      at(resolution) {
        map.getView().setResolution(resolution);
        map.renderSync();
        return (point) => snap.snapTo(map.getPixelFromCoordinate(point), point, map);
      },
      edit: (step) => features[0].getGeometry().setCoordinates(nudged(paths[0], step)),
    };
  },
  snapper(paths) {
    const shapes = paths.map(lineString);
    const snapper = createSnapper();
    let token;
    return {
      setUp: () => (token = snapper.addShapes(shapes, 'Lines')),
      at: (resolution) => (point) => snapper.snap(point, { tolerance: PIXELS * resolution }),
      edit: (step) => snapper.updateShapes(token, [lineString(nudged(paths[0], step))]),
    };
  },
  async editor(paths) {
    const editor = createEditor();
    const graphics = paths.map((path, id) => ({
      id: `${id}`,
      geometry: lineString(path.map(webMercator.inverse)),
    }));
    editor.apply(
      graphics.map((graphic) => ({ type: 'add', graphic })),
      { undoable: false },
    );
    await loadSnapping();
    // The editor checks and freezes a change whether or not anything snaps. Guards are asked after that.
    editor.guard(() => Boolean((approvedAt = performance.now())));
    return {
      setUp: () => editor.snapper.ready(),
      at(resolution) {
        const frame = new MapFrame(webMercator, CENTER, resolution, WIDTH, HEIGHT, 1);
        return ([x, y]) => {
          const pixel = [frame.pixelX(x), frame.pixelY(y)];
          return editor.snapper.snap(frame.toPosition(pixel), { pixel }, frame).feedback[0];
        };
      },
      edit(step) {
        const { coordinates } = editor.state.graphics.get('0').geometry;
        const geometry = lineString(nudged(coordinates, step * 1e-5));
        editor.apply([{ type: 'update', id: '0', fields: { geometry } }]);
      },
    };
  },
};

let contender;

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function load(name, lines, segments) {
  contender = await contenders[name](Array.from({ length: lines }, () => randomWalk(segments)));
}

export const setUp = () => timed(contender.setUp);

/** Microseconds for each query, once the code is warm. */
export async function query(resolution, count) {
  const snap = contender.at(resolution);
  const run = (points) => {
    if (points.filter((point) => snap(point)).length < count / 20)
      throw new Error('Hardly anything snapped.');
  };
  const [warming, points] = [0, 1].map(() => Array.from({ length: count }, anywhere));
  run(warming);
  return (1000 * (await timed(() => run(points)))) / count;
}

/** Milliseconds for a query from so far out that the whole layer is under the pointer. */
export async function crowdedQuery() {
  const snap = contender.at(ACROSS / PIXELS);
  const times = [];
  for (let count = 0; count < 21; count += 1) times.push(await timed(() => snap(anywhere())));
  return times.sort((a, b) => a - b)[10];
}

/** For a layer's first picture and for the one after a zoom: the whole time, and the page's longest stall. */
export async function paintReference(name, lines, segments) {
  const features = Array.from({ length: lines }, () => new Feature(new LineString(randomWalk(segments))));
  const source = new VectorSource({ features });
  const map = openMap();
  const painter = await createReferencePainter({ content: { files: [], live: { source } } });
  const frame = () => new MapFrame(webMercator, CENTER, map.getView().getResolution(), WIDTH, HEIGHT, 1);
  const style = { 'stroke-color': '#a5794a', 'stroke-width': 1.25 };
  map.addLayer(name === 'ol' ? new VectorLayer({ source, style }) : new CanvasLayer(painter, frame, 0));
  let [stall, last] = [0, performance.now()];
  const tick = () => {
    rasterize();
    [stall, last] = [Math.max(stall, performance.now() - last), performance.now()];
  };
  const ticking = setInterval(tick);
  const picture = async (resolution) => {
    [stall, last] = [0, performance.now()];
    const whole = await timed(async () => {
      map.getView().setResolution(resolution);
      map.renderSync();
      await painter.settled();
      tick();
    });
    return [whole, stall];
  };
  const [[first], [again, stallAgain]] = [await picture(200), await picture(180)];
  clearInterval(ticking);
  return { first, again, stall: stallAgain };
}

/** For each edit, the time until snapping has caught up: from the approval of the change, and from its start. */
export function edits(count) {
  const times = [];
  for (let step = 1; step <= count; step += 1) {
    const start = (approvedAt = performance.now());
    contender.edit(step);
    const end = performance.now();
    times.push({ edit: end - approvedAt, transaction: end - start });
  }
  return times;
}
