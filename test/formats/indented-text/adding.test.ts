import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor } from '../../../src/core.js';
import { supplyPageServices } from '../../../src/editor/page.js';
import { membersOfUnit } from '../../../src/model/hierarchy.js';

const text = '1 Mech Inf Bn\n  A Coy\n  B Coy';
const names = (units) => units.map(({ labels }) => labels?.uniqueDesignation);

describe('add-indented-text', () => {
  it('adds unplaced units as one undo step, and selects them', async () => {
    const editor = createEditor();
    assert.equal(await editor.run('add-indented-text', { text, side: 'hostile' }), true);
    const [battalion, ...companies] = editor.state.graphics;
    assert.deepEqual([battalion.sidc, battalion.geometry], ['SHGPUCIZ---F---', null]);
    assert.deepEqual(
      companies.map(({ sidc, parent }) => [sidc, parent]),
      Array(2).fill(['SHGPUCIZ---E---', battalion.id]),
    );
    assert.equal(editor.state.selection.size, 3);
    editor.run('undo');
    assert.equal(editor.state.graphics.size, 0);
  });

  it('gives them the parent’s side, edition and layer, after its other members', async () => {
    const editor = createEditor();
    const unit = (id, more) => ({
      type: 'add',
      graphic: { id, geometry: null, sidc: '10061002181211020000', layer: 'red', ...more },
    });
    editor.apply([
      { type: 'add-layer', layer: { id: 'red', name: 'Red', order: 'Zz' } },
      unit('brigade'),
      unit('old', { parent: 'brigade', memberOrder: 'b10', labels: { uniqueDesignation: 'old' } }),
    ]);
    await editor.run('add-indented-text', { text: '1 Bn\n2 Tank Bn (att)', parent: 'brigade' });
    const members = membersOfUnit(editor.state.present, 'brigade');
    assert.deepEqual(names(members), ['old', '1', '2']);
    assert.deepEqual(
      members.slice(1).map(({ sidc, layer, relationship }) => [sidc, layer, relationship]),
      [
        ['10061000161211020000', 'red', undefined],
        ['10061000161205000000', 'red', 'attached'],
      ],
    );
  });

  it('lists the flagged lines in its notice', async () => {
    const editor = createEditor();
    await editor.run('add-indented-text', { text: `${text}\n\n  Mrotar Pl` });
    const { severity, details } = editor.state.notice;
    assert.deepEqual(
      [severity, details.map(({ message }) => message)],
      ['warning', ['Row 5 (Mrotar Pl): “Mrotar” is not known, and is taken as a name.']],
    );
  });

  it('refuses a text without units, and a parent that is not there', async () => {
    for (const [args, code] of [
      [{ text: 'Enemy\n---' }, 'no-units-in-text'],
      [{ text, parent: 'gone' }, 'unknown-graphic'],
    ]) {
      const editor = createEditor();
      assert.equal(await editor.run('add-indented-text', args), false);
      assert.deepEqual([editor.state.notice.summary.code, editor.state.graphics.size], [code, 0]);
    }
  });
});

describe('a list of units that is pasted', () => {
  async function pasted(services = {}) {
    const editor = createEditor();
    supplyPageServices(editor, services);
    editor.run('set-tool', { tool: 'edit' });
    await editor.run('paste', { text: `Enemy\n${text}` });
    return editor.state;
  }

  it('goes to the preview of a page, and adds nothing by itself', async () => {
    const previewed = [];
    const { graphics } = await pasted({ previewIndentedText: async (given) => void previewed.push(given) });
    assert.deepEqual([previewed, graphics.size], [[`Enemy\n${text}`], 0]);
  });

  it('is added without a page, with a notice of where it is', async () => {
    const { graphics, notice } = await pasted();
    assert.equal(graphics.size, 3);
    assert.match(notice.summary.message, /in the order of battle: 3/);
  });
});
