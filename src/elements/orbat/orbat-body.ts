import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { EditorState, EditorUpdate } from '../../editor/state.js';
import type { Change } from '../../model/change.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { hHourOf } from '../../model/time/times.js';
import { statesOf } from '../../model/time/track.js';
import { affiliations } from '../../symbols/affiliation.js';
import { shortcutText } from '../binding/shortcuts.js';
import type { View } from '../shared/controls.js';
import { isMove } from '../shared/is-move.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { isTouchScreen } from '../shared/touch-screen.js';
import type { placedLater } from './later-place.js';
import { Listing } from './listing.js';
import { styles } from './orbat.styles.js';
import { TreeHead } from './tree-head.js';
import { Tree } from './tree.js';

/** What the tree shows of the state, besides the units and the selection. */
const dependenciesOf = ({
  viewOptions: { layers, formations, rollUp, commandLines, course, timeNotation },
  readonly,
  shown,
}: EditorState): unknown[] => [
  layers,
  formations,
  rollUp,
  commandLines,
  course,
  timeNotation,
  readonly,
  shown.layers,
];

const laterPlaceCode = lazy(() => import('./later-place.js'));

class OrbatBody implements PerEditorBody {
  readonly #listing: Listing;
  readonly #tree: Tree;
  readonly #head: TreeHead;
  #dependencies: readonly unknown[] = [];
  /** Until the next render. If someone else's edit takes units out of the selection, that must not scroll the tree. */
  #hasRemoteChange = false;
  #placedLater: typeof placedLater | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    this.#listing = new Listing(view, () => host.requestUpdate());
    this.#tree = new Tree(host, view, this.#listing);
    this.#head = new TreeHead(this.#tree);
    this.#tree.showSelection();
  }

  editorUpdated(update: EditorUpdate): void {
    const tree = this.#tree;
    if (update.type === 'feedback') return;
    if (update.type === 'tool') tree.actions.toolChanged();
    if (update.type === 'change') {
      if (update.changes.every((change) => this.#looksTheSame(change))) return;
      if (update.origin !== 'user') tree.viewport.holdStill();
      if (update.origin === 'remote') this.#hasRemoteChange = true;
      else tree.say(undefined);
    } else if (update.type === 'selection') {
      if (!this.#hasRemoteChange || !this.#onlyShrank(update.previous)) tree.showSelection();
    } else if (dependenciesOf(this.view.editor.state).every((item, at) => item === this.#dependencies[at]))
      return;
    this.host.requestUpdate();
  }

  presentChanged(changes: readonly Change[]): void {
    if (changes.every((change) => this.#looksTheSame(change))) return;
    this.#listing.update(changes);
    this.host.requestUpdate();
  }

  updated(): void {
    this.#hasRemoteChange = false;
    this.#tree.updated();
  }

  dispose(): void {
    this.#listing.stop();
    this.#tree.dispose();
    this.#head.dispose();
  }

  render(): TemplateResult {
    const { rows } = this.#listing;
    this.#dependencies = dependenciesOf(this.view.editor.state);
    return html`<div class="layout">
      ${this.#head.render()}
      <div class="rows">
        ${this.#tree.render()} ${rows.size === 0 && !rows.isBusy ? this.#head.renderNoRows() : nothing}
      </div>
      ${this.#renderFoot()}
    </div>`;
  }

  #onlyShrank(previous: ReadonlySet<string>): boolean {
    return [...this.view.editor.state.selection].every((id) => previous.has(id));
  }

  /** A unit that moves on the map looks the same in the tree, unless it gets or loses its position. */
  #looksTheSame(change: Change): boolean {
    if (change.type !== 'update' || !isMove(change)) return false;
    const { geometry } = change.fields;
    return geometry === undefined || (geometry !== null && !this.#tree.unplacedInSight.has(change.id));
  }

  /** Undefined if the unit gets no position later in this course. */
  #whenPlaced(id: string): string | undefined {
    const { graphics, settings, present, viewOptions } = this.view.editor.state;
    const placing = statesOf(graphics.get(id)!, hHourOf(settings), viewOptions.course).find(
      ({ moment, state }) => moment > present.moment && state.geometry,
    );
    if (!placing) return undefined;
    if (this.#placedLater) return this.#placedLater(this.view, placing);
    laterPlaceCode.load().then(
      (code) => {
        this.#placedLater = code.placedLater;
        this.host.requestUpdate();
      },
      () => undefined,
    );
    return this.view.phrases.orbat.unplaced;
  }

  #summary(): string {
    const { editor, phrases } = this.view;
    const { selection, present, readonly } = editor.state;
    const [id = ''] = selection;
    const unit = selection.size === 1 ? present.graphics.get(id) : undefined;
    const later = isInOrbat(unit) && !unit.geometry ? this.#whenPlaced(id) : undefined;
    if (later !== undefined) return later;
    if (isInOrbat(unit) && !unit.geometry && !readonly && editor.cameras.length > 0)
      return phrases.orbat.dragToPlace;
    const units = affiliations.reduce((sum, _, side) => sum + this.#listing.all.unitsUnder(side), 0);
    const selected = selection.size > 1 ? ` · ${phrases.table.selected(selection.size)}` : '';
    return phrases.orbat.units(units) + selected;
  }

  #renderFoot(): TemplateResult {
    const { view } = this;
    const { orbat } = view.phrases;
    const { words } = this.#listing;
    const { message, choosingFor, renaming } = this.#tree;
    const instruction = choosingFor
      ? orbat.choosing(words.nameAll(choosingFor.ids))
      : renaming && !isTouchScreen() && orbat.naming((key) => shortcutText(key, view.phrases));
    const text = message?.text ?? (instruction || undefined);
    return html`<div class="foot ${choosingFor ? 'is-choosing' : ''} ${text === undefined ? 'is-quiet' : ''}">
      <p id="message" class=${message?.isError ? 'error' : 'note'} role="status">${text}</p>
      <p class="note total" ?hidden=${text !== undefined}>${this.#summary()}</p>
      <button
        type="button"
        part="button"
        class="button"
        ?hidden=${!choosingFor}
        @click=${() => this.#tree.chooseSuperior(undefined)}
      >
        ${orbat.cancel}
      </button>
    </div>`;
  }
}

export const createBody = (host: LitElement): ElementBody =>
  perEditorBody(styles, (view) => new OrbatBody(host, view));
