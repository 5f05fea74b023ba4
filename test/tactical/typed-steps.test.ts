import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { clickSequenceOf } from '../../src/tactical/click-sequence.js';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { measureKindOf } from '../../src/tactical/kinds.js';
import { sizesOf } from '../../src/tactical/sizes.js';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { Desk } from '../support/desk.js';
import { clicks, enter, near } from '../tools/support.js';
import { codeOf, everyCode } from './support.js';

await tacticalEditing.load();

const PIXELS = [
  [300, 300],
  [420, 260],
  [460, 380],
  [340, 440],
];
const forms = new Map(everyCode.map((sidc) => [JSON.stringify(measureKindOf(sidc).form), sidc]));
const drawing = (sidc) => new Desk().tool('control-measure').run('set-sidc', { sidc });
const fieldsOf = (desk) => desk.editor.toolState.form.fields;

function sizes(desk) {
  const { kind, layout } = controlMeasureOf(desk.graphics[0]);
  return Object.fromEntries(sizesOf(kind.form, layout).map(({ name, value }) => [name, value]));
}

/** Clicks up to a step, types there, and clicks on until there is enough to finish. */
function typedAt(start, step, values) {
  const desk = enter(clicks(start(), ...PIXELS.slice(0, step)).move(...PIXELS[step]), values);
  if (desk.graphics.length === 0 && step === 1) desk.click(...PIXELS[2]);
  return desk.graphics.length === 0 ? desk.key('Enter') : desk;
}

describe('a box that is offered while drawing', () => {
  const numbersOf = ({ graphics: [{ geometry, parameters = {} }] }) =>
    [geometry.coordinates, Object.values(parameters)].flat(Infinity).map((number) => number.toFixed(4));

  function assertEachHasEffect(start, most, name) {
    for (let step = 1; step < Math.min(most, PIXELS.length); step += 1) {
      for (const { id, unit } of fieldsOf(clicks(start(), ...PIXELS.slice(0, step)).move(...PIXELS[step]))) {
        const [one, other] = (unit === 'metres' ? [700, 2500] : [20, 200]).map((value) =>
          numbersOf(typedAt(start, step, { [id]: value })),
        );
        assert.notDeepEqual(one, other, `${name}, step ${step}: ${id}`);
      }
    }
  }

  it('has an effect, at every step of every form of control measure', () => {
    for (const [form, sidc] of forms) {
      const { most } = clickSequenceOf(JSON.parse(form));
      assertEachHasEffect(() => drawing(sidc), most, form);
    }
  });

  it('has an effect on an ellipse', () =>
    assertEachHasEffect(() => new Desk().tool('ellipse'), 3, 'ellipse'));

  it('gives the length, bearing and width that the panel then shows, though the pointer never moves', () => {
    const withWidth = [...forms].filter(([form]) => clickSequenceOf(JSON.parse(form)).steps[2] === 'width');
    assert.ok(withWidth.length >= 4);
    for (const [form, sidc] of withWidth) {
      const desk = enter(drawing(sidc).click(300, 300), { length: 4321, bearing: 45 });
      assert.deepEqual(
        fieldsOf(desk).map(({ id }) => id),
        ['width'],
        form,
      );
      const { width, length = 4321, bearing = 45 } = sizes(enter(desk, { width: 1234.5 }));
      near([width, length, bearing], [1234.5, 4321, 45], 0.001);
    }
  });
});

describe('the right limit of a sector', () => {
  const atRightLimit = () => enter(drawing(codeOf('242200')).click(300, 300), { length: 4000, bearing: 45 });

  it('takes the digits as its bearing', () => {
    const desk = atRightLimit().key('1');
    assert.equal(desk.editor.toolState.form.ask.field, 'bearing');
    near(Object.values(sizes(enter(desk, { bearing: 120 }))), [0, 4000, 45, 120], 1e-6);
  });

  it('is refused on the left limit, typed or clicked, and can then be corrected', () => {
    for (const place of [(desk) => enter(desk, { bearing: 45 }), (desk) => desk.click(400, 200)]) {
      const desk = place(atRightLimit());
      assert.deepEqual([desk.graphics, desk.errors.map(({ code }) => code)], [[], ['same-sector-limits']]);
      near(sizes(enter(desk, { bearing: 46 }))['right-limit'], 46, 1e-6);
    }
  });
});
