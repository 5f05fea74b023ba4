import { css, render, type LitElement, type ReactiveController } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { isRolledUp } from '../../map/formations/shown-formations.js';
import { graphicIdOf } from '../../model/change.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import { addStyles } from '../shared/add-styles.js';
import type { BasicView, View } from '../shared/controls.js';
import { renderRollUpButton, rollUpControlStyles } from './roll-up-control.js';

const statusStyles = css`
  .roll-up-status {
    position: absolute;
    right: calc(var(--_space) * 3);
    bottom: calc(100% + var(--_space));
    display: flex;
    max-width: calc(100% - var(--_space) * 6);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    pointer-events: auto;
  }

  .roll-up-status > .button {
    border-color: transparent;
  }
`;

/** On a narrower map, the sentence would run into the scale bar. */
const LEAST_WIDTH_FOR_WORDS = 580;

/** The button at the foot of a map that says how much is rolled up or hidden, and opens the choices. */
export class RollUpStatus implements ReactiveController {
  readonly #element: HTMLElement;
  /** The number of members of each rolled-up symbol. It follows the changes, so that an edit counts nothing again. */
  readonly #counts = new Map<string, number>();
  #members = 0;
  readonly #unsubscribe: () => void;

  constructor(
    private readonly host: LitElement,
    private readonly editor: Editor,
    private readonly view: () => BasicView | undefined,
    private readonly mapWidth: () => number,
  ) {
    const { shown } = editor.state;
    for (const { id } of shown.graphics) this.#recount(id);
    this.#unsubscribe = shown.subscribe((changes) => {
      for (const change of changes) this.#recount(graphicIdOf(change)!);
      host.requestUpdate();
    });
    this.#element = Object.assign(host.ownerDocument.createElement('div'), { className: 'roll-up-status' });
    this.#element.part.add('roll-up');
    if (!host.shadowRoot?.adoptedStyleSheets.includes(statusStyles.styleSheet!))
      addStyles(host, [rollUpControlStyles, statusStyles]);
    host.addController(this);
    host.requestUpdate();
  }

  remove(): void {
    this.#unsubscribe();
    this.host.removeController(this);
    this.#element.remove();
  }

  #recount(id: string): void {
    const graphic = this.editor.state.shown.graphics.get(id);
    this.#members += (isRolledUp(graphic) ? graphic.rolledUp : 0) - (this.#counts.get(id) ?? 0);
    if (isRolledUp(graphic)) this.#counts.set(id, graphic.rolledUp);
    else this.#counts.delete(id);
  }

  /** Undefined while every unit is shown. */
  #text({ editor: { state }, phrases: { rollUp } }: View): string | undefined {
    const hidden = Object.entries(state.viewOptions.formations ?? {}).filter(
      ([id, { hidden }]) => hidden && state.present.graphics.get(id),
    ).length;
    const parts = [
      this.#counts.size > 0 && rollUp.summary(this.#members, this.#counts.size),
      hidden > 0 && rollUp.hidden(hidden),
    ];
    return parts.filter(Boolean).join(', ') || undefined;
  }

  hostUpdated(): void {
    const basic = this.view();
    if (!basic || this.editor.state.present.hierarchy.isFlat) return this.#element.remove();
    const view = withAllPhrases(basic);
    if (!this.#element.parentNode) this.host.renderRoot.querySelector('.foot')?.prepend(this.#element);
    const figure = this.#members > 0 ? this.#members.toLocaleString(view.phrases.symbolLanguage) : '';
    const short = this.mapWidth() < LEAST_WIDTH_FOR_WORDS ? figure : undefined;
    render(renderRollUpButton(view, this.#text(view), short), this.#element);
  }
}
