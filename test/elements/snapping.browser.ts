import { expect } from 'chai';
import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import { fromLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import {
  all,
  choose,
  click,
  control,
  drag,
  fill,
  hold,
  holding,
  hover,
  mount,
  press,
  release,
  settle,
  until,
  viewOf,
} from '../support/browser.js';

const types = ['point', 'intersection', 'endpoint', 'vertex', 'midpoint', 'tangent', 'edge'];

/** A map with a line across it at y = 100, beside the settings. */
async function open() {
  const page = await mount(`
    <div style="display: flex; align-items: start">
      <fe-map id="ops" center="10, 50" zoom="12" basemap="none" style="width: 400px; height: 400px"></fe-map>
      <snap-settings for="ops" style="width: 312px; height: 560px; overflow: auto"></snap-settings>
    </div>`);
  const [map, element] = page.querySelectorAll('fe-map, snap-settings');
  const { editor } = map;
  const at = (x, y) => viewOf(map).toPosition([x, y]);
  const coordinates = [
    [...at(50, 100), 10],
    [...at(350, 100), 40],
  ];
  editor.apply([{ type: 'add', graphic: { geometry: { type: 'LineString', coordinates } } }]);
  await until(() => control(element, 'Snapping'));
  await editor.snapper.ready();
  const shown = (type) => editor.feedback(viewOf(map)).find((item) => item.type === type);
  const placedAt = () => [...editor.state.graphics].at(-1).geometry.coordinates;
  return { page, map, element, editor, at, shown, placedAt };
}

const rowsOf = (element) => all(element, 'ol .check').map((row) => row.textContent.trim());

/** Whether any of the map's canvases has something painted at a pixel. */
function isPainted(map, [x, y]) {
  return all(map, 'canvas').some((canvas) => {
    const box = [x - 1, y - 1, 3, 3].map((value) => value * devicePixelRatio);
    return (
      canvas.width > 0 &&
      canvas
        .getContext('2d')
        .getImageData(...box)
        .data.some(Boolean)
    );
  });
}

describe('snapping on a map', () => {
  it('shows a sign and a tip, and places the symbol there with the Z of the layer', async () => {
    const { map, element, editor, shown, placedAt } = await open();
    editor.run('set-tool', { tool: 'place' });
    await hover(map, [53, 104]);
    expect(shown('tip').text).to.equal('Overlay: Endpoint');
    expect(isPainted(map, [44, 94]), 'a corner of the square').to.equal(true);
    await choose(element, 'Take Z from Overlay');
    await click(map, [203, 104]);
    expect(shown('tip').text).to.equal('Overlay: Midpoint, Z 25 m');
    expect(placedAt()[2]).to.equal(25);
    await choose(element, 'Show tips');
    await hover(map, [120, 104]);
    expect([shown('snap').snapType, shown('tip')]).to.deep.equal(['edge', undefined]);
  });

  it('is suspended while Space is held, which then presses no button', async () => {
    const { map, element, editor, shown, placedAt, at } = await open();
    editor.run('set-tool', { tool: 'place' });
    await choose(element, 'Tangent');
    await hover(map, [120, 104]);
    await holding(['Space'], async () => expect(shown('snap')).to.equal(undefined));
    expect(shown('snap').snapType).to.equal('edge');
    expect(control(element, 'Tangent').checked).to.equal(false);
    await holding(['Space'], () => click(map, [120, 104]));
    expect(placedAt()).to.deep.equal(at(120, 104));
  });

  it('leaves Space to the keyboard while the mouse only rests on the map', async () => {
    const { map, element, editor } = await open();
    editor.run('set-tool', { tool: 'place' });
    control(element, 'Snapping').focus();
    await hover(map, [120, 104]);
    await press('Tab');
    await press('Space');
    expect(editor.state.snapping.tips).to.equal(false);
  });

  it("paints a host's source, asks it to load, and snaps to it", async () => {
    const { map, editor, at, shown } = await open();
    const road = new LineString([at(20, 300), at(380, 300)].map((position) => fromLonLat(position)));
    const source = new VectorSource({ loader: () => source.addFeature(new Feature(road)) });
    await editor.run('add-reference-layer', { source, name: '<b>Roads</b>' });
    await until(() => isPainted(map, [100, 300]));
    editor.run('set-tool', { tool: 'place' });
    await hover(map, [100, 305]);
    expect(shown('tip').text).to.equal('<b>Roads</b>: Edge');
    const restart = editor.extend([{ type: 'service', id: 'reference-layers', start() {} }]);
    await until(() => !isPainted(map, [300, 300]));
    restart();
    await until(() => isPainted(map, [300, 300]));
    source.clear();
    await until(() => !isPainted(map, [300, 300]));
  });
});

describe('<snap-settings>', () => {
  it('has no faults of accessibility, by type or by layer', async () => {
    const { element, editor } = await open();
    await import('axe-core/axe.min.js');
    for (const settings of [{}, { by: 'layer' }, { agents: ['grid'], enabled: false }]) {
      editor.run('set-snapping', settings);
      await settle();
      const { violations } = await globalThis.axe.run(element);
      expect(violations.map(({ id }) => id)).to.deep.equal([]);
    }
  });

  it('keeps the place of an agent that is switched off and on', async () => {
    const { element, editor } = await open();
    const rows = rowsOf(element);
    await choose(element, 'Endpoint');
    expect(editor.state.snapping.agents).not.to.include('endpoint');
    expect(rowsOf(element)).to.deep.equal(rows);
    await choose(element, 'Parallel');
    await choose(element, 'Endpoint');
    expect(editor.state.snapping.agents).to.deep.equal([...types, 'parallel']);
  });

  it('reorders by keyboard, keeping the focus and saying what happened', async () => {
    const { element, editor } = await open();
    control(element, 'Move Point').focus();
    await press('ArrowDown');
    await press('ArrowDown');
    expect(editor.state.snapping.agents.slice(0, 3)).to.deep.equal(['intersection', 'endpoint', 'point']);
    expect(all(element, '[role=status]')[0].textContent).to.equal('Point is number 3 of 13.');
    await press('Home');
    expect(editor.state.snapping.agents).to.deep.equal(types);
  });

  it('reorders by pointer, unless Escape calls it off', async () => {
    const { element, editor } = await open();
    const gripOf = (name) => {
      const [grip, whole] = [control(element, `Move ${name}`), element].map((part) =>
        part.getBoundingClientRect(),
      );
      return [grip.left - whole.left + 10, grip.top - whole.top + 10];
    };
    await hold(element, gripOf('Edge'), gripOf('Point'));
    await press('Escape');
    await release();
    expect(editor.state.snapping.agents).to.deep.equal(types);
    await drag(element, gripOf('Edge'), gripOf('Intersection'));
    expect(editor.state.snapping.agents.slice(0, 3)).to.deep.equal(['point', 'edge', 'intersection']);
    expect(rowsOf(element).slice(0, 3)).to.deep.equal(['Point', 'Edge', 'Intersection']);
  });

  it('gives each layer its parts, and excludes layers', async () => {
    const { element, editor } = await open();
    await choose(element, 'Overlay');
    expect(editor.state.snapping.layers.default).to.deep.equal({ excluded: true });
    await choose(element, 'By layer');
    await choose(element, 'Overlay');
    await choose(element, 'Edge');
    expect(editor.state.snapping.layers.default).to.deep.equal({
      excluded: false,
      types: types.slice(0, -1),
    });
  });

  it('takes numbers, and says why it cannot take one', async () => {
    const { element, editor } = await open();
    const enter = async (name, text) => {
      await fill(control(element, name), text);
      await press('Enter');
    };
    await enter('Tolerance', '500');
    expect(all(element, '[role=alert]')[0].textContent).to.equal('Enter a number from 1 to 100.');
    await enter('Tolerance', '24');
    await enter('Current Z', '-12.5');
    await enter('Z tolerance', '0.003 km');
    expect(editor.state.snapping).to.include({ tolerance: 24, currentZ: -12.5, zTolerance: 3 });
    await enter('Current Z', '');
    expect(editor.state.snapping.currentZ).to.equal(null);
  });

  it('shows changes made through the API, and reads and sets plain JSON', async () => {
    const { element, editor } = await open();
    editor.extend([{ type: 'snap-agent', id: 'masts', label: 'Radio masts', snap: () => null }]);
    editor.run('reorder-snap-agent', { agent: 'masts', index: 0 });
    await settle();
    expect(rowsOf(element).slice(6, 9)).to.deep.equal(['Tangent', 'Edge', 'Sketch vertex']);
    element.settings = { unit: 'metres', tolerance: 250, agents: ['masts', 'vertex'] };
    await settle();
    expect([control(element, 'Tolerance').value, control(element, 'Unit').value]).to.deep.equal([
      '250',
      'metres',
    ]);
    const ticked = all(element, 'ol :checked').map((box) => box.labels[0].textContent.trim());
    expect(ticked).to.deep.equal(['Radio masts', 'Vertex']);
    expect(JSON.parse(JSON.stringify(element.settings))).to.deep.equal(editor.state.snapping);
  });

  it('keeps settings that it is given before it has an editor', async () => {
    const { page, editor } = await open();
    const early = Object.assign(document.createElement('snap-settings'), {
      for: 'ops',
      settings: { tolerance: 4 },
    });
    page.append(early);
    await settle();
    expect(editor.state.snapping.tolerance).to.equal(4);
  });
});
