// What each script in the docs takes for granted, and what it must have done, by a piece of its text.
// `before` and `after` go in the script's own module, where `workbench`, `assert` and `until` are at hand.

const EDITOR = 'const { editor } = workbench;';
const add = (graphic) => `workbench.editor.apply([{ type: 'add', graphic: ${JSON.stringify(graphic)} }]);`;
const unit = (id, side, coordinates = [10, 50]) =>
  add({ id, sidc: `S${side}GPUCI--------`, geometry: { type: 'Point', coordinates } });
const numberCoded = (id, identity) =>
  add({ id, sidc: `100${identity}1000001211000000`, geometry: { type: 'Point', coordinates: [10, 50] } });
const holds = (...ids) =>
  `assert.sameMembers([...workbench.editor.state.graphics].map(({ id }) => id), ${JSON.stringify(ids)});`;
const REMOVAL = `[{ type: 'remove', id: 'a-coy' }]`;
const UPLOAD = `let uploaded;
  const fetch = async (url, { body }) => ((uploaded = JSON.parse(new TextDecoder().decode(body))), { ok: true });`;
const UPLOADED = `assert.equal(uploaded.features[0].properties.fe.id, 'a-coy');`;
const HILL = `const xyz = new Float64Array([0, 0, 0, 100, 0, 0, 100, 100, 0, 0, 100, 0, 50, 50, 40]);`;
const STREAM = '[[10, 20], [90, 20]]';
const AREA = { type: 'Polygon', coordinates: [[[9, 49], [11, 49], [11, 51], [9, 51], [9, 49]]] }; // prettier-ignore

export const surroundings = {
  "import 'force-elements';": { after: `assert.isDefined(customElements.get('fe-map'));` },
  'writeOverlay(editor.state': { before: UPLOAD + unit('a-coy', 'F'), after: UPLOADED },
  'hemisphere:UTM': { after: `assert.closeTo(overlay.graphics[0].geometry.coordinates[1], -55.045, 0.001);` },
  "name: 'Assault'": {
    before: EDITOR + unit('a-coy', 'F'),
    after: `assert.isUndefined(editor.state.graphics.get('a-coy').labels);`,
  },
  'series: true': {
    before: `${unit('a', 'F')} ${unit('b', 'F', [10.3, 50])}
      let file;
      URL.createObjectURL = (blob) => ((file = blob), '');
      HTMLAnchorElement.prototype.click = () => {};
      await until(() => workbench.editor.can('export-page'));`,
    after: `assert.equal(file.type, 'application/pdf');`,
  },
  camelry: {
    before: EDITOR,
    after: `await editor.run('import', { file: 'type,side,mgrs\\ntechnical,red,32UNB123456' });
      assert.deepEqual([...editor.state.graphics].map(({ sidc }) => sidc), ['SHGPEVU--------']);`,
  },
  'Daily report': {
    before: `${EDITOR} const file = 'name,sidc,mgrs\\nA,SFGPUCI,32UNB123456';`,
    after: `assert.deepEqual([editor.state.graphics.size, editor.state.notice.summary.params.unchanged], [1, 1]);`,
  },
  Holding: {
    before: EDITOR,
    after: `assert.deepEqual(editor.state.graphics.get('a-coy').labels, { uniqueDesignation: 'A', staffComments: 'Holding' });`,
  },
  'editor.guard(': {
    after: `editor.apply([{ type: 'add', graphic: { id: 'a-coy', geometry: null } }]);
      assert.isNull(editor.apply(${REMOVAL}));`,
  },
  "'fe-before-change'": {
    before: `const provider = workbench; ${unit('a-coy', 'F')}`,
    after: `assert.isNull(workbench.editor.apply(${REMOVAL}));`,
  },
  "editor.can('delete')": {
    before: `${EDITOR} ${unit('a-coy', 'F')} editor.run('set-tool', { tool: 'edit' }); editor.run('select-all');`,
    after: holds(),
  },
  "'fe-request'": {
    before: `const button = workbench.appendChild(document.createElement('button'));`,
    after: `assert.equal(workbench.editor.state.tool, 'place');`,
  },
  '[mainEffort]': {
    before: `const [mainEffort, outposts] = ['main-effort', 'outposts'].map((id) => ({ type: 'command', id, run() {} }));`,
    after: `remove();
      assert.deepEqual([workbench.editor.can('main-effort'), workbench.editor.can('outposts')], [true, false]);`,
  },
  'const removeHostile': {
    before: EDITOR + unit('own', 'F') + unit('enemy', 'H') + numberCoded('enemy in digits', 6),
    after: `editor.extend([removeHostile]); editor.run('remove-hostile'); ${holds('own')}`,
  },
  'const editCount': {
    before: EDITOR,
    after: `${unit('own', 'F')} assert.equal(editor.readSlot(editCount), 1);
      editor.run('reset-edit-count'); stopCounting(); ${unit('other', 'F')}
      assert.equal(editor.readSlot(editCount), 0);`,
  },
  'shownOverlay(editor.state, editor.state.viewOptions)': {
    before: `${EDITOR} ${unit('own', 'F')} editor.apply([{ type: 'add-layer', layer: { id: 'enemy', name: 'Enemy', order: 'a1' } },
      { type: 'add', graphic: { layer: 'enemy', geometry: null } }]);`,
    after: `assert.deepEqual([graphics.length, layers.length, editor.state.shown.graphics.size], [1, 1, 2]);`,
  },
  'const battalion': { after: `assert.isTrue(battalion.valid);` },
  "'set-handover'": {
    before: `${EDITOR} ${unit('own', 'F')} ${unit('enemy', 'H')}`,
    after: `assert.include(editor.state.notice.summary.params, { name: 'partial-overlay.kmz', leftOut: 1 });`,
  },
  'air corridor': { before: EDITOR, after: `assert.equal(editor.state.graphics.size, 1);` },
  createSelectionSet: {
    before:
      EDITOR +
      add({ id: 'objective', geometry: AREA }) +
      unit('own', 'F') +
      numberCoded('own in digits', 3) +
      unit('enemy', 'H') +
      unit('far', 'H', [0, 0]),
    after: `assert.sameMembers([...editor.state.selection], ['objective', 'enemy']);`,
  },
  'whole-degrees': {
    before: `${EDITOR} await editor.snapper.ready();`,
    after: `assert.deepEqual((await editor.snapper.fullSnap([10.0001, 50])).position, [10, 50]);`,
  },
  olVectorSource: {
    before: `import VectorSource from 'ol/source/Vector.js';
      ${EDITOR} const olVectorSource = new VectorSource();
      const file = new File(['${JSON.stringify(AREA)}'], 'area.geojson');`,
    after: `assert.lengthOf(editor.state.layers.filter(({ source }) => source), 2);`,
  },
  'editor.snapper.addShapes': {
    before: `${EDITOR} const geometries = [{ type: 'Point', coordinates: [10, 50] }];`,
    after: 'assert.isNull(hit);',
  },
  createSnapper: { after: 'snapper.removeShapes(token);' },
  "'units.csv'": {
    before: `const bytes = new TextEncoder().encode('Name,Lat,Lon,SIDC\\nA Coy,50,10,SFGPUCI--------');`,
    after: `assert.deepEqual([tally, problems], [{ placed: 1, attention: 0 }, []]);
      assert.include(new TextDecoder().decode(nvg.bytes), 'A Coy');`,
  },
  'const waypoints': {
    before: `import { readOverlay, writeOverlay } from 'force-elements/formats';
      const parse = (text) => [{ geometry: { type: 'Point', coordinates: text.split(' ').slice(1).map(Number) } }];
      const encode = ([{ geometry }]) => new TextEncoder().encode('WPT ' + geometry.coordinates.join(' '));`,
    after: `const formats = [waypoints];
      const { overlay } = await readOverlay('WPT 10 50', { formats });
      assert.equal(new TextDecoder().decode((await writeOverlay(overlay, 'waypoints', { formats })).bytes), 'WPT 10 50');`,
  },
  'async function save()': {
    before: UPLOAD + unit('a-coy', 'F'),
    after: `assert.isTrue(workbench.unsaved); await workbench.editor.run('save'); assert.isFalse(workbench.unsaved); ${UPLOADED}`,
  },
  'new XYZ(': {
    before: `const map = document.body.appendChild(document.createElement('fe-map'));`,
    after: `await until(() => map.map.getAllLayers().some((layer) => layer.getSource() === source));`,
    expected: /404/,
  },
  HocuspocusProvider: {
    before: `const [url, token] = [new URLSearchParams(location.search).get('server'), 'planner']; ${unit('a-coy', 'F')}`,
    after: `await until(() => provider.isSynced); ${unit('b-coy', 'F')}
      assert.isTrue(doc.getMap('force-elements/records').has('graphic:a-coy'));
      assert.match([...doc.getMap('force-elements/changes').keys()].join(), /graphic:b-coy/);
      leave(); provider.destroy();`,
  },
  'compact(doc': {
    before: `import { share } from 'force-elements/sync';
      const room = new Doc();
      const leave = workbench.editor.extend([share(room)]);
      ${unit('a-coy', 'F')} ${unit('b-coy', 'F')}
      for (let x = 1; x <= 100; x += 1)
        for (const id of ['a-coy', 'b-coy']) workbench.editor.apply([{ type: 'update', id, fields: { group: 'g' + x } }]);
      const stored = encodeStateAsUpdate(room);
      leave(); workbench.editor.apply(${REMOVAL});`,
    after: `assert.isBelow(smaller.length, stored.length / 2);
      const reopened = new Doc();
      applyUpdate(reopened, smaller);
      workbench.editor.extend([share(reopened)]);
      assert.equal(workbench.editor.state.graphics.get('a-coy').group, 'g100');`,
  },
  Plaatsen: {
    after: `workbench.lang = 'nl';
      await until(() => workbench.shadowRoot.querySelector('.mode').textContent.includes('Plaatsen'));`,
  },
  'arcThrough(': { after: `assert.equal(bend.type, 'CircularArc');` },
  'spliceVertices(': {
    before: `const route = { type: 'LineString', coordinates: [0, 1, 2, 3, 4].map((x) => [x, 0]) };
      const position = [1.5, 1];`,
    after: 'assert.lengthOf(route.coordinates, 5);',
  },
  'spatialReference(27700)': { after: 'assert.closeTo(place[1], 51.504, 0.001);' },
  'const nad27': { after: 'assert.isAbove(nad27.transformations.length, 10);' },
  'w085_n36.dt1': {
    before: `const bytes = new Uint8Array(await (await fetch('heights.dt0')).arrayBuffer());`,
    after: 'assert.isEmpty(problems); assert.isAbove(elevationAt(grid, ...place), 100);',
  },
  'tag: 7': {
    before: `${HILL} const [x, y, stream, shore] = [50, 50, ${STREAM}, [[60, 80], [80, 80], [70, 90], [60, 80]]];`,
    after: `assert.equal(tin.elevationAt(x, y), 40); assert.isNaN(tin.elevationAt(70, 84));`,
  },
  'createTerrain(': {
    before: `${HILL} const [extent, breaklines] = [[0, 0, 100, 100], []];`,
    after: 'assert.equal(terrain.tin({ extent }).elevationAt(50, 50), 40);',
  },
  'restoreTin(': {
    before: `import { createTin } from 'force-elements/terrain';
      ${HILL} const tin = createTin(xyz);
      const { port1: worker, port2 } = new MessageChannel();
      const postMessage = port2.postMessage.bind(port2);
      let copy;
      const show = (restored) => (copy = restored);`,
    after: 'await until(() => copy); assert.equal(copy.elevationAt(50, 50), 40);',
  },
};
