import { createEditor } from '../../src/core.js';
import { planeAt } from '../../src/crs/geodesy.js';
import { loadSnapping } from '../../src/editor/snapping/snapper-core.js';
import { distanceToLine } from '../../src/geometry/lines.js';
import { byDrawOrder } from '../../src/model/draw-order.js';
import { outlineOf } from '../../src/model/outline.js';
import { cuttingCode } from '../../src/tools/arrange/cutting-tools.js';

// A script of gestures cannot wait for these.
await Promise.all([loadSnapping(), cuttingCode.load()]);

const UNIT_REACH = 15;

function isInside(ring, [x, y]) {
  return ring.reduce((inside, [toX, toY], index) => {
    const [fromX, fromY] = ring[index - 1] ?? [toX, toY];
    return inside !== (fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX));
  }, false);
}

/** A map without a browser: the plane at `origin`, which lies at pixel 0, 0. */
function flatCamera(editor, origin, metresPerPixel) {
  const plane = planeAt(origin);
  const toPixel = (position) => {
    const [east, north] = plane.toPlane(position);
    return [east / metresPerPixel, -north / metresPerPixel];
  };
  const isHit = (graphic, pixel, tolerance) => {
    const { points, lines, areas } = outlineOf(graphic);
    const reach = tolerance + (graphic.kind === 'unit' ? UNIT_REACH : 0);
    const paths = [...points.map((point) => [point, point]), ...lines, ...areas.flat()].map((path) =>
      path.map(toPixel),
    );
    return (
      paths.some((path) =>
        path.some((to, index) => index > 0 && distanceToLine(path[index - 1], to, pixel) <= reach),
      ) || areas.some(([ring]) => isInside(ring.map(toPixel), pixel))
    );
  };
  return {
    isPinned: false,
    toPixel,
    toPosition: ([x, y]) => plane.toGround([x * metresPerPixel, -y * metresPerPixel]),
    metresPerPixel: () => metresPerPixel,
    hitTest(pixel, tolerance) {
      const { graphics, layers } = editor.state.shown;
      return [...graphics]
        .filter((graphic) => isHit(graphic, pixel, tolerance))
        .sort(byDrawOrder(layers))
        .map(({ id }) => editor.state.pickable.get(id)!)
        .reverse();
    },
    center: () => origin,
    zoomBy(levels) {
      metresPerPixel /= 2 ** levels;
    },
    fit(positions) {
      this.fitted = positions;
    },
  };
}

/** An editor with a map and a hand, so that a test reads as a script of what the user does. */
export class Desk {
  errors = [];
  #time = 0;

  constructor({ origin = [10, 50], metresPerPixel = 10, extensions = [], snapping = false } = {}) {
    this.editor = createEditor({ extensions });
    this.view = flatCamera(this.editor, origin, metresPerPixel);
    this.editor.attach(this.view);
    this.editor.run('set-snapping', { enabled: snapping });
    this.editor.subscribe((update) => update.type === 'error' && this.errors.push(update.problem));
  }

  get state() {
    return this.editor.state;
  }

  /** Bottom first. */
  get graphics() {
    return [...this.state.graphics].sort(byDrawOrder(this.state.layers));
  }

  /** Everything that would be saved, to compare with later. */
  get overlay() {
    return { graphics: this.graphics, layers: this.state.layers, settings: this.state.settings };
  }

  get feedback() {
    return this.editor.feedback(this.view);
  }

  at(x, y) {
    return this.view.toPosition([x, y]);
  }

  /** Rounded to a hundredth, to compare with whole numbers. */
  pixelOf(position) {
    return this.view.toPixel(position).map((value) => Math.round(value * 100) / 100 + 0);
  }

  /** Adds a graphic outside the history, and gives its id. */
  add(graphic) {
    return this.editor.apply([{ type: 'add', graphic }], { undoable: false })[0].id;
  }

  addUnit(x, y, fields = {}) {
    return this.add({
      sidc: 'SFGPUCI--------',
      geometry: { type: 'Point', coordinates: this.at(x, y) },
      ...fields,
    });
  }

  addLine(pixels, fields = {}) {
    return this.add({
      geometry: { type: 'LineString', coordinates: pixels.map(([x, y]) => this.at(x, y)) },
      ...fields,
    });
  }

  addArea(pixels, fields = {}) {
    const ring = [...pixels, pixels[0]].map(([x, y]) => this.at(x, y));
    return this.add({ geometry: { type: 'Polygon', coordinates: [ring] }, ...fields });
  }

  run(command, args = undefined) {
    this.editor.run(command, args);
    return this;
  }

  tool(tool) {
    return this.run('set-tool', { tool });
  }

  select(...ids) {
    return this.run('select', { ids });
  }

  #send(type, x, y, keys) {
    this.editor.input({ type, pixel: [x, y], time: this.#time, ...keys }, this.view);
    return this;
  }

  move(x, y, keys = {}) {
    return this.#send('move', x, y, keys);
  }

  down(x, y, keys = {}) {
    this.#time += 1000;
    return this.move(x, y, keys).#send('down', x, y, keys);
  }

  up(x, y, keys = {}) {
    return this.#send('up', x, y, keys);
  }

  click(x, y, keys = {}) {
    return this.down(x, y, keys).up(x, y, keys);
  }

  doubleClick(x, y, keys = {}) {
    return this.click(x, y, keys).#send('down', x, y, keys).up(x, y, keys);
  }

  drag([fromX, fromY], [toX, toY], keys = {}) {
    return this.down(fromX, fromY, keys).move(toX, toY, keys).up(toX, toY, keys);
  }

  /** As the browser does when it takes a touch over. */
  cancelPointer() {
    return this.#send('cancel', 0, 0, {});
  }

  /** Offers the key to the tool, and then to the commands. */
  key(key) {
    const { editor } = this;
    if (editor.key(key)) return this;
    const command = editor
      .extensions('command')
      .find(({ id, shortcuts }) => shortcuts?.includes(key) && editor.can(id));
    return command ? this.run(command.id) : this;
  }
}
