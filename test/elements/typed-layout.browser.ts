import { assert } from 'chai';
import {
  all,
  choose,
  click,
  control,
  fill,
  hold,
  hover,
  press,
  release,
  settle,
  type,
  until,
} from '../support/browser.js';
import { mountMap } from '../support/picture.js';
import { codeOf, sampleOf } from '../tactical/support.js';

const geometry = { type: 'Point', coordinates: [10, 50] };
const unit = (rings) => ({ sidc: 'SFGPUCF----E---', geometry, parameters: { rings } });
const TACTICAL = '<fe-tactical-editor for="ops"></fe-tactical-editor>';

async function editing(beside, ...graphics) {
  const mounted = await mountMap(beside);
  const added = mounted.editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
  mounted.editor.run('set-tool', { tool: 'edit' });
  mounted.editor.run('select', { ids: added.map(({ id }) => id) });
  await settle();
  return { ...mounted, parameters: () => [...mounted.editor.state.graphics][0].parameters };
}

const refusalIn = (page) => until(() => all(page, '.refusal').find((text) => text.textContent));

async function enter(text) {
  await type(text);
  await press('Enter');
}

describe('the range of what has just been added can be typed at once', () => {
  it('for a unit', async () => {
    const { page, parameters } = await editing(TACTICAL, unit([]));
    for (const [name, text] of [
      ['Add ring', '3000'],
      ['Add sector', '7000'],
    ]) {
      await choose(page, name);
      await enter(text);
    }
    assert.deepEqual(
      parameters().rings.map(({ radius }) => radius),
      [3000, 7000],
    );
  });

  it('for a range fan', async () => {
    const fan = sampleOf(codeOf('242200'), { parameters: { distances: [0, 900], azimuths: [10, 70] } });
    const { page, parameters } = await editing(TACTICAL, fan);
    await choose(page, 'Add sector');
    await enter('3000');
    assert.deepEqual(parameters().distances, [0, 900, 3000]);
  });
});

it('a limit that equals the other one is refused in the panel', async () => {
  const fan = sampleOf(codeOf('242200'), { parameters: { distances: [0, 900], azimuths: [10, 70] } });
  for (const graphic of [fan, unit([{ radius: 900, from: 10, to: 70 }])]) {
    const { page, parameters } = await editing(TACTICAL, graphic);
    await fill(await until(() => control(page, 'Right limit')), '10');
    await press('Enter');
    assert.match((await refusalIn(page)).textContent, /must differ/);
    assert.deepEqual(parameters(), graphic.parameters);
    page.remove();
  }
});

it('a refusal does not move a button between its press and its release', async () => {
  const { page, parameters } = await editing(TACTICAL, unit([{ radius: 900 }]));
  await fill(await until(() => control(page, 'Radius')), '1,500');
  await hold(control(page, 'Add sector'), [20, 10]);
  await release();
  assert.match((await refusalIn(page)).textContent, /1500 or 1\.5/);
  assert.deepEqual(
    parameters().rings.map(({ radius }) => radius),
    [900, 1400],
  );
});

it('the boxes on the map show a long value whole, and a factor may be a percentage', async () => {
  const { map, editor } = await editing('', unit([]));
  await click(map, [350, 250]);
  await press('f');
  await until(() => control(map, 'Factor')?.matches(':focus'));
  await enter('150%');
  assert.equal([...editor.state.graphics][0].style.scale, 1.5);
  editor.run('set-tool', { tool: 'line' });
  await click(map, [100, 100]);
  await hover(map, [200, 100]);
  const box = await until(() => control(map, 'Length'));
  await fill(box, '50000 km');
  assert.isAtMost(box.scrollWidth, box.clientWidth);
});

it('the tooltip beside a refused code leaves the refusal in view', async () => {
  const { page } = await editing('<fe-panel for="ops"></fe-panel>', unit([]));
  await fill(await until(() => all(page, '.code input')[0]), 'SQ');
  await press('Tab');
  const tip = await until(() => all(page, '.code .tip').find((each) => each.checkVisibility()));
  assert.isAtMost(tip.getBoundingClientRect().bottom, (await refusalIn(page)).getBoundingClientRect().top);
});

it('a slider has room for the word for mixed values', async () => {
  const texts = [12, 20].map((textSize) => ({
    kind: 'text',
    geometry,
    style: { textSize },
    parameters: { text: 'Furt' },
  }));
  const { page } = await editing('<fe-style-editor for="ops" lang="de"></fe-style-editor>', ...texts);
  const reading = await until(() =>
    all(page, '.reading').find(({ textContent }) => textContent === 'Gemischt'),
  );
  assert.isAtMost(reading.scrollWidth, reading.clientWidth);
});
