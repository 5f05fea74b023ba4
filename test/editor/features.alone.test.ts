import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEditor } from '../../src/core.js';

const updatesOf = (editor) => {
  const updates = [];
  editor.subscribe((update) => updates.push(update.problem?.code ?? update.type));
  return updates;
};

it('each editor has a value of its own for a slot, and tells of a new one', () => {
  const visits = { initial: () => [] };
  const [one, other] = [createEditor(), createEditor()];
  const updates = updatesOf(one);
  assert.equal(one.readSlot(visits), one.readSlot(visits));
  one.writeSlot(visits, one.readSlot(visits));
  assert.deepEqual(updates, []);
  one.writeSlot(visits, ['here']);
  assert.deepEqual([one.readSlot(visits), other.readSlot(visits), updates], [['here'], [], ['workspace']]);
});

it('a default gives way to any other extension of its id, earlier or later', () => {
  const ran = [];
  const greet = (name) => ({ type: 'command', id: 'greet', run: () => void ran.push(name) });
  const editor = createEditor();
  const removeEarlier = editor.extend([greet('earlier')]);
  editor.extend([greet('default')], { asDefault: true });
  editor.run('greet');
  removeEarlier();
  editor.run('greet');
  editor.extend([greet('later')]);
  editor.run('greet');
  assert.deepEqual(ran, ['earlier', 'default', 'later']);
});

it('an unavailable command cannot be run, and says why', () => {
  const reason = { code: 'no-printer', message: 'There is no printer.', params: {} };
  const run = () => assert.fail('It ran.');
  const editor = createEditor({
    extensions: [{ type: 'command', id: 'print', unavailable: () => reason, run }],
  });
  assert.deepEqual([editor.can('print'), editor.state.notice], [false, undefined]);
  assert.deepEqual([editor.run('print'), editor.state.notice.summary], [false, reason]);
});

it('a service that is given to createEditor finds every command when it starts', () => {
  let found;
  const start = (editor) => void (found = editor.extensions('command').length);
  const editor = createEditor({ extensions: [{ type: 'service', id: 'mine', start }] });
  assert.equal(found, editor.extensions('command').length);
});

it('a command that needs a map says so where there is no page', () => {
  const editor = createEditor();
  for (const id of ['zoom-in', 'zoom-to-all', 'nudge', 'untangle']) {
    editor.run('dismiss-notice');
    assert.deepEqual([editor.run(id), editor.state.notice.summary.params], [false, { tag: 'fe-map' }], id);
  }
});

it('a tool whose code has not come says so, and starts when it has', async () => {
  const editor = createEditor();
  editor.set({ tool: 'split' });
  assert.equal(editor.state.hint.code, 'hint-loading');
  await new Promise((resolve) =>
    editor.subscribe(() => editor.state.hint.code !== 'hint-loading' && resolve()),
  );
  assert.equal(editor.state.hint.code, 'hint-split');
});
