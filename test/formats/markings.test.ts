import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { mergeRecords } from '../../src/document/merge-records.js';
import { copiedText } from '../../src/formats/copied-text.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { recordsOf } from '../../src/model/records.js';
import { Desk } from '../support/desk.js';
import { meet, pair } from '../sync/support.js';
import { assertRoundTrip, codesOf, textOf } from './support.js';

const nvg = (content, attributes = '') =>
  `<nvg xmlns:x="urn:x" version="2.0.2" ${attributes}>${content}</nvg>`;
const unit = (uri, symbol = '2525c:SFGPUCI--------', attributes = '') =>
  `<point uri="${uri}" symbol="${symbol}" x="10" y="50" ${attributes}/>`;
const group = (label, content, attributes = '') =>
  `<g uri="${label}" label="${label}" ${attributes}>${content}</g>`;
const asNvg = async (overlay, options) => textOf(await writeOverlay(overlay, 'nvg', options));
const noticeOf = ({ state }) => state.notice?.details.map(({ code }) => code) ?? [];
const APP6 = 'app6a:SFGPUCI--------';

async function deskWith(...files) {
  const desk = new Desk().tool('edit');
  for (const [index, file] of files.entries())
    await desk.editor.run('import', { file, name: `${index}.nvg` });
  return desk;
}

describe('a security marking', () => {
  it('is known by its whole name', async () => {
    const notes =
      '<x:SecurityZonePlan>RAIDER</x:SecurityZonePlan><x:TargetClassification>RAIDER</x:TargetClassification>';
    const { overlay } = await readOverlay(
      nvg(
        `<extension>${notes}<x:Security_Label>SECRET</x:Security_Label></extension>${unit('a')}${unit('b', '2525c:SHGPUCI--------')}`,
        'x:copyrights="RAIDER"',
      ),
    );
    const written = await writeOverlay(overlay, 'nvg', { sides: ['friend'] });
    assert.deepEqual(
      [textOf(written).match(/RAIDER|SECRET/g), codesOf(written)],
      [['SECRET'], ['loses-metadata']],
    );
  });

  it('is taken from an added file whatever else the overlay has kept', async () => {
    const desk = await deskWith(
      nvg(`<extension><x:note>N</x:note></extension>${unit('a')}`, 'x:title="Plan"'),
      nvg(unit('b'), 'classification="SECRET"'),
      nvg(`<extension><x:sec>HIGH</x:sec></extension>${unit('c')}`, 'x:caveat="EYES"'),
    );
    assert.deepEqual(noticeOf(desk), []);
    assert.deepEqual((await asNvg(desk.state)).match(/Plan|SECRET|EYES|>N<|HIGH/g), [
      'Plan',
      'EYES',
      'SECRET',
      '>N<',
      'HIGH',
    ]);
    for (const [attributes, code] of [
      ['x:title="Other"', 'metadata-differs'],
      ['x:caveat="NONE"', 'markings-differ'],
      ['classification="OPEN"', 'markings-differ'],
    ]) {
      await desk.editor.run('import', { file: nvg(unit('d'), attributes) });
      assert.equal(noticeOf(desk)[0], code);
    }
    assert.doesNotMatch(await asNvg(desk.state), /Other|NONE|OPEN/);
  });

  it('goes with a graphic that leaves its group', async () => {
    const desk = await deskWith(
      nvg(group('G', unit('a'), 'x:classification="SECRET"') + group('H', unit('b'))),
    );
    assert.equal((await asNvg(desk.state)).match(/SECRET/g).length, 1);
    const layer = desk.state.graphics.get('b').layer;
    desk.editor.apply([{ type: 'update', id: 'a', fields: { layer } }]);
    assert.match(
      await asNvg(desk.state, { layers: [layer] }),
      /<point uri="[^"]*a" [^>]*x:classification="SECRET"/,
    );
  });

  it('is named when a format loses it, while notes on form are no loss', async () => {
    const plain = (await readOverlay(nvg(`<g uri="g">${unit('a')}</g>${group('G', group('H', unit('b')))}`)))
      .overlay;
    const marked = (await readOverlay(nvg(unit('a', undefined, 'x:classification="SECRET"')))).overlay;
    const lossesOf = async (overlay, format) =>
      codesOf((await assertRoundTrip(overlay, format)).written).filter((code) => code !== 'loses-icons');
    for (const format of ['kml', 'milx', 'csv']) {
      assert.deepEqual(await lossesOf(plain, format), [], format);
      assert.deepEqual(await lossesOf(marked, format), format === 'csv' ? [] : ['loses-marking'], format);
    }
  });
});

describe('the clipboard', () => {
  const file = nvg(
    group('Own', unit('a', APP6), 'x:caveat="EYES"') +
      group('Red', `<textInfo>RAIDER</textInfo>${unit('b', APP6)}`),
    'x:security="SECRET" x:title="RAIDER"',
  );

  it('has the standard and the markings of what is copied, and nothing of the rest', async () => {
    const { state } = await deskWith(file);
    const text = copiedText(state, [state.graphics.get('a')]);
    assert.doesNotMatch(text, /RAIDER|Red|0\.nvg|importedFrom/);
    for (const [standard, notice] of [
      ['APP-6', []],
      ['2525', ['other-standard']],
    ]) {
      const desk = (await deskWith()).run('set-symbol-standard', { standard });
      await desk.editor.run('paste', { text });
      assert.deepEqual(
        [noticeOf(desk), (await asNvg(desk.state)).match(/SECRET|EYES/g)],
        [notice, ['SECRET', 'EYES']],
      );
    }
  });

  it('gives an empty overlay the standard and the markings of pasted NVG, in one undo step', async () => {
    const desk = await deskWith();
    const before = desk.state.settings;
    await desk.editor.run('paste', { text: file });
    const after = desk.state.settings;
    assert.equal(after.symbolStandard, 'APP-6');
    assert.deepEqual((await asNvg(desk.state)).match(/SECRET|EYES/g), ['SECRET', 'EYES']);
    assert.deepEqual([desk.run('undo').state.settings, desk.state.graphics.size], [before, 0]);
    assert.deepEqual(desk.run('redo').state.settings, after);
  });
});

describe('the standard and the markings of an overlay', () => {
  it('reach another editor, and are undone there too', async () => {
    const [one, two] = pair();
    await one.editor.run('import', {
      file: nvg(group('G', unit('a', APP6), 'x:caveat="EYES"'), 'classification="SECRET"'),
    });
    two.apply({ type: 'update-settings', fields: { symbolSize: 50 } });
    meet(one, two);
    assert.deepEqual([two.state.settings.symbolStandard, two.state.settings.symbolSize], ['APP-6', 50]);
    assert.deepEqual((await asNvg(two.state)).match(/SECRET|EYES|app6a/g), ['SECRET', 'EYES', 'app6a']);
    meet(one.run('undo'), two);
    assert.deepEqual([two.state.settings.symbolStandard, two.state.settings.foreign], [undefined, undefined]);
  });

  it('stay when a draft is merged with one that has other metadata', async () => {
    const desks = [
      await deskWith(),
      await deskWith(
        nvg(`<extension><x:note>N</x:note></extension>${unit('a', 'SFGPUCI--------')}`, 'x:title="Plan"'),
      ),
      await deskWith(
        nvg(`<extension><x:sec>HIGH</x:sec></extension>${unit('b', APP6)}`, 'x:security="SECRET"'),
      ),
    ];
    const { records, conflicts } = mergeRecords(...desks.map(({ state }) => recordsOf(state)));
    const settings = records.get('settings');
    assert.deepEqual([settings.symbolStandard, conflicts], ['APP-6', []]);
    assert.deepEqual((await asNvg({ graphics: [], layers: [], settings })).match(/Plan|SECRET|>N<|HIGH/g), [
      'Plan',
      'SECRET',
      '>N<',
      'HIGH',
    ]);
  });
});
