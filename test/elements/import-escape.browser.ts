import { assert } from 'chai';
import { all, click, mount, press, type, until } from '../support/browser.js';

const file = 'Name;Type;Side;WKT\nA;Camelry;Blue;POINT (10 50)';

it('Escape closes the import dialog until it holds a correction, and then leads to Cancel', async () => {
  const page = await mount('<fe-editor><fe-import></fe-import></fe-editor>');
  const { editor } = page.firstElementChild;
  const word = () => until(() => all(page, '[aria-busy=false] .word')[0]);
  const isOpen = () => all(page, 'dialog[open]').length > 0;
  await editor.run('show-import', { file, name: 'units.csv' });
  await word();
  await press('Escape');
  assert.isFalse(isOpen());

  await editor.run('show-import', { file, name: 'units.csv' });
  await click(await word());
  await until(() => all(page, '.word-picker input:focus')[0]);
  await type('horse cavalry\n');
  await until(async () => (await word()).innerText.includes('Horse cavalry'));
  await click(await word());
  for (let presses = 0; presses < 4; presses += 1) await press('Escape');
  assert.include((await word()).innerText, 'Horse cavalry');
  assert.include(all(page, 'dialog[open]')[0].innerText, 'Your choices would be lost');
  await press('Enter');
  assert.deepEqual([isOpen(), editor.state.graphics.size], [false, 0]);
});
