import { assert } from 'chai';
import { unzipSync } from 'fflate';
import { mount, settle, until } from '../support/browser.js';
import { addUnit, differences, mountMap, pictureOf } from '../support/picture.js';

/** A missile transloader in 2525, and a locomotive in APP-6. */
const SIDC = 'SFGPEVST-------';

describe('an overlay’s standard', () => {
  it('is chosen in the panel, redraws only its own map, and is undone', async () => {
    const mapTag = (id) =>
      `<fe-map id="${id}" basemap="none" center="10, 50" zoom="10" style="width: 300px; height: 200px"></fe-map>`;
    const page = await mount(`${mapTag('ops')}${mapTag('other')}<fe-panel for="ops"></fe-panel>`);
    const [map, other] = page.querySelectorAll('fe-map');
    for (const one of [map, other]) await addUnit(one, [150, 100], { sidc: SIDC });
    const before = pictureOf(map);

    const choice = page.querySelector('fe-panel').shadowRoot.querySelector('select[aria-label=Standard]');
    assert.equal(choice.value, '2525');
    choice.value = 'APP-6';
    choice.dispatchEvent(new Event('change'));
    await settle();
    assert.isAbove(differences(pictureOf(map), before), 50);
    assert.equal(differences(pictureOf(other), before), 0);

    map.editor.run('undo');
    await settle();
    assert.equal(differences(pictureOf(map), before), 0);
    assert.equal(choice.value, '2525');
  });

  it('reaches the table, the picker, pictures, KML icons and the printed page', async () => {
    const beside = ['table', 'symbol-picker', 'print'].map((name) => `<fe-${name} for="ops"></fe-${name}>`);
    const { page, map, editor } = await mountMap(beside.join(''));
    await addUnit(map, [150, 100], { sidc: SIDC });
    const textOf = (tag) => page.querySelector(tag).shadowRoot.textContent;
    const { createObjectURL } = URL;
    const { click } = HTMLAnchorElement.prototype;
    let file;
    URL.createObjectURL = (blob) => createObjectURL((file = blob));
    HTMLAnchorElement.prototype.click = () => {};
    const picturesOf = async (command, args) => {
      await editor.run(command, args);
      if (command === 'export-page') return (await file.text()).match(/ d="[^"]*"/g).join();
      const entries = Object.entries(unzipSync(new Uint8Array(await file.arrayBuffer())));
      return entries.find(([name]) => name.endsWith('.png'))[1].join();
    };
    const exported = async () => [
      await picturesOf('export-symbols'),
      await picturesOf('export', { format: 'kml', zipped: true }),
      await picturesOf('export-page', { format: 'svg' }),
    ];
    try {
      const before = await exported();
      assert.deepEqual(await exported(), before);
      editor.run('set-symbol-standard', { standard: 'APP-6' });
      (await exported()).forEach((pictures, index) => assert.isTrue(pictures !== before[index], `${index}`));
    } finally {
      URL.createObjectURL = createObjectURL;
      HTMLAnchorElement.prototype.click = click;
    }
    await until(() => textOf('fe-table').includes('Locomotive'));
    await until(
      () => page.querySelector('fe-symbol-picker').shadowRoot.querySelector('select')?.value === 'APP-6B',
    );
  });
});
