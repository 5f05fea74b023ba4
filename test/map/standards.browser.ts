import { assert } from 'chai';
import { mount, settle } from '../support/browser.js';
import { addUnit, differences, pictureOf } from '../support/picture.js';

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
});
