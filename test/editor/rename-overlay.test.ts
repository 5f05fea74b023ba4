import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settingsOf } from '../../src/elements/print/export-command.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { fileNameOf } from '../../src/kit/commands/file-name.js';
import { Desk } from '../support/desk.js';

describe('rename-overlay', () => {
  it('is one undo step, and leaves the overlay unsaved', () => {
    const desk = new Desk().run('rename-overlay', { name: ' Op Oak ' });
    assert.deepEqual([desk.state.settings.name, desk.state.unsaved], ['Op Oak', true]);
    assert.deepEqual([desk.run('undo').state.settings.name, desk.state.unsaved], [undefined, false]);
  });

  it('removes the name when it is given none', () => {
    const desk = new Desk().run('rename-overlay', { name: 'Op Oak' }).run('rename-overlay', { name: ' ' });
    assert.deepEqual(desk.state.settings, new Desk().state.settings);
  });

  it('names files and pages, and is saved', async () => {
    const name = 'Op Oak: 1/2 <b>';
    const desk = new Desk().run('rename-overlay', { name });
    assert.equal(fileNameOf(desk.state, 'pdf'), 'Op Oak  1 2  b.pdf');
    assert.equal(settingsOf(desk.editor).title, name);
    const { bytes } = await writeOverlay(desk.state, 'geojson');
    assert.equal((await readOverlay(bytes)).overlay.settings.name, name);
  });

  it('is refused in a read-only overlay', () => {
    const desk = new Desk();
    desk.editor.set({ readonly: true });
    assert.equal(desk.editor.run('rename-overlay', { name: 'Op Oak' }), false);
    assert.equal(desk.state.settings.name, undefined);
  });
});
