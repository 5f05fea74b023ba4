import { html, nothing, type LitElement } from 'lit';
import { namedUnits } from '../../editor/named-units.js';
import type { EditorUpdate } from '../../editor/state.js';
import { resourceEdits } from '../../features/formations/resource-commands.js';
import type { GraphicChange } from '../../shown/stage.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { UnitWords } from '../orbat/unit-words.js';
import type { View } from '../shared/controls.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { styles } from './formation-editor.styles.js';
import { renderLinks } from './link-controls.js';
import { ParentChooser } from './parent-chooser.js';
import { renderOwnLines } from './resource-lines.js';
import { wantsResources } from './resources-request.js';
import { Totals } from './resource-totals.js';

type Fold = 'links' | 'resources';

class FormationBody implements PerEditorBody {
  readonly #words: UnitWords;
  readonly #chooser: ParentChooser;
  readonly #totals: Totals;
  /** Once the user has opened or closed a fold, it stays so for every selection. */
  readonly #chosen = new Map<Fold, boolean>();
  #hasAskedForNames = false;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    this.#words = new UnitWords(view);
    this.#chooser = new ParentChooser(host, view, this.#words);
    this.#totals = new Totals(view);
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'feedback') return;
    this.#totals.editorUpdated(update);
    this.#chooser.editorUpdated(update);
    this.host.requestUpdate();
  }

  presentChanged(changes: readonly GraphicChange[]): void {
    this.#totals.presentChanged(changes);
    this.#chooser.presentChanged();
  }

  render(): unknown {
    const { view } = this;
    const { state } = view.editor;
    const { formation } = view.phrases;
    const units = namedUnits(state);
    if (units.length === 0) return nothing;
    if (view.editor.readSlot(wantsResources)) this.#showResources();
    const isInUse =
      !state.present.hierarchy.isFlat || units.some(({ geometry, resources }) => !geometry || resources);
    const resources = () =>
      html`${units.length === 1 ? renderOwnLines(view, units[0]!) : nothing}${this.#totals.render(units)}`;
    const links = () => {
      this.#loadNames();
      return html`${renderLinks(view, units, this.#words, this.#chooser)}
      ${this.#renderFold(
        'resources',
        formation.resources,
        units.some((unit) => unit.resources),
        resources,
      )}`;
    };
    return html`<section>${this.#renderFold('links', formation.heading, isInUse, links)}</section>`;
  }

  #showResources(): void {
    this.#chosen.set('links', true).set('resources', true);
    void this.host.updateComplete.then(() => {
      this.view.editor.writeSlot(wantsResources, false);
      const fold = this.host.renderRoot.querySelector('.resources');
      fold?.scrollIntoView({ block: 'nearest' });
      fold?.querySelector<HTMLElement>('.new input:enabled')?.focus();
    });
  }

  /** A closed fold renders nothing, so that it costs nothing however large the formation. */
  #renderFold(fold: Fold, name: string, opensByItself: boolean, content: () => unknown): unknown {
    const isOpen = this.#chosen.get(fold) ?? opensByItself;
    const toggled = ({ target }: Event): void => {
      const { open } = target as HTMLDetailsElement;
      if (open === isOpen) return;
      this.#chosen.set(fold, open);
      this.host.requestUpdate();
    };
    // Removing the last line or parent must not close the fold that is being worked in.
    const stayOpen = (): unknown => this.#chosen.set(fold, true);
    return html`<details class=${fold} .open=${isOpen} @toggle=${toggled}>
      <summary>${name}</summary>
      ${isOpen ? html`<div class="stack" @focusin=${stayOpen}>${content()}</div>` : nothing}
    </details>`;
  }

  /** Without the vocabulary, a unit that has no name is called by its echelon. */
  #loadNames(): void {
    if (this.#hasAskedForNames) return;
    this.#hasAskedForNames = true;
    loadVocabulary().then(
      (vocabulary) => {
        this.#words.vocabulary = vocabulary;
        this.host.requestUpdate();
      },
      () => undefined,
    );
  }
}

export async function createBody(host: LitElement): Promise<ElementBody> {
  // A box can show a command's refusal only if the command answers at once.
  await resourceEdits.load();
  return perEditorBody(styles, (view) => new FormationBody(host, view));
}
