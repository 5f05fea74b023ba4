import { property } from '@lit/reactive-element/decorators/property.js';
import { html, nothing } from 'lit';
import { Ellipsis } from 'lucide';
import type Layer from 'ol/layer/Layer.js';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import type { Position } from '../../geometry/position.js';
import { editTarget } from '../../editor/edit-target.js';
import { isRecord } from '../../model/json.js';
import { ProviderElement } from '../binding/provider-element.js';
import { LinkOffer } from '../linking/link-offer.js';
import { ButtonMenus } from '../menu/button-menus.js';
import { renderModes } from '../panel/modes.js';
import type { BasicView } from '../shared/controls.js';
import { hintText } from '../shared/hint-text.js';
import { icon } from '../shared/icons.js';
import { keepSelectionInView } from './keep-selection-in-view.js';
import { OpenPanes } from './open-panes.js';
import { panes, type Pane } from './panes.js';
import { renderTitle } from './title.js';
import { watchUnplacedFiles } from './unplaced-file.js';
import { workbenchStyles } from './workbench.styles.js';

/**
 * The whole editor, ready made: toolbar, map, side panels and status line.
 *
 * @tag fe-workbench
 * @slot toolbar - Content for the end of the toolbar.
 * @slot panel - Content for the end of the Properties panel.
 * @csspart toolbar - The `<fe-toolbar>`.
 * @csspart map - The `<fe-map>`.
 * @csspart offer - The bar that offers to link a flat file's units into formations.
 * @csspart sidebar - Each of the two side panels.
 * @csspart inspector - The one on the right, with Properties.
 * @csspart strip - The strip below the map, with the timeline.
 * @csspart drawer - The pane below the map.
 * @csspart print - The `<fe-print>`.
 * @csspart status - The status line.
 * @csspart save-status - The `<fe-save-status>` in it.
 */
export class FeWorkbench extends ProviderElement {
  static override styles = workbenchStyles;

  /** As on `<fe-map>`. */
  @property() basemap?: string | Layer;

  /** As on `<fe-map>`. */
  @property() attribution?: string;

  /** As on `<fe-map>`. */
  @property() projection?: string | number;

  /** As on `<fe-map>`. */
  @property({ type: Boolean, attribute: 'mgrs-grid' }) mgrsGrid = false;

  /** As on `<fe-map>`. */
  @property({ type: Boolean }) graticule = false;

  /** As on `<fe-map>`. */
  @property({ type: Boolean, attribute: 'scale-bar' }) scaleBar = false;

  /** As on `<fe-map>`. */
  @property() wheel?: 'zoom' | 'page';

  /** As on `<fe-map>`. */
  @property({ type: Boolean, attribute: 'all-labels' }) allLabels = false;

  /** Where the map starts, as on `<fe-map>`. */
  @property() center?: Position | string;

  /** Where the map starts, as on `<fe-map>`. */
  @property() zoom?: number | string;

  readonly #panes: OpenPanes = new OpenPanes(this);
  readonly #menus: ButtonMenus = new ButtonMenus(this);
  readonly #linkOffer: LinkOffer = new LinkOffer(this, () => {
    if (this.#panes.size === 'wide') this.#show(panes.find(({ id }) => id === 'orbat')!);
  });

  constructor() {
    super();
    this.addEventListener?.('fe-request', ({ detail }) => {
      const asked =
        isRecord(detail?.args) && detail.command === 'set-tool' ? detail.args.tool : detail?.command;
      const pane = panes.find(({ opensFor }) => opensFor?.some((id) => id === asked));
      if (pane) this.#show(pane);
    });
    // A file dropped beside the map should open too, and not take the browser away from the page.
    this.addEventListener?.(
      'dragover',
      (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    );
    this.addEventListener?.('drop', (event) => {
      const [file] = event.dataTransfer?.files ?? [];
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      this.request('open', { file });
    });
  }

  protected override get usualLeavePrompt(): 'on' {
    return 'on';
  }

  protected override bind(editor: Editor): () => void {
    const releases = [
      super.bind(editor),
      this.#linkOffer.watch(editor),
      watchUnplacedFiles(editor, () => this.#show(panes.find(({ id }) => id === 'orbat')!)),
      this.#panes.followTime(editor),
      supplyPageServices(editor, {
        showPane: (wanted) => this.#show(panes.find(({ id }) => id === wanted)!),
        overlayNameBox: () => this.renderRoot.querySelector<HTMLInputElement>('.title'),
      }),
    ];
    return () => releases.forEach((release) => release());
  }

  protected override render() {
    const { view } = this;
    const state = view?.editor.state;
    const [properties, ...others] = panes;
    return html`<div
      class="layout ${state && editTarget(state).length === 0 ? 'has-no-symbol' : ''}"
      data-tool=${state?.tool ?? nothing}
    >
      <fe-toolbar part="toolbar" without="modes">
        <fe-search ?compact=${this.#panes.size !== 'wide'}></fe-search>
        <slot name="toolbar"></slot>
      </fe-toolbar>
      <div class="modes">${view && renderModes(view)}${this.#renderPaneButton(properties!)}</div>
      <nav aria-label=${this.phrases.workbench.panes}>
        ${others.map((pane) => this.#renderPaneButton(pane))}${view && this.#renderMorePanes(view)}
      </nav>
      ${this.#renderPlace('sidebar')} ${view && this.#linkOffer.render(view)}
      <fe-map
        part="map"
        .basemap=${this.basemap}
        .attribution=${this.attribution}
        .wheel=${this.wheel}
        .projection=${this.projection}
        .allLabels=${this.allLabels}
        .mgrsGrid=${this.mgrsGrid}
        .graticule=${this.graticule}
        .scaleBar=${this.scaleBar}
        center=${this.center?.toString() ?? nothing}
        zoom=${this.zoom ?? nothing}
      ></fe-map>
      ${this.#renderPlace('strip')} ${this.#renderPlace('inspector')} ${this.#renderPlace('drawer')}
      <fe-print part="print" without="button"></fe-print>
      <fe-import without="button"></fe-import>
      <fe-export without="button"></fe-export>
      <fe-briefing without="panel"></fe-briefing>
      <div class="status" part="status">
        <p class="note">${this.view && hintText(this.view)}</p>
        <fe-coordinates></fe-coordinates>
        ${view && renderTitle(view)}
        <fe-save-status part="save-status"></fe-save-status>
      </div>
    </div>`;
  }

  get #printForm() {
    return this.renderRoot.querySelector('fe-print');
  }

  /** The print form takes the inspector's place, and that of any pane which has no room beside the inspector. */
  #isBehindPrintForm(pane: Pane): boolean {
    return Boolean(this.#printForm?.open) && this.#panes.competes(pane.place, 'inspector');
  }

  #isShown(pane: Pane): boolean {
    return this.#panes.isShown(pane) && !this.#isBehindPrintForm(pane);
  }

  #show(pane: Pane): void {
    if (this.#isBehindPrintForm(pane)) this.#printForm?.removeAttribute('open');
    if (this.bound && this.#panes.size !== 'wide') keepSelectionInView(this.bound);
    this.#panes.open(pane);
  }

  #toggle(pane: Pane): void {
    if (this.#isShown(pane)) this.#panes.close(pane);
    else this.#show(pane);
  }

  #renderPaneButton(pane: Pane) {
    const { names, captions } = this.phrases.workbench;
    return html`<button
      type="button"
      part="button"
      class="pane-button for-${pane.place}"
      aria-label=${names[pane.id]}
      title=${names[pane.id]}
      aria-pressed=${this.#isShown(pane)}
      @click=${() => this.#toggle(pane)}
    >
      ${icon(pane.icon)}<span aria-hidden="true">${captions[pane.id]}</span>
    </button>`;
  }

  /** Shown only where there is no room for a button for each. */
  #renderMorePanes(view: BasicView) {
    const { names, morePanes } = view.phrases.workbench;
    const items = () =>
      panes.slice(1).map((pane) => ({
        name: names[pane.id],
        enabled: true,
        picture: icon(pane.icon),
        checked: this.#isShown(pane),
        run: () => this.#toggle(pane),
      }));
    return html`<button
      type="button"
      part="button"
      class="pane-button more"
      aria-label=${morePanes}
      aria-haspopup="menu"
      @click=${this.#menus.toggle(view, morePanes, () => [items()])}
    >
      ${icon(Ellipsis)}<span aria-hidden="true">${view.phrases.map.groups.more}</span>
    </button>`;
  }

  #renderPlace(place: Pane['place']) {
    const own = panes.filter((pane) => pane.place === place);
    const renderPane = (pane: Pane) =>
      html`<div
        class="pane"
        role="group"
        aria-label=${this.phrases.workbench.names[pane.id]}
        ?hidden=${!this.#isShown(pane)}
      >
        ${pane.content}
      </div>`;
    return html`<div
      class=${place}
      part=${place === 'inspector' ? 'sidebar inspector' : place}
      ?hidden=${!own.some((pane) => this.#isShown(pane))}
    >
      ${own.map((pane) => (this.#panes.wasOpened(pane) ? renderPane(pane) : nothing))}
    </div>`;
  }
}
