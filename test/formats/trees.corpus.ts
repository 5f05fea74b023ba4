import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, test } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { editorWith, treeOf } from './trees.js';

const bytesOf = (path) => readFileSync(join(resolve(process.env.FE_CORPUS ?? '../shared/corpus'), path));

for (const [version, count] of [
  ['0.6.0', 90],
  ['3.3.0', 139],
]) {
  describe(`the Falklands scenario of version ${version}`, () => {
    const bytes = bytesOf(`orbat-mapper/falkland82-v${version}.json`);
    const scenario = JSON.parse(String(bytes));

    test('has every unit under the parent that the file nests it in, before any change', async () => {
      const expected = [];
      const walk = (holder, parent) => {
        for (const unit of holder.subUnits ?? holder.units ?? []) {
          expected.push([unit.id, parent]);
          walk(unit, unit.id);
        }
      };
      for (const side of scenario.sides) [...side.groups, side].forEach((holder) => walk(holder, undefined));
      const { overlay } = await readOverlay(bytes, { timeline: true, moment: '1900-01-01T00:00Z' });
      const units = overlay.graphics.filter(({ kind }) => kind === 'unit');
      assert.equal(units.length, count);
      assert.deepEqual(
        units.map(({ id, parent }) => [id, parent]),
        expected,
      );
    });

    test('places the same units in the same places as without `timeline`', async () => {
      const placesOf = async (options) =>
        new Map(
          (await readOverlay(bytes, options)).overlay.graphics.flatMap(({ id, geometry, sidc }) =>
            geometry ? [[id, [sidc, geometry]]] : [],
          ),
        );
      const { moment } = (await readOverlay(bytes)).decisions;
      assert.deepEqual(await placesOf({ timeline: true, moment }), await placesOf({}));
    });

    for (const [format, options] of [
      ['geojson'],
      ['csv'],
      ['csv', { taskOrganization: true }],
      ['kml'],
      ['nvg'],
    ]) {
      test(`keeps its tree through ${options ? 'a task organisation' : format}, which then updates no link`, async () => {
        const editor = await editorWith(bytes);
        // A format without time has the tree as it is shown.
        const source = () => (/geojson|kml/.test(format) ? editor.state : editor.state.present);
        const tree = treeOf(source());
        const file = (await writeOverlay(editor.state, format, options)).bytes;
        assert.equal(treeOf((await readOverlay(file, { timeline: true })).overlay), tree);
        await editor.run('import', { file, mode: 'update' });
        assert.equal(editor.state.notice.summary.params.added, 0);
        assert.equal(treeOf(source()), tree);
      });
    }
  });
}
