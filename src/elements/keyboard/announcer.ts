import type { LitElement } from 'lit';
import { formatCoordinate } from '../../crs/format-coordinate.js';
import type { ChangeDetail, EditorUpdate } from '../../editor/state.js';
import type { Position } from '../../geometry/position.js';
import { holderOf, isRolledUp } from '../../map/formations/shown-formations.js';
import { fieldsOf, type GraphicPatch } from '../../model/change.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { hasText, textOf } from '../../model/kinds.js';
import { unitName } from '../../model/unit-name.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import { formationName } from '../shared/unit-description.js';
import { nameOf, type BasicView, type View } from '../shared/controls.js';
import { hintText } from '../shared/hint-text.js';
import { graphicTypeName } from '../shared/kind-name.js';

/** A held key or typing is summed up once, when it pauses. */
const PAUSE_MS = 250;

type Sentence = (view: View) => string | Promise<string>;

async function symbolWords({ editor, phrases }: View, sidc: string): Promise<(string | undefined)[]> {
  const { code } = symbolDrawing(sidc);
  const vocabulary = await loadVocabulary().catch(() => undefined);
  const [side, { echelon }] = [affiliationOf(code), amplifiersOf(code)];
  return [
    side && phrases.panel.affiliations[side],
    vocabulary?.nameOf(code, phrases.symbolLanguage, editor.state.settings.symbolStandard),
    echelon && phrases.picker.echelons[echelon],
  ];
}

async function describe(view: View, graphic: Graphic): Promise<string> {
  const { sidc, labels, geometry } = graphic;
  const what = sidc ? await symbolWords(view, sidc) : [graphicTypeName(view.phrases, graphic)];
  const { editor, phrases } = view;
  const [shown, holder] = [editor.state.shown.graphics.get(graphic.id), holderOf(editor.state, graphic.id)];
  const [place] = positionsOf(geometry ?? shown?.geometry ?? null);
  return [
    graphic.kind === 'unit' ? unitName(graphic) : labels?.uniqueDesignation,
    ...what,
    isRolledUp(shown) && phrases.rollUp.formationOf(shown.rolledUp),
    holder && phrases.rollUp.insideOf(formationName(holder, phrases)),
    hasText(graphic) && textOf(graphic),
    place ? formatCoordinate(place, 'mgrs') : view.phrases.search.noPosition,
  ]
    .filter(Boolean)
    .join(', ');
}

function describeAll(view: View, ids: readonly string[]): string | Promise<string> {
  const only = ids.length === 1 && view.editor.state.present.graphics.get(ids[0] ?? '');
  return only ? describe(view, only) : view.phrases.files.total(ids.length);
}

const idsOf = ({ changes }: ChangeDetail, type: 'add' | 'update'): string[] =>
  changes.flatMap((change) =>
    change.type !== type ? [] : change.type === 'add' ? change.graphic.id : change.id,
  );

async function changeSentence(view: View, detail: ChangeDetail): Promise<string> {
  const { changes, origin } = detail;
  const { keyboard } = view.phrases;
  if (origin !== 'user') return origin === 'undo' ? keyboard.undone : keyboard.redone;
  // At a later time, a move and a deletion are both stored as states.
  const statesOf = (fields: GraphicPatch) => Object.values(fieldsOf(fields.states)).map(fieldsOf);
  const { graphics } = view.editor.state.present;
  const removed = changes.filter(
    (change) =>
      change.type === 'remove' ||
      (change.type === 'update' &&
        !graphics.get(change.id) &&
        statesOf(change.fields).some(({ present }) => present === false)),
  );
  const [added, updated] = [idsOf(detail, 'add'), idsOf(detail, 'update').filter((id) => graphics.get(id))];
  const updates = changes.filter((change) => change.type === 'update');
  const isMove = updates.every(({ fields }) =>
    [fields, ...statesOf(fields)].some(({ geometry }) => geometry),
  );
  const verb = isMove ? keyboard.moved : keyboard.changed;
  return [
    added.length > 0 && keyboard.added(await describeAll(view, added)),
    updated.length > 0 && verb(await describeAll(view, updated)),
    removed.length > 0 && keyboard.deleted(view.phrases.files.total(removed.length)),
  ]
    .filter(Boolean)
    .join(' ');
}

async function selectionSentence(view: View): Promise<string> {
  const [{ keyboard }, ids] = [view.phrases, [...view.editor.state.selection]];
  return ids.length > 0 ? keyboard.selected(await describeAll(view, ids)) : keyboard.nothingSelected;
}

/** Puts into words, in a map's live region, what its canvas only shows. */
export class Announcer {
  /** The latest sentence of each sort that has yet to be announced. */
  #pending: { tool?: Sentence; change?: Sentence; selection?: Sentence; place?: Sentence; hint?: Sentence } =
    {};
  #timer: number | undefined;
  #announcedHint = '';
  #changed = new Set<string>();

  constructor(
    private readonly host: LitElement,
    private readonly view: () => BasicView | undefined,
  ) {}

  announceUpdate(update: EditorUpdate): void {
    if (update.type === 'change') {
      this.#pending.change = (view) => changeSentence(view, update);
      this.#changed = new Set([...idsOf(update, 'add'), ...idsOf(update, 'update')]);
    }
    if (update.type === 'selection') this.#pending.selection = selectionSentence;
    if (update.type !== 'tool') return this.#schedule();
    this.#pending.tool = ({ editor, phrases }) => {
      const id = editor.state.tool;
      return `${nameOf(editor.extensions('tool').find((tool) => tool.id === id) ?? { id }, phrases)}.`;
    };
    this.#announcedHint = '';
    this.announceHint();
  }

  /** Announces the tool's hint, unless it is the one that was announced last. */
  announceHint(): void {
    this.#pending.hint = (view) => {
      const hint = hintText(view);
      return hint === this.#announcedHint ? '' : (this.#announcedHint = hint);
    };
    this.#schedule();
  }

  announcePosition(place: Position): void {
    this.#pending.place = () => `${formatCoordinate(place, 'mgrs')}.`;
    this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#flush(), PAUSE_MS);
  }

  async #flush(): Promise<void> {
    const [view, { tool, change, selection, place, hint }] = [this.view(), this.#pending];
    this.#pending = {};
    if (!view) return;
    // A selection of just the graphics that were changed is not announced as well.
    const isImplied = change && [...view.editor.state.selection].every((id) => this.#changed.has(id));
    const sentences = await Promise.all(
      [tool, change, isImplied ? undefined : selection, place, hint].map(async (make) =>
        make?.(withAllPhrases(view)),
      ),
    );
    const text = sentences.filter(Boolean).join(' ');
    // A new node is read out even if its words are those of the last.
    if (text) this.host.renderRoot.querySelector('.announcement')?.replaceChildren(text);
  }
}
