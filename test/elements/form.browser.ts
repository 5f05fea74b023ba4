import { assert } from 'chai';
import { fileWith, point } from '../storage/support.js';
import { mount, settle, until } from '../support/browser.js';

const addUnit = ({ editor }, x) =>
  editor.apply([{ type: 'add', graphic: { sidc: 'SFGPUCI--------', geometry: point(x, 50) } }]);
const submitted = (form, name = 'plan') =>
  new FormData(form)
    .getAll(name)
    .map((text) => JSON.parse(text).features.map(({ geometry }) => geometry.coordinates[0]));

async function formWith(markup) {
  const form = (await mount(`<form>${markup}</form>`)).querySelector('form');
  await until(() => form.checkValidity());
  return { form, provider: form.querySelector('fe-editor, fe-map, fe-workbench') };
}

describe('a provider in a form', () => {
  for (const tag of ['fe-editor', 'fe-map', 'fe-workbench']) {
    it(`submits the overlay of the moment, and is reset: ${tag}`, async () => {
      const { form, provider } = await formWith(`<${tag} name="plan" src="${fileWith(1)}"></${tag}>`);
      addUnit(provider, 2);
      assert.deepEqual(submitted(form), [[1, 2]]);
      assert.isTrue(provider.form === form && form.elements.plan === provider);
      form.reset();
      assert.deepEqual([submitted(form), provider.unsaved], [[[1]], false]);
    });
  }

  it('writes nothing at an edit', async () => {
    const { provider } = await formWith('<fe-editor name="plan"></fe-editor>');
    const { stringify } = JSON;
    let calls = 0;
    JSON.stringify = (...values) => ((calls += 1), stringify(...values));
    addUnit(provider, 1);
    await provider.updateComplete;
    JSON.stringify = stringify;
    assert.equal(calls, 0);
  });

  it('holds the form back while src loads, and leaves out an overlay that never came', async () => {
    const { form, provider } = await formWith('<fe-editor name="plan"></fe-editor>');
    provider.src = URL.createObjectURL(new Blob(['not a file']));
    await provider.updateComplete;
    assert.deepEqual([form.checkValidity(), submitted(form)], [false, []]);
    await until(() => form.checkValidity());
    assert.deepEqual(submitted(form), []);
    addUnit(provider, 1);
    assert.deepEqual(submitted(form), [[1]]);
  });

  it('takes no part without a name', async () => {
    const { form, provider } = await formWith('<fe-editor></fe-editor>');
    addUnit(provider, 1);
    form.reset();
    assert.deepEqual([[...new FormData(form)], provider.editor.state.graphics.size], [[], 1]);
  });

  it('is read-only and left out while its fieldset is disabled', async () => {
    const { form, provider } = await formWith(
      '<fieldset disabled><fe-editor name="plan"></fe-editor></fieldset>',
    );
    assert.deepEqual([submitted(form), provider.editor.state.readonly], [[], true]);
    form.querySelector('fieldset').disabled = false;
    await until(() => submitted(form).length > 0);
    assert.isFalse(provider.editor.state.readonly);
  });

  it('follows its form attribute, and leaves with its element', async () => {
    const page = await mount('<form id="far"></form><fe-editor name="plan" form="far"></fe-editor>');
    const form = page.querySelector('form');
    await until(() => submitted(form).length === 1);
    page.querySelector('fe-editor').remove();
    assert.deepEqual(submitted(form), []);
  });
});

it('a provider tells when there come to be unsaved changes, and when there are none', async () => {
  const page = await mount(`<fe-editor src="${fileWith(1)}"><fe-save-status></fe-save-status></fe-editor>`);
  const [provider, told] = [page.firstElementChild, []];
  page.addEventListener('fe-unsaved-change', ({ detail }) => told.push(detail.unsaved));
  await until(() => provider.editor.state.graphics.size === 1);
  addUnit(provider, 2);
  addUnit(provider, 3);
  await settle();
  assert.equal(provider.firstElementChild.shadowRoot.textContent.trim(), 'Unsaved changes');
  provider.editor.run('mark-saved', { overlay: provider.snapshot() });
  assert.deepEqual([told, provider.unsaved], [[true, false], false]);
});

it('a provider is ready once its src has loaded, and says if that failed', async () => {
  const provider = (await mount('<fe-editor></fe-editor>')).firstElementChild;
  provider.src = fileWith(1);
  assert.deepEqual([await provider.ready(), provider.snapshot().graphics.length], [true, 1]);
  provider.src = URL.createObjectURL(new Blob(['not a file']));
  assert.isUndefined(provider.snapshot());
  assert.deepEqual([await provider.ready(), provider.snapshot().graphics], [false, []]);
});

it('what is drawn while src loads is kept, as unsaved', async () => {
  const provider = (await mount('<fe-editor></fe-editor>')).firstElementChild;
  provider.src = fileWith(1);
  await provider.updateComplete;
  addUnit(provider, 2);
  await until(() => provider.editor.state.graphics.size === 2);
  assert.isTrue(provider.unsaved);
});
