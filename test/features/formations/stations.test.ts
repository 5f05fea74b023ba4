import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEditor } from '../../../src/core.js';
import { stationOf } from '../../../src/features/formations/station.js';

test('a placed brigade has reconnaissance ahead, then its line, itself, and its staff and support', async () => {
  const editor = createEditor();
  const members = ['1 HQ Coy', '2 Mech Inf Bn', '3 Arty Bn', '4 Tank Bn', '5 Recce Coy', '6 Medical Coy'];
  await editor.run('add-indented-text', { text: ['7 Armd Bde', ...members].join('\n  ') });
  const { graphics } = editor.state;
  await editor.run('place-formation', {
    id: [...graphics].find(({ parent }) => !parent).id,
    position: [10, 50],
  });
  const rows = new Map();
  for (const { geometry, labels } of graphics) {
    const latitude = geometry.coordinates[1].toFixed(3);
    rows.set(latitude, [...(rows.get(latitude) ?? []), labels.uniqueDesignation].sort());
  }
  assert.deepEqual(
    [...rows].sort(([a], [b]) => b - a).map(([, names]) => names.join('')),
    ['5', '24', '7', '136'],
  );
});

test('letter and number codes have the same stations', () => {
  const numbers = ['121300', '121100', '130300', '161300'].map((entity) => `1003100015${entity}0000`);
  for (const codes of [
    numbers,
    ['R-', 'I-', 'F-'].map((arm) => `SFGPUC${arm}--------`).concat('SFGPUSM--------'),
  ])
    assert.deepEqual(
      codes.map((sidc) => stationOf({ sidc }, false)),
      ['ahead', 'line', 'rear', 'rear'],
    );
});
