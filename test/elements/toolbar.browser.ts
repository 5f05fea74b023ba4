import { assert } from 'chai';
import { all, control, mount, until } from '../support/browser.js';

describe('the workbench’s toolbar', () => {
  it('has a picture of its own for each button', async () => {
    const [workbench] = (await mount('<fe-workbench basemap="none" style="height: 700px"></fe-workbench>'))
      .children;
    const [toolbar] = all(workbench, 'fe-toolbar');
    // It gets the picture that any built-in action without one would.
    workbench.editor.extend([{ type: 'command', id: 'bare', label: 'Bare', toolbar: 'edit', run() {} }]);
    await until(() => control(toolbar, 'Bare'));
    const pictures = all(toolbar, 'button > svg').map(({ innerHTML }) => innerHTML);
    assert.isAbove(pictures.length, 25);
    assert.deepEqual(pictures, [...new Set(pictures)]);
  });
});
