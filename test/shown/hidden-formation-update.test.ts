import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEditor } from '../../src/core.js';

const sheet = (latitude) =>
  new File(
    [`id,sidc,lat,lon\na,SFGPUCI--------,${latitude},10\nb,SFGPUCI--------,${latitude},11\n`],
    'units.csv',
  );

it('a new version of a file leaves a hidden formation alone, says so, and updates the rest', async () => {
  const editor = createEditor();
  const { state } = editor;
  await editor.run('import', { file: sheet(50) });
  const [{ id }] = state.graphics;
  editor.run('set-view-options', { formations: { [id]: { hidden: true } } });
  await editor.run('import', { file: sheet(51), mode: 'update' });
  assert.deepEqual(
    Array.from(state.graphics, ({ geometry }) => geometry.coordinates[1]),
    [50, 51],
  );
  assert.ok(state.notice.details.some(({ params }) => params.reason === 'formation-hidden'));
});
