import { nullable, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { ProblemError } from '../../problems/problem.js';
import { amplifiersOf, withAmplifiers } from '../../symbols/amplifiers.js';
import { echelonBelow } from '../../symbols/echelon-below.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import { validCode } from '../../tools/symbol-commands.js';
import { presentUnit } from '../../editor/named-units.js';

/** The parent's side and arm, one echelon down. */
export function subordinateCode(sidc: string): string {
  const { flagged, code } = symbolDrawing(sidc);
  const parent = flagged ? code : sidc;
  const { echelon } = amplifiersOf(parent);
  return withAmplifiers(parent, {
    echelon: echelon && echelonBelow(echelon),
    status: 'present',
    headquarters: false,
    taskForce: false,
  });
}

export function addSubordinate(editor: Editor, args: unknown): void {
  const { state } = editor;
  const given = readArguments(args, {
    parent: optional(nullable(text)),
    sidc: optional(text),
    name: optional(text),
  });
  const parent =
    given.parent === null ? undefined : presentUnit(state, given.parent ?? state.selected[0]!.id);
  const usual = parent?.sidc ? subordinateCode(parent.sidc) : state.template.sidc;
  const sidc = given.sidc === undefined ? usual : validCode(given.sidc, usual);
  if (isLineOrArea(sidc))
    throw new ProblemError('not-a-unit-code', `“${sidc}” is the code of a line or an area.`, { sidc });
  const [name, fill] = [given.name?.trim(), parent?.style?.fill];
  const graphic = {
    kind: 'unit',
    geometry: null,
    sidc,
    ...(parent && { parent: parent.id, layer: parent.layer }),
    ...(name && { labels: { uniqueDesignation: name } }),
    ...(fill && { style: { fill } }),
  };
  editor.commit([{ type: 'add', graphic }]);
}
