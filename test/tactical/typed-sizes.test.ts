import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { measureKindOf } from '../../src/tactical/kinds.js';
import { sizesOf } from '../../src/tactical/sizes.js';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { Desk } from '../support/desk.js';
import { codeOf, everyCode, reopened, sampleOf } from './support.js';

await tacticalEditing.load();

function editing(sidc, fields = {}) {
  const desk = new Desk().tool('edit');
  return desk.select(desk.add(sampleOf(sidc, fields)));
}

function sizes(desk) {
  const { kind, layout } = controlMeasureOf(desk.graphics[0]);
  return sizesOf(kind.form, layout);
}

const setSize = (desk, name, index, value) => desk.run('set-control-measure-size', { name, index, value });
const metresOf = (desk) => sizes(desk).flatMap(({ unit, value }) => (unit === 'metres' ? value : []));

describe('a typed size', () => {
  it('is used or refused, for every size of every form', () => {
    const oneOfEachForm = new Map(everyCode.map((sidc) => [JSON.stringify(measureKindOf(sidc)?.form), sidc]));
    oneOfEachForm.delete(undefined);
    for (const sidc of oneOfEachForm.values()) {
      for (const { name, index, unit } of sizes(editing(sidc))) {
        for (const value of unit === 'metres' ? [0, 7.5, 900, 40_000, 2e7] : [0, 77.25]) {
          const desk = editing(sidc);
          const before = desk.overlay;
          const got = sizes(setSize(desk, name, index, value)).find(
            (size) => size.name === name && size.index === index,
          );
          const what = `${sidc} ${name} ${index}: ${value} gave ${got.value}`;
          if (desk.errors.length > 0) assert.deepEqual(desk.overlay, before, what);
          else assert.ok(Math.abs(got.value - value) <= 0.01 + value / 1000, what);
          if (value === 900) assert.deepEqual(desk.errors, [], what);
        }
      }
    }
  });

  it("stays in its own box when it passes a fan's next range, which makes room and says so", () => {
    const rings = editing(codeOf('242100'), { parameters: { distances: [815, 1630] } });
    assert.deepEqual(metresOf(setSize(rings, 'radius', 0, 3000)), [3000, 3815]);
    assert.equal(rings.state.notice.summary.code, 'ranges-moved');
    assert.deepEqual(metresOf(setSize(rings, 'radius', 1, 7000)), [3000, 7000]);
    assert.deepEqual(metresOf(setSize(rings, 'radius', 1, 700)), [300, 700]);
    const sector = editing(codeOf('242200'), { parameters: { distances: [0, 2560], azimuths: [10, 70] } });
    assert.deepEqual(
      metresOf(setSize(setSize(sector, 'least-range', 0, 4000), 'range', 0, 9000)),
      [4000, 9000],
    );
  });

  it('is not rounded while a fan is drawn', () => {
    for (const value of [1234.56, 376.1232]) {
      const desk = new Desk().tool('control-measure').run('set-sidc', { sidc: codeOf('242100') });
      desk.click(0, 0).move(50, 20).run('set-tool-field', { field: 'radius', value }).run('finish-sketch');
      assert.deepEqual(metresOf(desk), [value]);
    }
  });
});

describe('a ring that cannot be drawn', () => {
  const parameters = { rings: [{ radius: 20_000_000 }] };

  it('is refused with the limit, by the command and by apply', () => {
    const desk = new Desk().tool('edit');
    const id = desk.addUnit(0, 0);
    const limit = /more than 0 and at most 10000 km/;
    assert.match(desk.select(id).run('set-range-rings', { rings: [{ radius: 0 }] }).errors[0].message, limit);
    assert.throws(() => desk.editor.apply([{ type: 'update', id, fields: { parameters } }]), limit);
    assert.throws(() => desk.addUnit(9, 9, { parameters }), limit);
    assert.deepEqual(
      desk.graphics.map((graphic) => graphic.parameters),
      [undefined],
    );
  });

  it('does not keep a file from opening, nor its unit from being edited', async () => {
    const desk = new Desk().tool('edit');
    const unit = {
      id: 'a',
      sidc: 'SFGPUCI--------',
      geometry: { type: 'Point', coordinates: [10, 50] },
      parameters,
    };
    desk.editor.apply([{ type: 'add', graphic: unit }], { origin: 'load' });
    desk.select('a').run('nudge', { right: 5, down: 0 }).run('delete').run('undo');
    const { graphics, problems } = await reopened(desk.overlay);
    assert.deepEqual([graphics[0].parameters, desk.errors], [parameters, []]);
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['ring-not-drawn'],
    );
  });

  it("comes from a peer, and does not stop a program's updates, copies and inverses, nor pasting", async () => {
    const desk = new Desk().tool('edit');
    const { editor } = desk;
    const geometry = { type: 'Point', coordinates: [10, 50] };
    editor.apply([{ type: 'add', graphic: { id: 'a', sidc: 'SFGPUCI--------', geometry, parameters } }], {
      origin: 'remote',
    });
    const [unit] = desk.graphics;
    editor.apply([{ type: 'add', graphic: { ...unit, id: 'b' } }]);
    editor.apply([
      { type: 'update', id: 'a', fields: { parameters: { ...unit.parameters, leader: [1, 1] } } },
    ]);
    editor.apply(editor.apply([{ type: 'update', id: 'a', fields: { parameters: { rings: null } } }]));
    desk.select('a');
    await editor.run('copy');
    await editor.run('paste');
    assert.deepEqual(
      desk.graphics.map((graphic) => graphic.parameters.rings),
      Array(3).fill(parameters.rings),
    );
  });
});
