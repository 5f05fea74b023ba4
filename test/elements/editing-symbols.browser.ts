import { assert } from 'chai';
import { parseSidc } from '../../src/symbols/index.js';
import {
  all,
  assertNoRenderBeganAnother,
  choose,
  click,
  control,
  fill,
  hold,
  press,
  release,
  settle,
  type,
  until,
} from '../support/browser.js';
import { addUnit, boxOf, colors, differences, mountMap, pictureOf } from '../support/picture.js';

const PANEL = '<fe-panel for="ops"></fe-panel>';
const LABELS = '<fe-label-editor for="ops"></fe-label-editor>';
const isDisabled = (element) => element.matches(':disabled');
const codesOf = ({ state }) => [...state.graphics].map(({ sidc }) => sidc);
const find = (root, name) => until(() => control(root, name), `“${name}”`);
const descriptionOf = (input) =>
  input.getRootNode().getElementById(input.getAttribute('aria-describedby')).textContent.trim();

/** One unit in the middle of the map, selected in Edit. */
async function editing(beside, fields = {}) {
  const mounted = await mountMap(beside);
  const { map, editor } = mounted;
  const id = await addUnit(map, [350, 250], fields);
  editor.run('set-tool', { tool: 'edit' });
  await click(map, [350, 250]);
  return { ...mounted, unit: () => editor.state.graphics.get(id) };
}

after(assertNoRenderBeganAnother);

describe('the panel', () => {
  it('has three modes as radio buttons, and Navigate disables editing', async () => {
    const { page, editor } = await editing(PANEL + LABELS);
    const names = ['Hostile', 'Symbol ID code', 'Randomize symbol ID', 'Size', 'Rotation', 'Scale with map'];
    const controls = await Promise.all(
      [...names, 'Delete selected', 'Clear all', /^Unique designation/].map((name) => find(page, name)),
    );
    assert.isFalse(controls.some(isDisabled));
    await choose(page, 'Navigate');
    assert.isTrue(controls.every(isDisabled));
    await press('ArrowRight');
    assert.equal(editor.state.tool, 'place');
    const modes = ['Navigate', 'Place', 'Edit'].map((name) => control(page, name));
    assert.deepEqual(
      modes.map((mode) => `${mode.type} ${mode.checked}`),
      ['radio false', 'radio true', 'radio false'],
    );
  });

  it('sets the side of the next symbol in Place', async () => {
    const { page, map, editor } = await mountMap(PANEL);
    await choose(page, 'Place');
    for (const [index, side] of ['Hostile', 'Neutral', 'Unknown', 'Friend'].entries()) {
      await choose(page, side);
      await click(map, [100 + 100 * index, 200]);
      assert.closeTo(boxOf(pictureOf(map), colors[side.toLowerCase()]).middle[0], 100 + 100 * index, 1);
    }
    assert.deepEqual(
      codesOf(editor),
      [...'HNUF'].map((side) => `S${side}GPUCI--------`),
    );
  });

  it('changes the selected symbol only while the code is valid, and otherwise says where it is wrong', async () => {
    const { page, map, editor, unit } = await editing(PANEL);
    const box = control(page, 'Symbol ID code');
    await fill(box, 'SZGPUCA--------');
    assert.deepEqual([box.value, box.ariaInvalid, unit().sidc[1]], ['SZGPUCA--------', 'true', 'F']);
    assert.match(descriptionOf(box), /position 2/i);
    box.setSelectionRange(1, 2);
    await type('h');
    assert.deepEqual([box.ariaInvalid, descriptionOf(box), unit().sidc], ['false', '', 'SHGPUCA--------']);
    assert.isTrue(control(page, 'Hostile').checked);
    assert.exists(boxOf(pictureOf(map), colors.hostile));
    editor.run('undo');
    await settle();
    assert.deepEqual([box.value, editor.can('undo')], ['SFGPUCI--------', false]);
  });

  it('takes a code of 20 digits', async () => {
    const { page, unit } = await editing(PANEL);
    await fill(control(page, 'Symbol ID code'), '10041000161211020000');
    assert.equal(unit().sidc, '10041000161211020000');
    assert.isTrue(control(page, 'Neutral').checked);
  });

  it('randomizes the selected symbol, and the next one after each placement', async () => {
    const { page, map, editor, unit } = await editing(PANEL);
    await choose(page, 'Randomize symbol ID');
    assert.notEqual(unit().sidc, 'SFGPUCI--------');
    assert.equal(control(page, 'Symbol ID code').value, unit().sidc);
    await choose(page, 'Place');
    await click(map, [100, 100]);
    await choose(page, /^Randomize after/);
    await click(map, [200, 100]);
    const next = control(page, 'Symbol ID code').value;
    await click(map, [300, 100]);
    assert.deepEqual(codesOf(editor).slice(1), ['SFGPUCI--------', 'SFGPUCI--------', next]);
    assert.isTrue(parseSidc(next).ok && next !== 'SFGPUCI--------');
  });

  it('deletes the selection, and clears all', async () => {
    const { page, map, editor } = await editing(PANEL);
    await addUnit(map, [100, 100], { sidc: 'SHGPUCI--------' });
    await choose(page, 'Delete selected');
    assert.deepEqual(codesOf(editor), ['SHGPUCI--------']);
    assert.isTrue(isDisabled(control(page, 'Delete selected')));
    await choose(page, 'Clear all');
    assert.isUndefined(boxOf(pictureOf(map)));
  });

  it("shows a host's inspector for the graphics that it edits", async () => {
    const { page, editor } = await editing(PANEL);
    const edits = ([{ sidc }]) => sidc[1] === 'H';
    editor.extend([{ type: 'inspector', id: 'threat', tag: 'threat-level', edits }]);
    await settle();
    assert.isEmpty(all(page, 'threat-level'));
    await choose(page, 'Hostile');
    assert.strictEqual(all(page, 'threat-level')[0].editor, editor);
  });
});

describe('the sliders', () => {
  const frameOf = (map) => boxOf(pictureOf(map), colors.friend);
  const along = (slider, fraction) => [slider.clientWidth * fraction, slider.clientHeight / 2];

  async function sliding(name, from, to) {
    const mounted = await editing(PANEL);
    const slider = control(mounted.page, name);
    await hold(slider, along(slider, from), along(slider, (from + to) / 2), along(slider, to));
    return { ...mounted, slider };
  }

  it('show the size on the map while held, and make one step of it', async () => {
    const { map, editor, slider } = await sliding('Size', 0.2, 0.8);
    const size = slider.valueAsNumber;
    assert.isAbove(size, 80);
    // The outline takes four hundredths of the frame.
    assert.closeTo(frameOf(map).height, 0.96 * size, 2);
    assert.isFalse(editor.can('undo'));
    await release();
    assert.equal(editor.state.settings.symbolSize, size);
    await press('Control+z');
    assert.deepEqual([slider.valueAsNumber, editor.can('undo')], [30, false]);
  });

  it('go back on Escape', async () => {
    const { map, editor, slider } = await sliding('Size', 0.2, 0.8);
    await press('Escape');
    await release();
    await until(() => slider.valueAsNumber === 30);
    assert.closeTo(frameOf(map).height, 29, 1);
    assert.deepEqual([editor.can('undo'), editor.state.selection.size], [false, 1]);
  });

  it('turn every symbol, and make one step of a run of keys', async () => {
    const { map, editor, slider } = await sliding('Rotation', 0.02, 0.27);
    const { width, height } = frameOf(map);
    assert.isAbove(height, width * 1.25);
    await release();
    const degrees = slider.valueAsNumber;
    for (let presses = 0; presses < 3; presses += 1) await press('ArrowRight');
    assert.equal(editor.state.settings.symbolRotation, degrees + 3);
    await press('Control+z');
    assert.equal(editor.state.settings.symbolRotation, degrees);
  });

  it('keep the screen size, unless symbols scale with the map', async () => {
    const { page, map } = await editing(PANEL);
    const heightAt = async (zoom) => ((map.zoom = zoom), await settle(), frameOf(map).height);
    assert.closeTo(await heightAt(11), 29, 1);
    await choose(page, 'Scale with map');
    assert.closeTo(await heightAt(13), 4 * 29, 2);
    await until(() => control(page, 'Size').ariaValueText === '120 px');
    control(page, 'Size').focus();
    await press('ArrowLeft');
    assert.closeTo(frameOf(map).height, 4 * 29 - 1, 2);
    assert.closeTo(await heightAt(12), 2 * 29, 2);
    await until(() => control(page, 'Size').value === '60');
  });
});

describe('the label editor', () => {
  it('names each field with its letter and its place, and offers only those that are drawn', async () => {
    const { page, editor } = await editing(LABELS);
    assert.equal(descriptionOf(await find(page, 'Unique designation T')), 'lower left');
    assert.equal(descriptionOf(control(page, 'Higher formation M')), 'lower right');
    assert.match(all(page, '[part~=diagram]')[0].textContent, /\bT\b.*\bM\b/s);
    editor.run('set-sidc', { sidc: '10030100001101000000' });
    await settle();
    assert.exists(control(page, /^Unique designation/));
    assert.notExists(control(page, /^Higher formation/));
  });

  it('updates the map at each key, and makes one step of each visit to a box', async () => {
    const { page, map, editor, unit } = await editing(LABELS);
    await choose(page, /^Higher formation/);
    let { right } = boxOf(pictureOf(map));
    // These keys are shortcuts when they are not typed into a box.
    for (const key of 'pn0') {
      await type(key);
      assert.isAbove(boxOf(pictureOf(map)).right, right);
      ({ right } = boxOf(pictureOf(map)));
    }
    await press('Backspace');
    await fill(control(page, /^Unique designation/), '41');
    assert.deepEqual(unit().labels, { higherFormation: 'pn', uniqueDesignation: '41' });
    editor.run('undo');
    assert.deepEqual(unit().labels, { higherFormation: 'pn' });
    editor.run('undo');
    assert.isUndefined(unit().labels);
  });

  it('draws the direction of movement, and says when it is not an angle', async () => {
    const { page, map } = await editing(LABELS);
    const [plain, box] = [boxOf(pictureOf(map)), await find(page, /^Direction of movement/)];
    await fill(box, '270');
    assert.closeTo(boxOf(pictureOf(map)).bottom, 250 + 15 + 30, 3);
    await fill(box, '180');
    assert.isAbove(boxOf(pictureOf(map)).bottom, plain.bottom + 45);
    await fill(box, 'uphill');
    assert.deepEqual([box.ariaInvalid, boxOf(pictureOf(map))], ['true', plain]);
  });

  it('leaves the frame, or the foot of the staff, on the position however long a label is', async () => {
    const placeOf = {
      'SFGPUCI----F---': (picture) => boxOf(picture, colors.friend).middle,
      'SFGPUCI---AF---': (picture) => [boxOf(picture).left + 0.5, boxOf(picture).bottom],
    };
    const { page, map, editor } = await mountMap(LABELS);
    for (const [sidc, measure] of Object.entries(placeOf)) {
      editor.run('set-tool', { tool: 'place' });
      editor.run('set-sidc', { sidc });
      await click(map, [200 + 100 * (sidc[10] === 'A'), 250]);
      editor.run('set-tool', { tool: 'edit' });
      await fill(await find(page, /^Higher formation/), 'ABCDEFGHIJKLMNOPQRST');
      editor.run('select-none');
      await settle();
      const [x, y] = measure(pictureOf(map));
      assert.closeTo(x, 200 + 100 * (sidc[10] === 'A'), 1, sidc);
      assert.closeTo(y, 250, 1, sidc);
      assert.isAbove(boxOf(pictureOf(map)).width, 180);
      editor.run('clear');
    }
  });

  it('shows any text as it was typed', async () => {
    const { page, map, unit } = await editing(PANEL + LABELS);
    const box = await find(page, /^Unique designation/);
    for (const text of ['null', '<b>"A&B"</b>', '=1+1']) {
      const before = pictureOf(map);
      await fill(box, text);
      assert.deepEqual([unit().labels.uniqueDesignation, box.value], [text, text]);
      assert.isAbove(differences(before, pictureOf(map)), 0);
      const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font: '12px Arial' });
      // The label ends 28.5 pixels to the left of the frame's centre.
      assert.closeTo(boxOf(pictureOf(map), colors.dark).left, 321.5 - ruler.measureText(text).width, 2);
      assert.isEmpty(all(page, 'b').filter(({ textContent }) => textContent.includes('A&B')));
      assert.equal(control(page, 'Symbol ID code').ariaInvalid, 'false');
    }
  });
});

describe('the symbol picker', () => {
  const PICKER = '<fe-symbol-picker for="ops"></fe-symbol-picker>';

  it('finds a symbol by words, with a preview, and starts placing it', async () => {
    const { page, map, editor } = await mountMap(PICKER);
    await fill(await find(page, 'Search symbols'), 'mech inf');
    const first = await until(() => all(page, '[role=treeitem]')[0]);
    assert.match(first.textContent, /mechani[sz]ed/i);
    assert.exists(first.querySelector('canvas'));
    await press('Enter');
    await click(map);
    assert.deepEqual(codesOf(editor), ['SFGPUCIZ-------']);
  });

  it('takes the side, the echelon and the staff from the same words', async () => {
    const { page, unit } = await editing(PICKER);
    await fill(await find(page, 'Search symbols'), 'enemy tank brigade hq');
    await until(() => all(page, '[role=treeitem]')[0]?.textContent.includes('Brigade'));
    await press('Enter');
    assert.equal(unit().sidc, 'SHGPUCA---AH---');
  });

  it('walks the tree by keyboard, and sets the amplifiers without a code', async () => {
    const { page, unit } = await editing(PICKER);
    (await until(() => all(page, '[role=treeitem][aria-selected=true]')[0])).focus();
    for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await press(key);
    assert.match(unit().sidc, /^SFGPUCI[A-Z]-/);
    for (const [name, letters] of [
      ['Echelon', 'Bat'],
      ['Status', 'Pl'],
    ]) {
      control(page, name).focus();
      await type(letters);
    }
    await choose(page, 'Headquarters');
    await choose(page, 'Task force');
    assert.match(unit().sidc, /^SFGAUCI[A-Z]--BF---$/);
  });

  it('offers mobility for equipment', async () => {
    const { page, unit } = await editing(PICKER, { sidc: 'SFGPEWH--------' });
    (await find(page, 'Mobility')).focus();
    await type('Tr');
    assert.equal(unit().sidc, 'SFGPEWH---MQ---');
  });
});

describe('the toolbar', () => {
  it('chooses tools, undoes and redoes, and shows which can be done', async () => {
    const { page, map, editor } = await mountMap('<fe-toolbar for="ops"></fe-toolbar>');
    assert.isTrue(isDisabled(control(page, 'Undo')));
    await choose(page, 'Place');
    assert.equal(control(page, 'Place').ariaPressed, 'true');
    await click(map);
    await choose(page, 'Undo');
    assert.isEmpty(codesOf(editor));
    await choose(page, 'Redo');
    assert.lengthOf(codesOf(editor), 1);
  });

  it("gives a host's command a button and a key, and is one stop for Tab", async () => {
    const { page, editor } = await mountMap('<fe-toolbar for="ops" without="modes"></fe-toolbar>');
    let runs = 0;
    const run = () => void (runs += 1);
    editor.extend([{ type: 'command', id: 'send', label: 'Send', toolbar: 'mine', shortcuts: ['F9'], run }]);
    await choose(page, 'Send');
    await press('F9');
    await press('Home');
    await press('ArrowLeft');
    await press('Enter');
    assert.equal(runs, 3);
    assert.notExists(control(page, 'Place'));
    const stops = all(page.querySelector('fe-toolbar'), 'button:enabled').filter(
      ({ tabIndex }) => tabIndex === 0,
    );
    assert.lengthOf(stops, 1);
  });
});
