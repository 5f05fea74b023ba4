import { assert } from 'chai';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { codeOf, sampleOf } from '../tactical/support.js';
import {
  all,
  assertNoRenderBeganAnother,
  choose,
  chooseFromMenu,
  click,
  control,
  fill,
  hover,
  press,
  settle,
  type,
  until,
} from '../support/browser.js';
import { addUnit, mountMap } from '../support/picture.js';

const PANEL =
  '<button>Elsewhere</button><fe-panel for="ops"><fe-label-editor for="ops"></fe-label-editor></fe-panel>';
const point = { type: 'Point', coordinates: [10, 50, 100] };
const line = {
  type: 'LineString',
  coordinates: [
    [10, 50, 1],
    [10.1, 50, 2],
  ],
};

before(() => tacticalEditing.load());
after(assertNoRenderBeganAnother);

const refusals = (page) => all(page, '.refusal').filter((text) => text.textContent && text.checkVisibility());
const stored = ({ state }) => JSON.stringify([[...state.graphics], state.snapping]);
const last = (editor) => [...editor.state.graphics].at(-1);

async function editing(graphic, beside = PANEL) {
  const mounted = await mountMap(beside);
  const [{ id }] = mounted.editor.apply([{ type: 'add', graphic }], { undoable: false });
  mounted.editor.run('set-tool', { tool: 'edit' });
  mounted.editor.run('select', { ids: [id] });
  await settle();
  return mounted;
}

describe('every box of the panel', () => {
  /** Each graphic, with the name of the box that loads last. */
  const samples = {
    unit: [
      {
        sidc: 'SHGPUCF----E---',
        geometry: point,
        parameters: { rings: [{ radius: 900, from: 10, to: 70 }] },
      },
      'Radius',
    ],
    ellipse: [
      { kind: 'ellipse', geometry: point, parameters: { semiMajor: 900, semiMinor: 500, azimuth: 20 } },
      'Height',
    ],
    dimension: [{ kind: 'dimension', geometry: line, parameters: { offset: 300 } }, 'Height'],
    text: [{ kind: 'text', geometry: point, parameters: { text: 'Ford' } }, 'Words'],
    sector: [sampleOf(codeOf('242200')), /^Altitude/],
    axis: [sampleOf(codeOf('151403')), 'Width'],
  };
  const turns = () => new Promise((resolve) => setTimeout(resolve));
  const key = (box, name) => box.dispatchEvent(new KeyboardEvent('keydown', { key: name, bubbles: true }));
  const endings = { Enter: (box) => key(box, 'Enter'), leaving: (box) => box.blur() };

  /** Key by key, since each valid start of a text may have an effect. Real keys would take too long here. */
  async function typeInto(box, text) {
    box.focus();
    for (let length = 1; length <= text.length; length += 1) {
      box.value = text.slice(0, length);
      box.dispatchEvent(new InputEvent('input', { bubbles: true }));
      await Promise.resolve();
    }
    await turns();
  }

  for (const [kind, [graphic, lastName]] of Object.entries(samples)) {
    it(`uses or refuses what is typed, for a ${kind}`, async function () {
      this.timeout(60_000);
      const { page, editor } = await editing(graphic);
      const boxes = () => all(page, 'fe-panel').flatMap((panel) => all(panel, 'input[type=text], textarea'));
      const hasBox = (name) =>
        boxes().some((box) => new RegExp(name).test(box.ariaLabel ?? box.labels[0]?.textContent));
      await until(
        () =>
          hasBox(lastName) &&
          hasBox(/^Height/) &&
          (!graphic.sidc || all(page, 'fe-tactical-editor').some((pane) => all(pane, 'input').length > 0)),
      );
      for (const fold of all(page, 'fe-geometry-editor').flatMap((pane) => all(pane, 'details')))
        fold.open = true;
      const before = stored(editor);
      for (const box of boxes().filter((each) => each.checkVisibility())) {
        const [name, shown] = [box.ariaLabel ?? box.labels[0].textContent.trim(), box.value];
        const valid = /ID code/.test(name)
          ? shown.replace(/^(S|130)./, (_, start) => (start === 'S' ? 'SN' : '1306'))
          : '45';
        const assertAsBefore = (what) =>
          assert.deepEqual([stored(editor), editor.can('undo')], [before, false], `${name}: ${what}`);

        await typeInto(box, valid);
        key(box, 'Escape');
        await turns();
        assertAsBefore('Escape');
        assert.equal(box.value, shown, name);

        for (const text of [valid, `${valid}?`, '5600', '50000km']) {
          const results = [];
          for (const [ending, end] of Object.entries(endings)) {
            await typeInto(box, text);
            end(box);
            box.blur();
            await turns();
            results.push(stored(editor));
            if (box.ariaInvalid === 'true') {
              assert.notEqual(text, valid, name);
              assert.deepEqual([box.value, refusals(page).length], [text, 1], name);
              key(box, 'Escape');
            } else {
              // The boxes that adjust heights hold no value of their own.
              if (!/^(Raise|Multiply)/.test(name))
                assert.include([text, text.replace('km', '000')], box.value, name);
              assert.notEqual(stored(editor), before, `${name}: ${text}`);
              editor.run('undo');
            }
            await turns();
            assertAsBefore(`${text}, ${ending}`);
            assert.isEmpty(refusals(page), name);
          }
          assert.equal(results[0], results[1], `${name}: ${text}`);
        }
      }
    });
  }
});

describe('the code box', () => {
  const company = { sidc: 'SHGPUCF----E---', geometry: point };

  it('is followed while it is valid, and restores the unit when it is left invalid', async () => {
    const { page, editor } = await editing(company);
    const box = control(page, 'Symbol ID code');
    await fill(box, 'SFGPUCIX---F---');
    assert.equal(last(editor).sidc, 'SFGPUCI--------');
    await press('Tab');
    assert.deepEqual(
      [last(editor).sidc, editor.can('undo'), box.value],
      [company.sidc, false, 'SFGPUCIX---F---'],
    );
    assert.lengthOf(refusals(page), 1);
  });

  it('restores the next symbol on Escape', async () => {
    const { page, editor } = await mountMap(PANEL);
    editor.run('set-tool', { tool: 'place' });
    const { sidc } = editor.state.template;
    await fill(await until(() => control(page, 'Symbol ID code')), 'GFGPGLP');
    assert.equal(editor.state.tool, 'control-measure');
    await press('Escape');
    assert.deepEqual([editor.state.tool, editor.state.template.sidc], ['place', sidc]);
  });
});

it('a click on another graphic commits to the first, or says on the map what was not used', async () => {
  const { page, map, editor } = await editing({
    id: 'c',
    kind: 'circle',
    geometry: point,
    parameters: { radius: 900 },
  });
  await addUnit(map, [100, 150]);
  await fill(await until(() => control(page, 'Radius')), '2km');
  await click(map, [100, 150]);
  editor.run('select', { ids: ['c'] });
  await fill(await until(() => control(page, 'Radius')), '0');
  await click(map, [110, 150]);
  assert.equal(editor.state.graphics.get('c').parameters.radius, 2000);
  assert.equal(
    editor.state.notice.summary.message,
    '“0” was not used. Type a length from 0.001 m to 10000 km.',
  );
});

it("a boundary's two names say which side they are on", async () => {
  const { page } = await editing({ sidc: codeOf('110100'), geometry: line });
  const placeOf = (name) => control(page, name)?.previousElementSibling.textContent;
  await until(() => placeOf(/^Second designation/));
  assert.deepEqual(
    [placeOf(/^Unique designation/), placeOf(/^Second designation/)],
    ['north side', 'south side'],
  );
});

describe('the boxes on the map', () => {
  async function typing(tool, text) {
    const mounted = await mountMap(PANEL);
    mounted.editor.run('set-tool', { tool });
    await click(mounted.map, [300, 200]);
    await hover(mounted.map, [360, 200]);
    await until(() => all(mounted.map, 'input, textarea').length > 0);
    await type(text);
    return mounted;
  }

  it('refuse a click on the map and Finish as they refuse Enter, until the text is corrected', async () => {
    const { page, map, editor } = await typing('circle', '1,500');
    await press('Enter');
    await click(map, [400, 250]);
    await choose(map, /^Finish/);
    assert.equal(editor.state.graphics.size, 0);
    assert.match(refusals(page)[0].textContent, /decimal mark/);
    await fill(control(map, 'Radius'), '1500');
    await choose(map, /^Finish/);
    assert.deepEqual([last(editor).parameters.radius, editor.state.notice], [1500, undefined]);
  });

  it('take a refused bearing once the unit is mils, and keep the sketch on Escape', async () => {
    const { page, map, editor } = await typing('line', '5000');
    await press('Tab');
    await type('1600');
    assert.match(refusals(page)[0].textContent, /mils/);
    await choose(map, 'Mils');
    assert.isEmpty(refusals(page));
    await press('Enter');
    await type('0');
    await press('Escape');
    await press('Enter');
    const [from, to, ...others] = last(editor).geometry.coordinates;
    assert.closeTo(to[1], from[1], 1e-4);
    assert.isEmpty(others);
  });

  it('keep a note on a click outside the map, and drop it on Cancel', async () => {
    const { page, map, editor } = await typing('text', 'Ford');
    await choose(page, 'Elsewhere');
    assert.equal(last(editor).parameters.text, 'Ford');
    await click(map, [100, 100]);
    await type('Bridge');
    await choose(map, /^Cancel/);
    assert.equal(editor.state.graphics.size, 1);
  });

  it("leave a vertex's height alone until a valid one is committed", async () => {
    const { page, map, editor } = await editing({ geometry: line });
    await click(map, [350, 250]);
    await fill(await until(() => control(map, 'Z')), '1,500');
    await press('Tab');
    assert.deepEqual([last(editor).geometry, editor.can('undo'), refusals(page).length], [line, false, 1]);
    await fill(control(map, 'Z'), '1500');
    await click(map, [100, 100]);
    assert.equal(last(editor).geometry.coordinates[0][2], 1500);
  });

  it('open for A after a click on Rotate, and take digits and Backspace', async () => {
    const { page, map, editor } = await editing(
      { sidc: 'SFGPUCI--------', geometry: point },
      '<fe-toolbar for="ops" style="position: fixed; inset: 520px 0 auto"></fe-toolbar>',
    );
    await chooseFromMenu(page, 'Arrange', 'Rotate');
    await press('a');
    await until(() => control(map, 'Angle'));
    await type('305');
    await press('Backspace');
    await press('Enter');
    assert.equal(last(editor).style.rotation, 30);
  });
});
