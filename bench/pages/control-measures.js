import GeoJSON from 'ol/format/GeoJSON.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import { fromLonLat, transformExtent } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import { Fill, Stroke, Style, Text } from 'ol/style.js';
import View from 'ol/View.js';
import { Modifiers, WebRenderer } from '@armyc2.c5isr.renderer/mil-sym-ts-web';
import '../../src/index.js';
import { loadTacticalFigures } from '../../src/map/tactical/tactical-figure.js';
import { measureKindOf } from '../../src/tactical/kinds.js';
import { layoutOf, geometryFieldsOf } from '../../src/tactical/layout.js';
import { sampleLayout } from '../../src/tactical/samples.js';
import { nextFrame, seededRandom, timedFrame } from '../support/frames.js';

const ENTITIES = '110100 140300 140100 151403 140602 151700 151200 152000 290302 290202 240202 342300'.split(
  ' ',
);
const [CENTER, ZOOM, COUNT] = [[10, 50], 10, 1000];
const STEPS = 20;

function graphics() {
  const random = seededRandom(6);
  return Array.from({ length: COUNT }, (_, index) => {
    const sidc = `1103250016${ENTITIES[index % ENTITIES.length]}0000`;
    const { form } = measureKindOf(sidc);
    const layout = sampleLayout(
      form,
      [CENTER[0] + 1.6 * (random() - 0.5), CENTER[1] + 0.6 * (random() - 0.5)],
      4000 + 6000 * random(),
    );
    return {
      kind: 'control-measure',
      sidc,
      labels: { uniqueDesignation: String(index) },
      ...geometryFieldsOf(form, layout),
    };
  });
}

const fill = (element) =>
  Object.assign(document.body.appendChild(element).style, { width: '100vw', height: '100vh' });

async function ourMap() {
  const element = document.createElement('fe-map');
  element.setAttribute('basemap', 'none');
  fill(element);
  await element.updateComplete;
  await loadTacticalFigures(graphics());
  element.editor.apply(graphics().map((graphic) => ({ type: 'add', graphic })));
  return element.map;
}

function styleOf(feature) {
  const { label, strokeColor, strokeDasharray, fillColor, rotation = 0 } = feature.getProperties();
  return new Style({
    stroke: strokeColor && new Stroke({ color: strokeColor, width: 2, lineDash: strokeDasharray }),
    fill: fillColor && new Fill({ color: fillColor }),
    text: label
      ? new Text({ text: label, font: 'bold 12px Arial', rotation: (rotation * Math.PI) / 180 })
      : undefined,
  });
}

/** The renderer used as its manual says: GeoJSON for the view, into a vector layer, whenever the view settles. */
function plainMap() {
  const target = document.createElement('div');
  fill(target);
  const source = new VectorSource();
  const map = new OlMap({ target, controls: [], layers: [new VectorLayer({ source })], view: new View() });
  const format = new GeoJSON({ featureProjection: 'EPSG:3857' });
  const measures = graphics();
  map.on('moveend', () => {
    const box = transformExtent(map.getView().calculateExtent(), 'EPSG:3857', 'EPSG:4326').join();
    const features = measures.flatMap((graphic) => {
      const { points, distances } = layoutOf(graphic);
      const modifiers = new Map([
        [Modifiers.T_UNIQUE_DESIGNATION_1, graphic.labels.uniqueDesignation],
        [Modifiers.AM_DISTANCE, distances.join()],
      ]);
      const json = WebRenderer.RenderSymbol2D(
        '',
        '',
        '',
        graphic.sidc,
        points.join(' '),
        ...map.getSize(),
        box,
        modifiers,
        new Map(),
        WebRenderer.OUTPUT_FORMAT_GEOJSON,
      );
      return format.readFeatures(json).slice(0, -1);
    });
    for (const feature of features) feature.setStyle(styleOf(feature));
    source.clear(true);
    source.addFeatures(features);
  });
  return map;
}

let map;

/** Waits until the map has stopped painting, and gives the longest time for which the page did not answer. */
async function longestStall() {
  let [longest, quiet] = [0, 0];
  const key = map.on('postrender', () => (quiet = 0));
  for (let last = performance.now(); quiet < 30; quiet += 1) {
    await nextFrame();
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  map.un(key.type, key.listener);
  return longest;
}

export async function start(name) {
  map = await (name === 'ours' ? ourMap() : plainMap());
  map.getView().setCenter(fromLonLat(CENTER));
  map.getView().setZoom(ZOOM);
  await longestStall();
}

let round = 0;

/** A drag and a zoom to a scale not seen before. Gives milliseconds. */
export async function gestures() {
  const view = map.getView();
  const way = (round += 1) % 2 === 0 ? 1 : -1;
  let dragging = 0;
  view.beginInteraction();
  for (let step = 0; step < STEPS; step += 1) {
    dragging += await timedFrame(() => {
      view.adjustCenter([way * 4 * view.getResolution(), 0]);
      map.renderSync();
    });
  }
  view.endInteraction(0);
  const afterPan = await longestStall();
  view.setZoom(ZOOM + 0.13 * round);
  return { frame: dragging / STEPS, afterPan, afterZoom: await longestStall() };
}
