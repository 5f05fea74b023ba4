import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { AutosaveStatus } from '../../src/document/autosave-status.js';
import { supplyPageServices } from '../../src/editor/page.js';
import { problem, ProblemError } from '../../src/problems/problem.js';
import { Desk } from '../support/desk.js';
import { gestures, prepared, scene } from '../tools/gestures.js';

const shown = ({ state }) => state.notice?.summary.code;

const refuse = () => {
  throw new ProblemError('refused', 'No.');
};
const refusing = { type: 'command', id: 'refuse', run: refuse };

const SHEET = 'name,sidc,lat,lon\nA,SFGPUCI,50,10\nB,SFGPUCI,50.1,10\nC,SFGPUCI,nowhere,10\n';
const importSheet = ({ editor }) => editor.run('import', { file: new File([SHEET], 'units.csv') });

/** Gives the function that ends the failure. */
function failStoring({ editor }) {
  const status = new AutosaveStatus(editor);
  status.show(false, { error: new Error('Broken') }, undefined);
  return () => status.show(false, undefined, undefined);
}

describe('a notice, with every tool', () => {
  for (const gesture of gestures.filter(({ tool }) => tool !== 'navigate')) {
    const { tool, name = '', begin, end, changes = true } = gesture;
    const started = async () => {
      const desk = scene();
      await gesture.setUp?.(desk);
      desk.editor.extend([refusing]);
      return prepared(desk, gesture);
    };

    it(`${tool} ${name}: a refusal goes with the next success or another tool`, async () => {
      const desk = begin(await started()).run('refuse');
      assert.equal(shown(desk), 'refused');
      assert.equal(shown(end(desk)), undefined);
      assert.equal(shown(desk.run('refuse').tool('navigate')), undefined);
    });

    it(`${tool} ${name}: the warning that nothing is stored stays`, async () => {
      const desk = await started();
      failStoring(desk);
      assert.equal(shown(end(begin(desk)).run('undo').tool('navigate')), 'store-unavailable');
    });

    if (changes)
      it(`${tool} ${name}: its own refusal outlasts the gesture`, async () => {
        const desk = await started();
        desk.editor.guard(refuse);
        assert.equal(shown(end(begin(desk)).move(5, 5)), 'refused');
      });
  }
});

describe('a refusal', () => {
  it('of too few points goes with the next point', () => {
    const desk = new Desk().tool('line').click(0, 0).key('Enter');
    assert.equal(shown(desk), 'too-few-vertices');
    assert.equal(shown(desk.move(50, 50)), 'too-few-vertices');
    assert.equal(shown(desk.click(50, 50)), undefined);
  });

  it('goes with any command that changes the overlay or the selection, but not with the changes of others', () => {
    const commands = [['delete'], ['select-all'], ['select-none'], ['copy'], ['undo'], ['add-layer']];
    for (const [id, args] of [...commands, ['set-style', { style: { stroke: 'red' } }]]) {
      const desk = scene().select('line').run('bring-to-front');
      desk.editor.extend([refusing]);
      desk.run('refuse').addUnit(0, 0);
      desk.editor.apply([{ type: 'remove', id: 'area' }], { origin: 'remote' });
      assert.equal(shown(desk.run('zoom-in')), 'refused');
      assert.equal(shown(desk.run(id, args)), undefined, id);
    }
  });

  it('of a file goes with the next edit', async () => {
    const desk = scene();
    await desk.editor.run('open', { file: new File(['{'], 'broken.geojson') });
    assert.equal(desk.state.notice.severity, 'error');
    assert.equal(shown(desk.select('unit').run('delete')), undefined);
  });

  it('gives way to the warning that it covered, unless that is over', () => {
    const desk = scene();
    desk.editor.extend([refusing]);
    const mend = failStoring(desk);
    assert.equal(shown(desk.run('refuse').run('refuse').tool('line')), 'store-unavailable');
    assert.equal(shown(desk.run('refuse').run('dismiss-notice')), 'store-unavailable');
    desk.run('refuse');
    mend();
    assert.equal(shown(desk), 'refused');
    assert.equal(shown(desk.tool('edit')), undefined);
  });
});

describe('a result', () => {
  it('stays while its details are worked through, and goes when it is undone', async () => {
    const desk = scene();
    await importSheet(desk);
    assert.equal(desk.state.notice.severity, 'warning');
    assert.equal(shown(desk.select('unit').run('delete').run('undo').tool('line')), 'opened');
    assert.equal(shown(desk.run('undo')), undefined);
  });

  it('goes when the overlay is cleared', async () => {
    const desk = scene();
    await importSheet(desk);
    assert.equal(shown(desk.run('clear')), undefined);
  });

  it('does not take away the warning that nothing is stored', async () => {
    const desk = scene();
    failStoring(desk);
    await importSheet(desk);
    assert.equal(shown(desk.run('dismiss-notice')), 'store-unavailable');
  });
});

describe('a failure that may leave work unsaved', () => {
  const workOn = (desk) => desk.select('unit').run('copy').run('delete').run('undo').tool('line');

  it('stays until saving works', async () => {
    const desk = scene();
    let download = refuse;
    supplyPageServices(desk.editor, { download: () => download() });
    await desk.editor.run('save');
    assert.equal(shown(workOn(desk)), 'refused');
    download = () => {};
    await desk.editor.run('save');
    assert.equal(shown(desk), undefined);
  });

  it('stays if it is a host’s', async () => {
    const desk = scene();
    desk.editor.extend([{ type: 'command', id: 'upload', run: async () => refuse() }]);
    await desk.editor.run('upload');
    assert.equal(shown(workOn(desk)), 'refused');
    desk.editor.report(problem('offline', 'The server cannot be reached.'));
    assert.equal(shown(workOn(desk.tool('edit'))), 'offline');
  });
});
