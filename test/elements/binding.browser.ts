import { assert } from 'chai';
import { createEditor } from '../../src/index.js';
import { all, choose, click, control, hover, mount, press, settle, until } from '../support/browser.js';
import { addUnit, boxOf, colors, mountMap, pictureOf } from '../support/picture.js';

const EVENTS = ['request', 'before-change', 'change', 'selection-change', 'tool-change', 'error'];
const unit = { sidc: 'SFGPUCI--------', geometry: { type: 'Point', coordinates: [10, 50] } };
const add = (id) => [{ type: 'add', graphic: { id, ...unit } }];
const small = 'basemap="none" center="10, 50" zoom="10" style="width: 400px; height: 200px"';

const request = (target, detail) =>
  target.dispatchEvent(new CustomEvent('fe-request', { detail, bubbles: true, composed: true }));

function record(target, ...names) {
  const events = [];
  for (const name of names) target.addEventListener(`fe-${name}`, (event) => events.push(event));
  return events;
}

function inShadow(host, markup, mode = 'open') {
  return Object.assign(host.attachShadow({ mode }), { innerHTML: markup });
}

const overlayUrl = (...ids) =>
  URL.createObjectURL(
    new Blob([
      JSON.stringify({
        type: 'FeatureCollection',
        features: ids.map((sidc) => ({ type: 'Feature', geometry: unit.geometry, properties: { sidc } })),
      }),
    ]),
  );

/** Clicks Place in the panel, and checks that this editor is the one that obeyed. */
async function assertDrives(panel, editor) {
  editor.run('set-tool', { tool: 'navigate' });
  await settle();
  await choose(panel, 'Place');
  assert.equal(editor.state.tool, 'place');
  assert.strictEqual(panel.editor, editor);
}

describe('an element finds its editor', () => {
  it('by its property, then by “for”, then in the nearest provider above', async () => {
    const page = await mount(`<fe-editor id="named"></fe-editor>
      <fe-editor><fe-editor id="near"><div><fe-panel for="named"></fe-panel></div></fe-editor></fe-editor>`);
    const [panel, given] = [page.querySelector('fe-panel'), createEditor()];
    panel.editor = given;
    await assertDrives(panel, given);
    panel.editor = undefined;
    await assertDrives(panel, page.querySelector('#named').editor);
    panel.removeAttribute('for');
    await assertDrives(panel, page.querySelector('#near').editor);
  });

  it('in a provider that is added later, and in one that replaces it', async () => {
    const page = await mount('<fe-panel for="1 late.one"></fe-panel>');
    const panel = page.querySelector('fe-panel');
    assert.isUndefined(panel.editor);
    for (const tag of ['fe-editor', 'fe-map']) {
      const provider = page.appendChild(Object.assign(document.createElement(tag), { id: '1 late.one' }));
      await assertDrives(panel, provider.editor);
      provider.remove();
    }
  });

  it('from inside shadow roots, by ancestry or by id', async () => {
    const page = await mount(
      '<fe-editor><div id="in"></div></fe-editor><fe-editor id="ops"></fe-editor><p></p>',
    );
    const [above, named] = page.querySelectorAll('fe-editor');
    const outer = inShadow(page.querySelector('#in'), '<div></div>', 'closed');
    const nested = inShadow(outer.firstChild, '<fe-panel></fe-panel>').firstChild;
    await assertDrives(nested, above.editor);
    await assertDrives(
      inShadow(page.querySelector('p'), '<fe-panel for="ops"></fe-panel>').firstChild,
      named.editor,
    );
  });

  it('through the slot of a component that renders later', async () => {
    const page = await mount('<div><fe-panel></fe-panel></div>');
    const provider = inShadow(page.firstChild, '<fe-editor><slot></slot></fe-editor>').firstChild;
    await assertDrives(page.querySelector('fe-panel'), provider.editor);
  });

  it("anew when its provider is given another, or it is moved to another's", async () => {
    const page = await mount('<fe-editor><fe-panel></fe-panel></fe-editor><fe-editor></fe-editor>');
    const [first, panel, second] = page.querySelectorAll('*');
    first.editor = createEditor();
    await assertDrives(panel, first.editor);
    second.append(panel);
    await assertDrives(panel, second.editor);
  });

  it('not at all where two name each other', async () => {
    const page = await mount('<fe-map id="a" for="b"></fe-map><fe-map id="b" for="a"></fe-map>');
    assert.isUndefined(page.firstChild.editor);
  });

  it('in the workbench, whose slots take elements too', async () => {
    const page = await mount('<fe-workbench><fe-toolbar slot="panel"></fe-toolbar></fe-workbench>');
    const { editor } = page.firstChild;
    for (const element of all(page, 'fe-map, fe-panel, fe-label-editor, fe-toolbar'))
      assert.strictEqual(element.editor, editor, element.localName);
    // Lit's development build keeps its warnings here.
    assert.notMatch([...globalThis.litIssuedWarnings].join(), /scheduled an update/);
  });
});

describe('on one page', () => {
  it('two editors leave each other alone, keys included', async () => {
    const page = await mount(`<fe-map ${small}></fe-map><fe-map ${small}></fe-map>`);
    const [one, other] = page.children;
    for (const map of [one, other]) {
      await click(map, [100, 100]);
      await press('p');
      await click(map, [200, 100]);
    }
    await press('Control+z');
    await press('n');
    const states = [one, other].map(({ editor: { state } }) => [state.graphics.size, state.tool]);
    assert.deepEqual(states.flat(), [1, 'place', 0, 'navigate']);
  });

  it('two maps share one editor, each with its own view, and each event is sent once', async () => {
    const page = await mount(
      `<fe-editor><fe-map ${small}></fe-map><fe-map zoom="9" ${small}></fe-map></fe-editor>`,
    );
    const [close, far] = page.querySelectorAll('fe-map');
    const events = record(page, 'before-change', 'change');
    close.editor.run('set-tool', { tool: 'place' });
    await click(close, [300, 100]);
    assert.closeTo(boxOf(pictureOf(far), colors.friend).middle[0], 250, 1);
    assert.deepEqual(
      events.map(({ type, target }) => `${type} ${target.localName}`),
      ['fe-before-change fe-editor', 'fe-change fe-editor'],
    );
    await choose(far, 'Zoom out');
    await until(() => far.zoom === 8);
    assert.equal(close.zoom, 10);
  });

  it('a provider that is taken out and put back has lost nothing, and still sends the events', async () => {
    const { page, map, editor } = await mountMap(
      '<fe-map for="ops"></fe-map><fe-panel for="ops"></fe-panel>',
    );
    await addUnit(map, [100, 100]);
    editor.run('set-tool', { tool: 'place' });
    map.remove();
    editor.apply(add('meanwhile'));
    await settle();
    page.prepend(map);
    await settle();
    const changes = record(map, 'change');
    await click(map, [600, 400]);
    const { left, right } = boxOf(pictureOf(map), colors.friend);
    assert.deepEqual([editor.state.graphics.size, map.zoom, changes.length], [3, 10, 1]);
    assert.isTrue(left < 100 && right > 600);
  });
});

describe('events', () => {
  it('tell the story of a placement in order, as plain data that crosses shadow roots', async () => {
    const page = await mount('<div></div>');
    const root = inShadow(
      page.firstChild,
      `<fe-map id="ops" ${small}></fe-map><fe-panel for="ops"></fe-panel>`,
    );
    const events = record(page, ...EVENTS);
    await choose(page, 'Place');
    for (const x of [50, 100, 150]) await hover(root.firstChild, [x, 100]);
    await click(root.firstChild);
    const [graphic] = root.firstChild.editor.state.graphics;
    const change = { changes: [{ type: 'add', graphic }], origin: 'user' };
    assert.deepEqual(
      events.map(({ type, detail }) => [type, JSON.parse(JSON.stringify(detail))]),
      [
        ['fe-tool-change', { tool: 'place' }],
        ['fe-request', { command: 'set-tool', args: { tool: 'place' } }],
        ['fe-before-change', change],
        ['fe-change', change],
        ['fe-selection-change', { selection: [graphic.id] }],
      ],
    );
  });

  it('a cancelled fe-before-change refuses the edit, and the control goes back to the truth', async () => {
    const { page, map, editor } = await mountMap('<fe-panel for="ops"></fe-panel>');
    const id = await addUnit(map, [100, 100]);
    await choose(page, 'Edit');
    await click(map, [100, 100]);
    page.addEventListener('fe-before-change', (event) => event.preventDefault());
    const changes = record(page, 'change');
    await choose(page, 'Hostile');
    assert.deepEqual([editor.state.graphics.get(id).sidc, changes], [unit.sidc, []]);
    assert.isTrue(control(page, 'Friend').checked);
  });

  it("a host's request is carried out by the nearest provider alone", async () => {
    const page = await mount('<fe-editor><fe-editor><button></button></fe-editor></fe-editor>');
    const [outer, inner, button] = page.querySelectorAll('*');
    request(button, { command: 'set-tool', args: { tool: 'edit' } });
    assert.deepEqual([outer.editor.state.tool, inner.editor.state.tool], ['navigate', 'edit']);
  });

  it('an element with “for” asks the provider that it names, not the one around it', async () => {
    const page = await mount(
      '<fe-editor id="named"></fe-editor><fe-editor><fe-panel for="named"></fe-panel></fe-editor>',
    );
    const [named, around] = [...page.children].map((provider) => record(provider, 'request'));
    await choose(page, 'Place');
    assert.deepEqual([named.length, around.length], [1, 0]);
  });

  it('a wrong request gives fe-error, and a message on the map', async () => {
    const { page, map } = await mountMap();
    const errors = record(page, 'error');
    request(map, null);
    request(map, { command: 'fly' });
    assert.deepEqual(
      errors.map(({ detail }) => detail.code),
      ['invalid-request', 'unknown-command'],
    );
    await settle();
    assert.include(all(map, '[role=alert]')[0].textContent, errors[1].detail.message);
  });
});

describe('a provider', () => {
  it('loads its src as a starting point, and again when that changes', async () => {
    const page = await mount(`<fe-editor readonly src="${overlayUrl('SHGPUCI--------')}"></fe-editor>`);
    const provider = page.firstChild;
    const { state } = provider.editor;
    await until(() => state.graphics.size === 1);
    const changes = record(page, 'change');
    provider.readonly = false;
    provider.src = overlayUrl('SNGPUCI--------', 'SUGPUCI--------');
    await until(() => state.graphics.size === 2);
    assert.deepEqual(
      [changes.map(({ detail }) => detail.origin), provider.editor.can('undo')],
      [['load'], false],
    );
  });

  it('keeps its overlay, and says why, when the src cannot be had', async () => {
    const { page, map, editor } = await mountMap();
    editor.apply(add('kept'));
    const [errors, src] = [record(page, 'error'), overlayUrl()];
    URL.revokeObjectURL(src);
    map.src = src;
    const { detail } = await until(() => errors[0]);
    assert.deepEqual([detail.code, editor.state.graphics.size], ['download-failed', 1]);
  });

  it('that is readonly disables editing until it is not', async () => {
    const { page, map, editor } = await mountMap('<fe-panel for="ops"></fe-panel>', 'readonly');
    await click(map);
    await press('p');
    assert.deepEqual([editor.state.tool, editor.apply(add('a'))], ['navigate', null]);
    assert.isTrue(control(page, 'Place').disabled);
    map.removeAttribute('readonly');
    await assertDrives(page.querySelector('fe-panel'), editor);
  });
});
