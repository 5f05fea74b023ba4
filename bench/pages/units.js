// The same labelled units on the kit's map or on a baseline's, and the clocks that time what happens to them.
import '../../src/index.js';
import { versionsOf } from '../../src/document/versions.js';
import { afterFrame, nextFrame, rasterize, seededRandom, timedFrame } from '../support/frames.js';
import { camera, mapSize, unitsOf } from '../support/scenes.js';
import { baselines, GROUND } from './baselines.js';

const pointAt = (coordinates) => ({ type: 'Point', coordinates });
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

const addition = ({ id, sidc, label, coordinates, states }) => ({
  type: 'add',
  graphic: { id, sidc, labels: { uniqueDesignation: label }, geometry: pointAt(coordinates), states },
});

const kit = (allLabels, autosave) => async (target, side) => {
  const element = target.appendChild(
    make('fe-map', { id: 'ops', basemap: 'none', allLabels, autosave, ...camera }),
  );
  element.style.height = '100%';
  side.innerHTML = ['fe-toolbar', 'fe-panel', 'fe-label-editor']
    .map((tag) => `<${tag} for="ops"></${tag}>`)
    .join('');
  await element.updateComplete;
  const { editor, map } = element;
  const sliders = () =>
    side.querySelector('fe-panel').shadowRoot.querySelectorAll('[part=appearance] [type=range]');
  const update = ({ id, coordinates }) => ({
    type: 'update',
    id,
    fields: { geometry: pointAt(coordinates) },
  });
  return {
    mapElement: element,
    map,
    editor,
    sliderOf: (name) => sliders()[name === 'size' ? 0 : 1],
    add: (units) => editor.apply(units.map(addition)),
    move: (units) => editor.apply(units.map(update), { undoable: false }),
  };
};

/** The whole editor, with its table open below the map. */
async function workbench(target) {
  const element = target.appendChild(make('fe-workbench', { basemap: 'none', ...camera }));
  element.style.cssText = 'position: fixed; inset: 0; height: 100vh';
  await element.updateComplete;
  const { editor, shadowRoot } = element;
  shadowRoot.querySelector('nav [aria-label=Table]').click();
  const mapElement = shadowRoot.querySelector('fe-map');
  await mapElement.updateComplete;
  return { mapElement, map: mapElement.map, editor };
}

const contenders = {
  ...baselines,
  kit: kit(true),
  thinned: kit(false),
  autosaved: kit(false, `bench-${Math.random()}`),
  workbench,
};

let stage;

const isBusy = () =>
  stage.map.getView().getAnimating() || stage.editor?.state.operation || stage.map.getViewport().ariaBusy;

export async function rest() {
  while (isBusy()) await nextFrame();
  await afterFrame();
  await afterFrame();
  rasterize();
}

export async function prepare(name, codes, count) {
  const [target, side] = [make('div'), make('div')];
  target.style.cssText = `float: left; width: ${mapSize.width}px; height: 100vh; background: ${GROUND}`;
  side.style.cssText = 'height: 100vh; overflow: auto';
  document.body.append(target, side);
  stage = { units: unitsOf(codes, count), ...(await contenders[name](target, side)) };
  // The panel's catalogues load on their own, and would otherwise land in the middle of a measurement.
  await new Promise((resolve) => setTimeout(resolve, 300));
  await rest();
}

const timedChange = (change) =>
  timedFrame(async () => {
    change();
    while (isBusy()) await nextFrame();
    stage.map.renderSync();
  });

/** From plain records to the first picture. */
export const firstFrame = () => timedChange(() => stage.add(stage.units));

/** A whole new picture, after a small jump in zoom. */
export const redraw = () => timedChange(() => stage.map.getView().adjustZoom(-0.004));

/** A tenth of the units, a different tenth each time, move a few pixels. */
export function feed(turn) {
  const random = seededRandom(turn);
  const moved = stage.units
    .filter((_, index) => index % 10 === turn % 10)
    .map(({ id, coordinates }) => ({ id, coordinates: coordinates.map((at) => at + 0.02 * random()) }));
  return timedChange(() => stage.move(moved));
}

/**
 * Gives every unit a state at each of `hours` hours. Every nth unit travels some kilometres in each. The states of the
 * others repeat where they are, as reports do. The topmost stays, so that it can be clicked.
 */
export function giveRoutes(nth, hours) {
  const random = seededRandom(3);
  stage.units.slice(0, -1).forEach((unit, index) => {
    const near = () => unit.coordinates.map((at) => at + 0.1 * (random() - 0.5));
    if (index % nth === 0) unit.stops = Array.from({ length: hours }, near);
  });
  if (!stage.editor) return;
  stage.editor.apply([{ type: 'update-settings', fields: { startTime: 'PT0S' } }]);
  for (const unit of stage.units) {
    const stateAt = (_, hour) => {
      const geometry = pointAt(unit.stops?.[hour] ?? unit.coordinates);
      return [`s${hour}`, { time: `PT${hour + 1}H`, geometry, ...(hour === 0 && { departs: 'PT0S' }) }];
    };
    unit.states = Object.fromEntries(Array.from({ length: hours }, stateAt));
  }
}

export const showTime = (seconds) =>
  timedChange(() => stage.editor.run('set-view-options', { time: `PT${seconds}S` }));

/** The cost of each frame of the first hour. The baseline moves its features in straight lines. */
export async function playFrames(count) {
  const moving = stage.units.filter(({ stops }) => stops);
  const costs = [];
  for (let frame = 1; frame <= count; frame += 1) {
    const share = frame / (count + 1);
    const moved = ({ id, coordinates, stops: [stop] }) => ({
      id,
      coordinates: coordinates.map((at, axis) => at + share * (stop[axis] - at)),
    });
    costs.push(
      await (stage.editor
        ? showTime(Math.round(3600 * share))
        : timedChange(() => stage.move(moving.map(moved)))),
    );
  }
  return costs;
}

export function thumbOf(name) {
  const slider = stage.sliderOf(name);
  slider.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = slider.getBoundingClientRect();
  const THUMB = 16;
  const share = (slider.value - slider.min) / (slider.max - slider.min);
  return [left + THUMB / 2 + share * (width - THUMB), top + height / 2];
}

/** Keeps an earlier version, and waits until it and the draft are stored. */
export async function keepVersion() {
  const { editor } = stage;
  await editor.run('keep-version');
  await versionsOf(editor).finished;
  while (editor.state.autosave === 'storing') await nextFrame();
  return [editor.state.autosave, versionsOf(editor).list[0].isStored];
}

export const dropSlider = () => stage.dropSlider?.();
export const startEditing = () =>
  void (stage.editor ? stage.editor.run('set-tool', { tool: 'edit' }) : stage.startEditing());

let expected;
export const outcome = () => expected;

/** Makes `outcome` the milliseconds from the next such event to the pixels that follow from it. */
export function expect(type) {
  expected = new Promise((resolve, reject) => {
    addEventListener(type, resolve, { capture: true, once: true });
    setTimeout(() => reject(new Error(`No “${type}” event came.`)), 10_000);
  }).then(async () => {
    const start = performance.now();
    await afterFrame();
    rasterize();
    return performance.now() - start;
  });
}

let watching;

/** Notes each frame until `frames` is called: how long it lasted, and whether a gesture was moving the picture. */
export async function watch() {
  let start = await nextFrame();
  const watched = (watching = []);
  let hasMoved = false;
  const note = () => (hasMoved = true);
  addEventListener('pointermove', note, true);
  void (async () => {
    while (watching === watched) {
      const [isMoving, began] = [hasMoved || stage.map.getView().getAnimating(), performance.now()];
      hasMoved = false;
      const end = await nextFrame();
      rasterize();
      watched.push({
        isMoving,
        ticks: Math.round((end - start) / (1000 / 60)),
        ms: performance.now() - began,
      });
      start = end;
    }
    removeEventListener('pointermove', note, true);
  })();
}

export async function frames() {
  await rest();
  await nextFrame();
  const watched = watching;
  watching = undefined;
  return watched;
}

export const lastUnit = () => stage.editor.state.graphics.get(stage.units.at(-1).id);
export const counts = () => [stage.editor.state.graphics.size, stage.editor.state.selection.size];

export function focusLabel() {
  const boxes = document.querySelector('fe-label-editor').shadowRoot.querySelectorAll('input');
  [...boxes].find(({ value }) => value === stage.units.at(-1).label).focus();
}

export function fileOfUnits() {
  const features = stage.units.map(({ id, sidc, label, coordinates }) => ({
    type: 'Feature',
    id,
    properties: { sidc, uniqueDesignation: label },
    geometry: pointAt(coordinates),
  }));
  stage.file = new File([JSON.stringify({ type: 'FeatureCollection', features })], 'units.geojson');
}

export async function run(command) {
  if (!(await stage.editor.run(command, command === 'open' ? { file: stage.file } : undefined)))
    throw new Error(`“${command}” failed: ${stage.editor.state.notice?.summary.message}`);
  await rest();
}

export function lookAtUnits() {
  Object.assign(stage.mapElement, camera);
  return rest();
}

export function middleOfMap() {
  const { left, top, width, height } = stage.map.getViewport().getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

/** Adds and removes a whole workbench, with the units in it. */
export async function comeAndGo(times) {
  for (let turn = 0; turn < times; turn += 1) {
    const workbench = make('fe-workbench', { basemap: 'none' });
    workbench.style.cssText = 'position: fixed; inset: 0; height: 100vh';
    await document.body.appendChild(workbench).updateComplete;
    workbench.editor.apply(stage.units.map(addition));
    await afterFrame();
    await afterFrame();
    workbench.remove();
  }
  await rest();
}

/** Moves and renames units, each as a step to undo. */
export async function edit(times) {
  const random = seededRandom(times);
  for (let turn = 0; turn < times; turn += 1) {
    const { id, coordinates } = stage.units[turn % stage.units.length];
    const geometry = pointAt(coordinates.map((at) => at + 0.02 * random()));
    stage.editor.apply([
      { type: 'update', id, fields: { geometry, labels: { uniqueDesignation: `${random()}` } } },
    ]);
    if (turn % 100 === 0) await nextFrame();
  }
  await rest();
}
