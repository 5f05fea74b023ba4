import { expect } from 'chai';
import { terrainsOf } from '../../src/features/terrain/activate.js';
import { PLANE, ridgeFiles } from '../features/terrain/ridge.js';
import {
  all,
  assertNoRenderBeganAnother,
  choose,
  click,
  control,
  fill,
  hover,
  press,
  until,
  viewOf,
} from '../support/browser.js';
import { mountMap } from '../support/picture.js';

function drop(element, files) {
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  all(element, '.sections')[0].dispatchEvent(
    new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
  );
}

async function mountTerrain(files = ridgeFiles()) {
  const { page, map, editor } = await mountMap('<fe-terrain for="ops"></fe-terrain>');
  const pane = page.querySelector('fe-terrain');
  await until(() => control(pane, 'Open files'));
  drop(pane, files);
  const says = (text) =>
    until(() => all(pane, 'p, strong').some((each) => each.textContent.includes(text)), text);
  const pixelOf = (east, south) =>
    viewOf(map).toPixel(terrainsOf(editor).shown[0].surface.toPosition([east, -south]));
  return { pane, map, editor, says, pixelOf, source: () => editor.state.layers[0].source };
}

after(assertNoRenderBeganAnother);

describe('<fe-terrain>', () => {
  it('describes dropped files, and changes how they are drawn as steps to undo', async () => {
    const { pane, editor, says, source } = await mountTerrain();
    await says('101 × 101 cells of 20 m · 100\u00a0m to 230\u00a0m');
    await choose(pane, 'Slope');
    await fill(control(pane, 'Class limits (degrees)'), '2,5; 17');
    await press('Enter');
    expect(source()).to.deep.include({ colors: 'slope', slopeBreaks: [2.5, 17] });
    await fill(control(pane, 'Class limits (degrees)'), '30 20');
    await press('Enter');
    expect(control(pane, 'Class limits (degrees)').validationMessage).to.contain('rising');
    editor.run('undo');
    editor.run('undo');
    await until(() => control(pane, 'Elevation').checked);
  });

  it('asks for the coordinate system of a file that names none', async () => {
    const { pane, says, source } = await mountTerrain(ridgeFiles().slice(0, 1));
    await says('ridge.asc: it does not say which coordinate system');
    await fill(control(pane, 'Coordinate system of the files'), PLANE);
    await press('Enter');
    await says('101 × 101 cells');
    expect(source().crs).to.equal(PLANE);
  });

  it('asks again for the files of a saved layer', async () => {
    const { pane, editor, says } = await mountTerrain([]);
    const source = { type: 'terrain', name: 'ridge.asc', colors: 'slope' };
    editor.apply([{ type: 'add-layer', layer: { id: 'saved', name: 'Ridge', order: 'Zz', source } }]);
    await says('Open ridge.asc again');
    drop(pane, ridgeFiles());
    await says('101 × 101 cells');
    expect([editor.state.layers.length, control(pane, 'Slope').checked]).to.eql([2, true]);
  });

  it('charts a line of sight, and links the chart and the map both ways', async () => {
    const { pane, map, editor, says, pixelOf } = await mountTerrain();
    await choose(pane, 'Line of sight');
    await click(map, pixelOf(200, 500));
    await click(map, pixelOf(1800, 500));
    await says('The target is hidden');
    const chart = await until(() => all(pane, 'svg[role=slider]')[0]);
    await hover(map, pixelOf(600, 500));
    expect(Number(chart.ariaValueNow)).to.be.closeTo(400, 10);

    await click(chart);
    await press('Home');
    for (let step = 0; step < 5; step += 1) await press('PageUp');
    const tip = editor.feedback(viewOf(map)).find(({ type }) => type === 'tip');
    expect(viewOf(map).toPixel(tip.position)[0]).to.be.closeTo(pixelOf(1000, 500)[0], 1.5);
    expect(chart.ariaValueText).to.contain(`${tip.text} high`);

    await fill(control(pane, 'Observer (m)'), '400');
    await press('Enter');
    await says('The target is visible');
  });

  it('drapes the selected line, and adds and removes it as a breakline', async () => {
    const { pane, editor, says, source } = await mountTerrain();
    await says('101 × 101 cells');
    const { surface } = terrainsOf(editor).shown[0];
    const coordinates = [200, 1400].map((east) => surface.toPosition([east, -500]));
    editor.run('set-tool', { tool: 'edit' });
    editor.commit([{ type: 'add', graphic: { id: 'road', geometry: { type: 'LineString', coordinates } } }]);
    await choose(pane, 'Drape on terrain');
    await choose(pane, 'Add as hard breakline');
    expect(source().breaklines[0].positions.map((position) => position[2])).to.eql([110, 170]);
    await terrainsOf(editor).settled();
    expect(terrainsOf(editor).heightAt(surface.toPosition([1000, -500]))).to.be.closeTo(150, 0.01);
    await choose(pane, 'Remove breakline 1');
    expect(source().breaklines).to.eql([]);
  });

  it('ends every worker and clears the map while the service is stopped', async () => {
    const { Worker: RealWorker } = window;
    const workers = new Set();
    window.Worker = class extends RealWorker {
      constructor(...args) {
        super(...args);
        workers.add(this);
      }

      terminate() {
        super.terminate();
        workers.delete(this);
      }
    };
    try {
      const { map, editor, says, pixelOf } = await mountTerrain();
      await says('101 × 101 cells');
      const [x, y] = pixelOf(300, 300);
      const colors = () =>
        all(map, 'canvas').map((canvas) => canvas.getContext('2d').getImageData(x, y, 1, 1).data);
      const isShaded = () =>
        colors().some(([red, green, blue, alpha]) => alpha === 255 && green > red && green > blue + 10);
      await until(isShaded);
      expect(workers.size).to.equal(1);

      const restart = editor.extend([{ type: 'service', id: 'terrain', start() {} }]);
      expect(workers.size).to.equal(0);
      await says('is switched off');
      await until(() => !isShaded());

      restart();
      await says('101 × 101 cells');
      await until(isShaded);
    } finally {
      window.Worker = RealWorker;
    }
  });
});
