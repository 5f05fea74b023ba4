import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import Feature from 'ol/Feature.js';
import { Circle, LineString, Point } from 'ol/geom.js';
import { fromLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import { supplyPageServices } from '../../src/editor/page.js';
import { writeOverlay } from '../../src/formats/index.js';
import { near } from '../geometry/support.js';
import { SnappingDesk } from '../snap/hand.js';
import { lineString } from '../snap/support.js';

const roads = new File([JSON.stringify(lineString([10, 50], [10.1, 50]))], 'Roads.geojson');

async function settled(desk, command, args = undefined) {
  await desk.editor.run(command, args);
  await desk.editor.snapper.ready();
  return desk;
}

describe('a reference layer from a file', () => {
  test('is snapped to, holds no graphics, and comes and goes with undo', async () => {
    const desk = await settled(new SnappingDesk(), 'add-reference-layer', { file: roads });
    assert.deepEqual(desk.state.layers[0].source, { type: 'reference', name: 'Roads.geojson' });
    assert.equal(desk.state.graphics.size, 0);
    assert.equal(desk.state.notice.summary.message, 'Added Roads to draw against: 1 shape.');
    const { type, name } = desk.snap(2, 2);
    assert.deepEqual([type, name], ['endpoint', 'Roads']);
    assert.equal(desk.run('undo').snap(2, 2).type, undefined);
    assert.equal((await settled(desk, 'redo')).snap(2, 2).type, 'endpoint');
  });

  test('is saved by name, and can be supplied again', async () => {
    const first = await settled(new SnappingDesk(), 'add-reference-layer', { file: roads });
    const { bytes } = await writeOverlay(first.state, 'geojson');
    const desk = await settled(new SnappingDesk(), 'open', { file: bytes });
    assert.equal(desk.snap(2, 2).type, undefined);
    await settled(desk, 'supply-layer', { layer: desk.state.layers[0].id, files: [roads] });
    assert.equal(desk.snap(2, 2).name, 'Roads');
  });

  test('is refused, with the cause, if it cannot be read or is empty', async () => {
    const desk = new SnappingDesk();
    await settled(desk, 'add-reference-layer', { file: new File(['{"type": '], 'cut.json') });
    await settled(desk, 'add-reference-layer', {
      file: new File(['{"type":"FeatureCollection","features":[]}'], 'none.json'),
    });
    await settled(desk, 'add-reference-layer', { source: {} });
    const causes = [
      /^cut.json cannot be opened/,
      /^none.json has no shapes/,
      /must be an OpenLayers vector source/,
    ];
    causes.forEach((cause, index) => assert.match(desk.errors[index].message, cause));
    assert.equal(desk.state.layers.length, 1);
  });
});

describe("a reference layer from a host's source", () => {
  test('follows its features, and lets go of it when the layer is removed', async () => {
    const well = new Feature(new Point(fromLonLat([10, 50])));
    const source = new VectorSource({ features: [well, new Feature()] });
    const desk = await settled(new SnappingDesk(), 'add-reference-layer', { source, name: 'Wells' });
    near(desk.snap(2, 2).position, [10, 50]);
    well.getGeometry().setCoordinates(fromLonLat(desk.at(50, 0)));
    source.addFeature(
      new Feature(new Circle(fromLonLat(desk.at(0, 300)), 1000 / Math.cos((50 * Math.PI) / 180))),
    );
    await desk.editor.snapper.ready();
    const types = [
      [2, 2],
      [52, 2],
      [102, 300],
    ].map((pixel) => desk.snap(...pixel).type);
    assert.deepEqual(types, [undefined, 'point', 'edge']);
    assert.equal(desk.editor.can('undo'), false);
    desk.editor.apply([{ type: 'remove-layer', id: desk.state.layers[0].id }]);
    await desk.editor.snapper.ready();
    assert.equal(source.hasListener('change'), false);
  });

  test('takes a projection, and fills a layer that is there already', async () => {
    const desk = new SnappingDesk().addLayer('roads', 'Zz', { source: { type: 'reference', name: 'Roads' } });
    const road = new LineString(
      [
        [10, 50, 7],
        [11, 50, 8],
      ],
      'XYM',
    );
    const source = new VectorSource({ features: [new Feature(road)] });
    await settled(desk, 'add-reference-layer', { source, projection: 'EPSG:4326', layer: 'roads' });
    assert.equal(desk.state.layers.length, 2);
    assert.deepEqual(
      desk.run('set-layer-snapping', { layer: 'roads', z: true }).snap(2, 2).position,
      [10, 50],
    );
  });

  test('lists the features that it cannot place', async () => {
    const source = new VectorSource({ features: [new Feature(new Point([1_100_000, 6_400_000]))] });
    const desk = await settled(new SnappingDesk(), 'add-reference-layer', {
      source,
      projection: 'EPSG:4326',
    });
    assert.match(desk.state.notice.details[0].message, /^Feature 1 is left out: latitude 6400000/);
    source.addFeature(new Feature(new Point([0, 91])));
    await desk.editor.snapper.ready();
    assert.equal(desk.state.notice.summary.message, 'The reference layer Reference has 2 problems.');
  });
});

describe('choose-reference-layer', () => {
  test('needs a page, and then adds each file that is chosen', async () => {
    const desk = await settled(new SnappingDesk(), 'choose-reference-layer');
    assert.deepEqual(desk.codes, ['needs-page']);
    supplyPageServices(desk.editor, { chooseFiles: async () => [roads] });
    assert.equal((await settled(desk, 'choose-reference-layer')).snap(2, 2).name, 'Roads');
  });
});

describe('the reference-layers service', () => {
  const stop = ({ editor }) => editor.extend([{ type: 'service', id: 'reference-layers', start() {} }]);
  const wells = () => new VectorSource({ features: [new Feature(new Point(fromLonLat([10, 50])))] });

  test('is stopped by a host’s service of the same id, and starts again without it', async () => {
    const source = wells();
    const desk = await settled(new SnappingDesk(), 'add-reference-layer', { source });
    const restart = stop(desk);
    assert.equal(desk.snap(2, 2).type, undefined);
    assert.equal(source.hasListener('change'), false);
    await settled(desk, 'add-reference-layer', { file: roads });
    await settled(desk, 'choose-reference-layer');
    assert.deepEqual(desk.codes, ['service-stopped', 'service-stopped']);
    restart();
    await desk.editor.snapper.ready();
    assert.equal(desk.snap(2, 2).type, 'point');
    assert.equal(desk.editor.can('add-reference-layer'), true);
  });

  test('leaves nothing behind if it is stopped while it starts', async () => {
    const source = wells();
    const desk = await settled(new SnappingDesk(), 'add-reference-layer', { source });
    for (let turns = 0; turns < 8; turns += 1) {
      stop(desk)();
      for (let turn = 0; turn < turns; turn += 1) await undefined;
      const restart = stop(desk);
      await desk.editor.snapper.ready();
      assert.deepEqual([desk.snap(2, 2).type, source.hasListener('change')], [undefined, false]);
      restart();
    }
    assert.deepEqual(desk.codes, []);
  });
});
