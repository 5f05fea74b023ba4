import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentControlOf } from '../../src/editor/internals.js';
import { supplyPageServices } from '../../src/editor/page.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';
import { disabledReason } from '../../src/elements/reasons/disabled-reason.js';
import { availableCommands } from '../../src/elements/shared/extension-queries.js';
import { problem } from '../../src/problems/problem.js';
import { Desk } from '../support/desk.js';
import { scene, terrainGestures } from '../tools/gestures.js';

const reasonOf = ({ editor }, id, args = undefined, phrases = english) =>
  disabledReason({ editor, phrases }, id, args);

/** Each sets a desk up, and names what is then so that the state does not show. */
const scenes = {
  empty: () => [new Desk()],
  'nothing selected': () => [scene()],
  'a unit selected': () => [scene().select('unit')],
  'a line selected': () => [scene().select('line')],
  'a circle selected': () => [scene().select('circle')],
  'all selected and copied': () => [scene().run('select-all').run('copy'), 'copied'],
  grouped: () => [scene().select('unit', 'line').run('group'), 'done'],
  undone: () => [scene().select('unit').run('delete').run('undo'), 'undone'],
  'with terrain': async () => {
    const desk = scene();
    await terrainGestures[0].setUp(desk);
    return [desk, 'terrain'];
  },
};

const modes = {
  Navigate: (desk) => desk.editor.set({ tool: 'navigate' }),
  Edit: (desk) => desk.tool('edit'),
  Place: (desk) => desk.tool('place'),
  'Control measure': (desk) => desk.tool('control-measure'),
  'one point drawn': (desk) => desk.tool('line').click(700, 700),
  'read-only': (desk) => documentControlOf(desk.editor).set({ readonly: true }),
};

const situations = [];
for (const [sceneName, setUp] of Object.entries(scenes))
  for (const [mode, enter] of Object.entries(modes)) {
    const [desk, fact] = await setUp();
    const unused = () => assert.fail('Asking why must run nothing.');
    const names = [
      'chooseFiles',
      'download',
      'zipOfPictures',
      'focusLabelEditor',
      'showImport',
      'showExport',
    ];
    supplyPageServices(desk.editor, Object.fromEntries(names.map((name) => [name, unused])));
    enter(desk);
    const { editor, state } = desk;
    const selected = [...state.selection].map((id) => state.graphics.get(id));
    situations.push({ name: `${sceneName}, ${mode}`, desk, editor, state, selected, fact, mode });
  }

/** What each reason claims, worked out apart from the code that gives it. */
const claims = {
  readOnly: ({ mode }) => mode === 'read-only',
  navigating: ({ state }) => state.tool === 'navigate',
  empty: ({ desk }) => desk.graphics.length === 0,
  fewerThanTwo: ({ desk }) => desk.graphics.length < 2,
  noUnitShown: ({ desk }) => !desk.graphics.some(({ id }) => id === 'unit'),
  noSelection: ({ selected }) => selected.length === 0,
  nothingToStyle: ({ selected, mode }) =>
    selected.length === 0 && !['Control measure', 'one point drawn'].includes(mode),
  noSymbolSelected: ({ selected, mode }) =>
    !selected.some(({ sidc }) => sidc) && !['Place', 'Control measure'].includes(mode),
  noUnitSelected: ({ selected }) => !selected.some(({ id }) => id === 'unit'),
  notOneUnit: ({ selected }) => selected.map(({ id }) => id).join() !== 'unit',
  noMeasureSelected: ({ selected }) => !selected.some(({ kind }) => kind === 'control-measure'),
  noLineSelected: ({ selected }) => !selected.some(({ id }) => id === 'line'),
  notOneLine: ({ selected }) => selected.map(({ id }) => id).join() !== 'line',
  nothingToCut: ({ selected }) => !selected.some(({ id }) => id === 'line' || id === 'area'),
  onlyMeasures: ({ mode }) => mode === 'Control measure',
  notSeveral: ({ selected }) => selected.length < 2,
  oneGroup: ({ selected }) => selected.length > 0 && selected.every(({ group }) => group),
  noGroup: ({ selected }) => !selected.some(({ group }) => group),
  notPulledAside: ({ selected }) => !selected.some(({ parameters }) => parameters?.leader),
  notRolledUp: ({ state }) => !state.selected.some(({ rolledUp }) => rolledUp),
  noFormationSelected: ({ desk }) => !desk.graphics.some(({ parent }) => parent),
  notSetByHand: ({ state }) => !state.viewOptions.formations,
  notOnEdge: () => true,
  notOnVertex: () => true,
  nothingToUndo: ({ fact, mode }) => fact !== 'done' && mode !== 'one point drawn',
  nothingToRedo: ({ fact }) => fact !== 'undone',
  nothingCopied: ({ fact }) => fact !== 'copied',
  noSketch: ({ mode }) => mode !== 'one point drawn',
  sketchTooShort: ({ mode }) => mode === 'one point drawn',
  nothingToPlay: ({ state }) => !state.settings.steps,
  timeless: ({ state }) => !state.settings.steps,
  nothingRunning: ({ state }) => !state.operation,
  unchanged: ({ desk }) => desk.graphics.length === 0,
  noTerrain: ({ fact }) => fact !== 'terrain',
  noNextStep: ({ state }) => !state.settings.steps,
  atStart: ({ state }) => !state.viewOptions.time,
  noProfile: ({ editor }) => !editor.can('clear-profile'),
  noViewshed: ({ editor }) => !editor.can('clear-viewshed'),
};

/** The commands behind the boxes and sliders of the panes. */
const OF_FIELDS =
  `set-symbol-standard set-symbol-size set-style set-parameters set-range-rings set-control-measure-size
  set-label set-sidc set-affiliation set-function set-layer set-scan`.split(/\s+/);

/** The commands that a user can meet, and every tool. */
const controlsOf = (editor) => [
  ...availableCommands(editor)
    .filter(({ id, toolbar, menus }) => toolbar || menus || id in english.commands || OF_FIELDS.includes(id))
    .map(({ id }) => ({ name: id, id, args: id === 'export-landxml' ? {} : undefined })),
  ...editor
    .extensions('tool')
    .map(({ id }) => ({ name: `the tool ${id}`, id: 'set-tool', args: { tool: id } })),
];

describe('why a control is disabled', () => {
  it('is given for every built-in command and tool, is true, and is enough to disable it', () => {
    const faults = new Set();
    let checked = 0;
    for (const situation of situations)
      for (const { name, id, args } of controlsOf(situation.editor)) {
        const text = reasonOf(situation.desk, id, args);
        assert.equal(text === undefined, situation.editor.can(id, args), `${name}: ${situation.name}`);
        if (text === undefined || id === 'export-landxml') continue;
        checked += 1;
        const reason = Object.keys(english.reasons).find((key) => english.reasons[key] === text);
        const holds = claims[reason];
        if (!holds) faults.add(`${name} says “${text}”. Give it a reason in reasons/obstacles.ts.`);
        else if (!holds(situation)) faults.add(`${name} wrongly says “${text}” (${situation.name})`);
        else if (situations.some((other) => holds(other) && other.editor.can(id, args)))
          faults.add(`${name} says “${text}”, but can be enabled while that is so.`);
      }
    assert.deepEqual([...faults], []);
    assert.ok(checked > 1000);
  });

  it('names Navigate only where choosing Edit is all that is needed', () => {
    const desk = scene().select('unit').run('copy').tool('navigate');
    const controls = controlsOf(desk.editor).filter(
      ({ id, args }) => reasonOf(desk, id, args) === english.reasons.navigating,
    );
    assert.ok(controls.length > 5);
    desk.tool('edit');
    assert.deepEqual(
      controls.filter(({ id, args }) => !desk.editor.can(id, args)),
      [],
    );
  });

  it('takes the id of a tool, and is in the user’s language', async () => {
    assert.equal(reasonOf(scene(), 'rotate'), 'Select something first.');
    assert.equal(reasonOf(scene(), 'undo', undefined, await loadPhrases('fr')), 'Il n’y a rien à annuler.');
  });

  it('is a host’s own sentence or problem, and is never guessed', async () => {
    const off = { enabled: () => false, run() {} };
    const desk = new Desk({
      extensions: [
        { ...off, type: 'command', id: 'send', whyDisabled: (_, args) => `${args.to} is offline.` },
        { ...off, type: 'command', id: 'mute' },
        { ...off, type: 'command', id: 'broken', whyDisabled: () => assert.fail('Broken') },
        {
          ...off,
          type: 'tool',
          id: 'aim',
          start: () => ({}),
          whyDisabled: () => problem('read-only', 'No.'),
        },
      ],
    });
    assert.equal(reasonOf(desk, 'send', { to: 'Brigade' }), 'Brigade is offline.');
    assert.equal(reasonOf(desk, 'aim', undefined, await loadPhrases('de')), 'Die Lage ist schreibgeschützt.');
    for (const id of ['mute', 'broken']) assert.equal(reasonOf(desk, id), english.reasons.unknown);
    assert.deepEqual(
      desk.errors.map(({ code }) => code),
      ['extension-failed'],
    );
  });
});
