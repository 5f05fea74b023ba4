import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { brokenTypes } from '../../scripts/api/compare-types.js';
import { brokenPromises } from '../../scripts/api/compare.js';

describe('declarations', () => {
  const released = `
    export function create(options?: Options): Editor;
    export function count(editor: Editor): number;
    export function shift<Kind extends Line | Arc>(shape: Kind): Kind;
    export function scale(shape: Line): Line;
    export function scale(factor: number, about: { x?: number; y?: number }): number;
    export class Tag { get zoom(): number; set zoom(zoom: number | string); wheel: 'zoom' | 'page'; }
    export interface Editor { run(id: string | number): boolean; readonly hint?: string; ready(): Promise<Result>;
      subscribe(listener: (update: EditorUpdate) => void): void; }
    export interface Command { readonly id: string; run(editor: Editor, args: unknown): void; }
    export type EditorUpdate = { type: 'change'; ids: string[] } | { type: 'tool' };
    export type Unit = 'metres' | 'feet';
    interface Options { readonly commands?: readonly Command[]; readonly unit?: Unit; readonly name?: string; }
    interface Result { readonly status: 'done' | 'failed'; readonly size: number; readonly parts: Result[]; }
    interface Line { readonly type: 'line'; readonly length?: number; }
    interface Arc { readonly type: 'arc'; readonly radius?: number; }`;

  /** What is replaced in the declarations, by what, and the faults that follow. */
  const changes = {
    'a new export': ['export type Unit', 'export const added: 1; export type Unit'],
    'a renamed private type': [/Options|Result/g, 'Renamed$&'],
    'a new optional member of what hosts write': ['readonly id: string;', '$& readonly label?: string;'],
    'a new required member of the editor': ['readonly hint?: string;', '$& undo(): void;'],
    'a new member of a result': ['readonly size: number;', '$& readonly time: number;'],
    'a new optional parameter': ['count(editor: Editor', '$&, all?: boolean'],
    "more arguments for a host's function": ['args: unknown', '$&, signal: AbortSignal'],
    'a wider parameter': ['id: string | number', '$& | null'],
    'a wider choice': ["'metres' | 'feet'", "$& | 'miles'"],
    'a new case of an open union': ["{ type: 'tool' }", "$& | { type: 'view' }"],
    'a removed function': ['export function count', 'function count', 'count is gone'],
    'a type that is no longer exported': ['export type Unit', 'type Unit', 'Unit is gone'],
    'a removed optional member': ['readonly hint?: string;', '', 'Editor.hint is gone'],
    'a removed option': ['readonly name?: string;', '', 'Options.name is gone'],
    'a member removed from a constraint': ['readonly radius?: number;', '', 'Arc.radius is gone'],
    'a member removed from an overload': ['y?: number', '', 'scale(about).y is gone'],
    'a narrowed parameter of a method': [
      'id: string | number',
      'id: string',
      'Editor.run(id) no longer accepts number',
    ],
    'a narrowed setter': ['zoom: number | string', 'zoom: number', 'Tag.zoom no longer accepts string'],
    'a property that became read-only': ['wheel:', 'readonly wheel:', 'Tag.wheel can no longer be set'],
    'a new required parameter': [
      'count(editor: Editor',
      '$&, all: boolean',
      'count(all) is new and required',
    ],
    'a parameter that became required': ['options?:', 'options:', 'create(options) is now required'],
    'an option that became required': ['name?:', 'name:', 'Options.name is now required'],
    'a new required member of what hosts write': [
      'readonly id: string;',
      '$& readonly label: string;',
      'Command.label is new and required',
    ],
    'a narrowed choice': [
      "'metres' | 'feet'",
      "'metres'",
      'Options.unit no longer accepts "feet"',
      'Unit no longer accepts "feet"',
    ],
    'a result that may be missing': ['size:', 'size?:', 'Result.size may now be undefined'],
    'a new case of a closed union': ["'done' | 'failed'", "$& | 'late'", 'Result.status may now be "late"'],
    'a lost case of an open union': [
      " | { type: 'tool' }",
      '',
      'EditorUpdate has lost the case { type: "tool"; }',
    ],
    'a result that is no longer generic': [
      'Kind): Kind',
      'Kind): Line | Arc',
      'shift() no longer has the type of its argument',
    ],
  };

  // One compilation serves all the cases, since most of its time goes on the standard library.
  const faults = brokenTypes(
    Object.fromEntries(
      Object.entries(changes).map(([name, [from, to]]) => [name, [released, released.replace(from, to)]]),
    ),
  );

  for (const [name, [from, to, ...expected]] of Object.entries(changes)) {
    it(`${name} ${expected.length > 0 ? 'fails' : 'passes'}`, () => {
      assert.notEqual(released.replace(from, to), released);
      assert.deepEqual(
        faults.filter((fault) => fault.startsWith(`${name}: `)),
        expected.map((fault) => `${name}: ${fault}`),
      );
    });
  }

  it('a report that names an unknown type is refused', () => {
    assert.throws(() => brokenTypes({ core: ['export const a: 1;', 'export const a: Lost;'] }), /Lost/);
  });
});

describe('lists', () => {
  const released = {
    main: 'export type Position = readonly [number, number];',
    package: 'kit\n  value create\nkit/react\n  value create',
    elements:
      '<fe-map>\n  member edition: Edition\n  member readonly: boolean\n  member readonly map: Map\n  part hint',
    extensions: 'tool line',
    codes: 'too-long { found, most }',
    phrases: 'map.zoom',
    commands: [
      'clear',
      'go-to',
      '  layer?: unknown',
      '  position: Position',
      '  speed?: number',
      "  unit?: 'feet' | 'metres'",
      '  zoom?: number // from 0 to 22',
    ].join('\n'),
  };

  it('additions, wider arguments and renamed private types pass', () => {
    const current = {
      ...released,
      sync: 'export const share: 1;',
      elements: `${released.elements.replace('Edition', 'Standard').replace('readonly map', 'map')}\n  part menu`,
      codes: 'new-code\ntoo-long { found, least, most }',
      commands: [
        'clear',
        '  all?: boolean',
        'go-to',
        '  layer?: string',
        '  position?: Position | string',
        '  speed?: number',
        "  unit?: 'feet' | 'metres' | 'miles'",
        '  zoom?: number // from -1 to 24',
        'play',
        '  speed: number',
      ].join('\n'),
    };
    assert.deepEqual(brokenPromises(released, current), []);
  });

  it('each name that is gone and each argument that is narrower is named', () => {
    const current = {
      main: released.main,
      package: 'kit\n  value create\nkit/react',
      elements:
        '<fe-map>\n  member readonly edition: Edition\n  member readonly: boolean\n  member readonly map: Map',
      extensions: '',
      codes: 'too-long { most }',
      phrases: 'map.zoom()',
      commands: [
        'clear',
        '  all: boolean',
        'go-to',
        '  position: Position',
        '  speed: number // whole',
        "  unit?: 'metres'",
        '  zoom?: number // from 0 to 20',
      ].join('\n'),
    };
    assert.deepEqual(brokenPromises(released, current), [
      'package: kit/react value create is gone',
      'elements: <fe-map> setter of edition is gone',
      'elements: <fe-map> part hint is gone',
      'commands: go-to layer is gone',
      'extensions: tool line is gone',
      'codes: too-long param found is gone',
      'phrases: map.zoom is gone',
      'commands: clear all is new and required',
      'commands: go-to speed is narrowed: it was any number, and is now whole',
      'commands: go-to zoom is narrowed: it was from 0 to 22, and is now from 0 to 20',
      `main: command.'go-to speed'(value) is now required`,
      `main: command.'go-to unit'(value) no longer accepts "feet"`,
    ]);
  });
});
