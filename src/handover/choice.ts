// The choice that print and every export share: one for each editor, and never saved, shared or undone.
import { argumentType, flag, nullable, optional, readArguments } from '../editor/arguments.js';
import type { Editor } from '../editor/editor.js';
import type { Slot } from '../editor/slot.js';
import type { ChangeDetail } from '../editor/state.js';
import { frozenJson, isRecord, sameJson } from '../model/json.js';
import { ProblemError } from '../problems/problem.js';
import {
  dimensionNames,
  dimensions,
  timeOrStart,
  type DimensionName,
  type HandoverArguments,
  type HandoverChoice,
} from './dimensions.js';
import { handOver, type Decision, type Handover } from './handover.js';
import { sides } from './sides.js';

type CategoryPatch = Readonly<Record<string, boolean | null>>;

/** What is left out of a patch stays as it is, and null goes back to following the map. */
export type ChoicePatch = { readonly [Name in DimensionName]?: CategoryPatch | null } & {
  readonly until?: string | null;
  readonly withNotes?: boolean | null;
};

const limitNames = ['until', 'withNotes'] as const;
const choiceNames: readonly string[] = [...dimensionNames, ...limitNames];

function changeChoice(editor: Editor, patch: ChoicePatch): void {
  const before = editor.readSlot(choiceSlot);
  const entries = dimensionNames.flatMap((name) => {
    const chosen = new Map(Object.entries(patch[name] === null ? {} : { ...before[name], ...patch[name] }));
    // To include what is shown anyway is no choice, and would outlast hiding it later.
    for (const { id, isShown } of dimensions[name].categories(editor.state))
      if (isShown && chosen.get(id)) chosen.delete(id);
    const kept = [...chosen].filter(([, isIncluded]) => isIncluded !== null);
    return kept.length > 0 ? [[name, Object.fromEntries(kept)] as const] : [];
  });
  const limits = limitNames.flatMap((name) => {
    const value = patch[name] === undefined ? before[name] : patch[name];
    return value === undefined || value === null ? [] : [[name, value] as const];
  });
  const after = Object.fromEntries<unknown>([...entries, ...limits]) as HandoverChoice;
  if (!sameJson(before, after)) editor.writeSlot(choiceSlot, frozenJson(after));
}

export const asOnTheMap: ChoicePatch = Object.fromEntries(choiceNames.map((name) => [name, null]));

/** The patch that makes these decisions. One that agrees with the map is no choice, and goes on following the map. */
export function patchFor(decisions: readonly Decision[]): ChoicePatch {
  const patchOf = (name: DimensionName): CategoryPatch =>
    Object.fromEntries(
      decisions
        .filter(({ dimension, isMoot }) => dimension === name && !isMoot)
        .map(({ id, isIncluded, isShown }) => [id, isIncluded === isShown ? null : isIncluded]),
    );
  return Object.fromEntries(dimensionNames.map((name) => [name, patchOf(name)]));
}

const replacements: Slot<number> = { initial: () => 0 };

/** Goes up whenever the choice is forgotten for another overlay, for a form that has more of its own to forget. */
export const replacementCount = (editor: Editor): number => editor.readSlot(replacements);

/** Keeps a choice from applying to a layer or an overlay that it was not made for. */
class ChoiceKeeper {
  /** Follows the changes and not the state, which may be several transactions ahead of a subscriber. */
  readonly #layerIds: Set<string>;
  /** The choices about removed layers, which undo brings back with them. */
  readonly #ofRemoved = new Map<string, boolean>();
  /** The choices for the overlays that have been replaced, latest last, which undo brings back with them. */
  readonly #ofReplaced: HandoverChoice[] = [];

  constructor(private readonly editor: Editor) {
    this.#layerIds = new Set(editor.state.layers.map(({ id }) => id));
    let { layers } = editor.state.shown;
    let { formations } = editor.state.viewOptions;
    editor.subscribe((update) => {
      if (update.type === 'change') this.#follow(update);
      const { shown, viewOptions } = editor.state;
      if (layers === shown.layers && formations === viewOptions.formations) return;
      // A choice about a hidden formation ends when it is shown, and so is not there when it is hidden again.
      const shownAgain = Object.keys(formations ?? {}).filter((id) => !viewOptions.formations?.[id]?.hidden);
      [layers, formations] = [shown.layers, viewOptions.formations];
      changeChoice(editor, { formations: Object.fromEntries(shownAgain.map((id) => [id, null])) });
    });
  }

  #follow({ changes, origin }: ChangeDetail): void {
    const chosen = new Map(Object.entries(this.editor.readSlot(choiceSlot).layers ?? {}));
    const patch = new Map<string, boolean | null>();
    const isSameOverlay = origin === 'start-over' || origin === 'restore-version';
    const bringsBack = origin === 'undo' || origin === 'redo' || isSameOverlay;
    let [removed, added, hasLostAllLayers] = [0, 0, false];
    for (const change of changes) {
      if (change.type === 'remove') removed += 1;
      else if (change.type === 'add') added += 1;
      else if (change.type === 'remove-layer') {
        const { id } = change;
        this.#layerIds.delete(id);
        hasLostAllLayers ||= this.#layerIds.size === 0;
        if (chosen.has(id)) this.#ofRemoved.set(id, chosen.get(id)!);
        patch.set(id, null);
      } else if (change.type === 'add-layer') {
        const { id } = change.layer;
        this.#layerIds.add(id);
        if (bringsBack && this.#ofRemoved.has(id)) patch.set(id, this.#ofRemoved.get(id)!);
        this.#ofRemoved.delete(id);
      }
    }
    // A file that someone else opens arrives as its differences, which leave a layer of the same id in place.
    const hasOnlyNewGraphics = origin === 'remote' && added > 0 && added === this.editor.state.graphics.size;
    // An overlay without graphics is not yet a document, so a page may choose before its own has loaded.
    const isReplaced = removed > 0 && (hasLostAllLayers || hasOnlyNewGraphics);
    if (origin === 'load') this.#ofReplaced.length = 0;
    else if (isReplaced && origin !== 'undo' && origin !== 'remote')
      this.#ofReplaced.push(this.editor.readSlot(choiceSlot));
    if (isReplaced && !isSameOverlay) {
      this.#ofRemoved.clear();
      changeChoice(this.editor, asOnTheMap);
      if (origin === 'undo') changeChoice(this.editor, this.#ofReplaced.pop() ?? {});
      this.editor.writeSlot(replacements, replacementCount(this.editor) + 1);
    } else if (patch.size > 0) changeChoice(this.editor, { layers: Object.fromEntries(patch) });
  }
}

const choiceSlot: Slot<HandoverChoice> = {
  initial(editor) {
    new ChoiceKeeper(editor);
    return {};
  },
};

/** The same object until the choice changes. */
export const choiceOf = (editor: Editor): HandoverChoice => editor.readSlot(choiceSlot);

/** What an editor hands over now. It follows the map and the choice, unless `asChosen` is false. */
export const handoverOf = (editor: Editor, { asChosen = true, ...lists }: HandoverArguments = {}): Handover =>
  handOver(editor.state, lists, asChosen ? choiceOf(editor) : undefined);

const categoryPatch = (example: string, isId: (id: string) => boolean = () => true) =>
  argumentType<CategoryPatch>(
    `an object such as {${example}: false}`,
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([id, given]) => isId(id) && nullable(flag).accepts(given)),
  );

/** The work of the `set-handover` command. A layer that has not loaded yet may be named. */
export function setHandover(editor: Editor, args: unknown): void {
  // Anything but an object would otherwise pass for an empty patch.
  if (!isRecord(args))
    throw new ProblemError(
      'invalid-argument',
      'The argument must be an object such as {sides: {hostile: false}}.',
      { name: 'sides', expected: 'an object' },
    );
  const patch = readArguments(args, {
    layers: optional(nullable(categoryPatch('“layer id”'))),
    sides: optional(nullable(categoryPatch('hostile', (id) => sides.some((side) => side === id)))),
    formations: optional(nullable(categoryPatch('“unit id”'))),
    courses: optional(nullable(categoryPatch('“course id”'))),
    steps: optional(nullable(categoryPatch('“step id”'))),
    until: optional(nullable(timeOrStart)),
    withNotes: optional(nullable(flag)),
  });
  // A misspelt name must not pass for something that has been left out.
  for (const name of Object.keys(patch).filter((key) => !choiceNames.includes(key))) {
    const message = `What is handed over cannot be chosen by “${name}”. Use ${choiceNames.join(', ')}.`;
    throw new ProblemError('unknown-dimension', message, { name });
  }
  changeChoice(editor, patch);
}
