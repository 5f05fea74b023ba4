import { patched, type Change } from '../model/change.js';
import { isKind } from '../model/kinds.js';
import { ProblemError } from '../problems/problem.js';
import { affiliationOf, affiliations, withAffiliation } from '../symbols/affiliation.js';
import { echelons, mobilities, statuses, withAmplifiers, type Amplifiers } from '../symbols/amplifiers.js';
import { editions, functionIdOf } from '../symbols/function-id.js';
import { labelFields } from '../symbols/label-fields.js';
import { parseSidc } from '../symbols/parse-sidc.js';
import { randomSidc } from '../symbols/random-sidc.js';
import { symbolDrawing } from '../symbols/symbol-drawing.js';
import { isLineOrArea } from '../symbols/valid-ids.js';
import { sides, withChoice, type SymbolChoice } from '../vocabulary/symbol-choice.js';
import { flag, oneOf, optional, readArguments, text } from '../editor/arguments.js';
import { canEditTarget, editsTemplate, editTarget, selectedSymbols } from '../editor/edit-target.js';
import type { Editor } from '../editor/editor.js';
import { command } from '../editor/extension.js';
import { tacticalEditing, type Editing } from './tactical/load-editing.js';

const enabled = ({ state }: Editor): boolean => canEditTarget(state);

/** The tool follows the code, since a symbol is placed and a line or area is drawn. */
function recodeTemplate(editor: Editor, sidc: string): void {
  const { template, controlMeasureTemplate, tool } = editor.state;
  if (!isLineOrArea(sidc)) return editor.set({ template: { ...template, sidc }, tool: 'place' });
  editor.set({ controlMeasureTemplate: { ...controlMeasureTemplate, sidc }, tool: 'control-measure' });
  const isOtherKind = functionIdOf(sidc) !== functionIdOf(controlMeasureTemplate.sidc);
  if (tool === 'control-measure' && isOtherKind) editor.restartTool();
}

/** A unit cannot become a line, nor a line a unit. A line that becomes another kind is refitted to it. */
function recode(editor: Editor, next: (sidc: string) => string, group?: string): void | Promise<void> {
  const { state } = editor;
  if (editsTemplate(state)) return recodeTemplate(editor, next(editTarget(state)[0]!.sidc));
  const recodings = selectedSymbols(state).flatMap((graphic) => {
    // A flagged code may have a prefix or be cut short, so its fields are where the drawn code has them.
    const { flagged, code } = symbolDrawing(graphic.sidc);
    const sidc = next(flagged ? code : graphic.sidc);
    const isOtherKind = functionIdOf(sidc) !== functionIdOf(code);
    const fits = !isKind(graphic, isLineOrArea(sidc) ? 'unit' : 'control-measure');
    return isOtherKind && !fits ? [] : [{ graphic, sidc, refits: isOtherKind && isLineOrArea(sidc) }];
  });
  if (recodings.length === 0) {
    const message = 'A symbol cannot become a line or area, nor the reverse. Draw a new one in its place.';
    throw new ProblemError('other-geometry', message);
  }
  const commit = (loaded?: Editing): void => {
    const changes = recodings.flatMap(({ graphic, sidc, refits }): Change[] =>
      refits && loaded
        ? loaded.refitChanges(editor, graphic, sidc)
        : [{ type: 'update', id: graphic.id, fields: { sidc } }],
    );
    editor.commit(changes, group);
  };
  return recodings.some(({ refits }) => refits) ? tacticalEditing.use(commit) : commit();
}

export function validCode(given: string, current: string): string {
  const parsed = parseSidc(given, { defaultAffiliation: affiliationOf(current) });
  if (!parsed.ok) throw new ProblemError(parsed.code, parsed.message, parsed.params);
  return parsed.sidc;
}

/** What a choice starts from. Units hand their echelon on, but a line or area has one only if it was chosen for it. */
function inherited(sidc: string, choice: SymbolChoice): string {
  const isOtherKind = choice.functionId !== functionIdOf(sidc);
  const dropsEchelon = isOtherKind && [sidc, withChoice(sidc, choice)].some(isLineOrArea);
  return dropsEchelon ? withAmplifiers(sidc, { echelon: undefined }) : sidc;
}

/** These act on the edit target: the next symbol while placing, otherwise the selected ones. */
export const symbolCommands = [
  command('set-sidc', {
    enabled,
    run(editor, args) {
      const { sidc, group } = readArguments(args, { sidc: text, group: optional(text) });
      return recode(editor, (current) => validCode(sidc, current), group);
    },
  }),
  command('set-next-symbol', {
    enabled: ({ state }) => !state.readonly,
    run(editor, args) {
      const { sidc } = readArguments(args, { sidc: text });
      recodeTemplate(editor, validCode(sidc, editor.state.template.sidc));
      if (editor.state.tool !== 'place') editor.set({ selection: new Set() });
    },
  }),
  command('set-affiliation', {
    enabled,
    run(editor, args) {
      const { affiliation } = readArguments(args, { affiliation: oneOf(affiliations) });
      return recode(editor, (sidc) => withAffiliation(sidc, affiliation));
    },
  }),
  command('set-function', {
    enabled,
    run(editor, args) {
      const choice = readArguments(args, {
        functionId: text,
        edition: oneOf(editions),
        modifiers: optional(text),
        side: optional(oneOf(sides)),
        status: optional(oneOf(statuses)),
        echelon: optional(oneOf(echelons)),
        headquarters: optional(flag),
        taskForce: optional(flag),
        dummy: optional(flag),
      });
      return recode(editor, (sidc) => validCode(withChoice(inherited(sidc, choice), choice), sidc));
    },
  }),
  command('set-amplifiers', {
    enabled,
    run(editor, args) {
      const given = readArguments(args, {
        status: optional(oneOf(statuses)),
        echelon: optional(oneOf([...echelons, 'none'])),
        mobility: optional(oneOf([...mobilities, 'none'])),
        headquarters: optional(flag),
        taskForce: optional(flag),
        dummy: optional(flag),
      });
      const named = Object.entries(given).filter(([, value]) => value !== undefined);
      const changed = named.map(([name, value]) => [name, value === 'none' ? undefined : value]);
      return recode(editor, (sidc) =>
        withAmplifiers(sidc, Object.fromEntries(changed) as Partial<Amplifiers>),
      );
    },
  }),
  command('randomize-sidc', {
    enabled: (editor) => enabled(editor) && editTarget(editor.state).some(({ sidc }) => !isLineOrArea(sidc)),
    run: (editor) => recode(editor, (sidc) => randomSidc(sidc)),
  }),
  command('set-randomize', {
    run(editor, args) {
      const { on } = readArguments(args, { on: flag });
      editor.set({ template: { ...editor.state.template, randomize: on } });
    },
  }),
  command('set-name', {
    enabled: ({ state }) => !state.readonly,
    run(editor, args) {
      const { id, name } = readArguments(args, { id: text, name: text });
      editor.commit([{ type: 'update', id, fields: { labels: { uniqueDesignation: name || null } } }]);
    },
  }),
  command('set-label', {
    enabled,
    run(editor, args) {
      const given = readArguments(args, { field: oneOf(labelFields), text, group: optional(text) });
      const labels = { [given.field]: given.text || null };
      if (editsTemplate(editor.state)) {
        const name = editor.state.tool === 'place' ? 'template' : 'controlMeasureTemplate';
        const template = editor.state[name];
        return editor.set({ [name]: { ...template, labels: patched(template.labels ?? {}, labels) } });
      }
      const changes = selectedSymbols(editor.state).map(({ id }): Change => ({
        type: 'update',
        id,
        fields: { labels },
      }));
      editor.commit(changes, given.group);
    },
  }),
];
