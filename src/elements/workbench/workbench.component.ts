import { property } from '@lit/reactive-element/decorators/property.js';
import { state } from '@lit/reactive-element/decorators/state.js';
import { html, nothing } from 'lit';
import type Layer from 'ol/layer/Layer.js';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import type { Position } from '../../geometry/position.js';
import { isRecord } from '../../model/json.js';
import { ProviderElement } from '../binding/provider-element.js';
import { localizedMessage } from '../phrases/phrases.js';
import { iconButton } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { panes, type Pane } from './panes.js';
import { NARROW, workbenchStyles } from './workbench.styles.js';

/**
 * The whole editor, ready made: toolbar, map, side panel and status line.
 *
 * @tag fe-workbench
 * @slot toolbar - Content for the end of the toolbar.
 * @slot panel - Content for the end of the side panel.
 * @csspart toolbar - The `<fe-toolbar>`.
 * @csspart map - The `<fe-map>`.
 * @csspart sidebar - The side panel.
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

  @state() private open: Partial<Record<Pane['place'], Pane>> = { sidebar: panes[0] };

  /** A pane is made when it is first opened, and then keeps what was typed in it. */
  readonly #createdPanes = new Set([panes[0]]);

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
    const showVersions = (): void => this.#show(panes.find(({ id }) => id === 'versions')!);
    const releases = [super.bind(editor), supplyPageServices(editor, { showVersions })];
    return () => releases.forEach((release) => release());
  }

  protected override render() {
    const state = this.bound?.state;
    return html`<div class="layout">
      <fe-toolbar part="toolbar" without="modes">
        <fe-search style="flex: 0 1 220px"></fe-search>
        <span class="title">${state?.settings.name ?? nothing}</span>
        <slot name="toolbar"></slot>
      </fe-toolbar>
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
      <nav aria-label=${this.phrases.workbench.panes}>
        ${panes.map((pane) => this.#renderPaneButton(pane))}
      </nav>
      ${this.#renderPlace('sidebar')} ${this.#renderPlace('drawer')}
      <fe-print part="print" without="button"></fe-print>
      <fe-import without="button"></fe-import>
      <fe-export without="button"></fe-export>
      <div class="status" part="status">
        <p class="note">${localizedMessage(this.phrases, state?.hint)}</p>
        <fe-coordinates></fe-coordinates>
        <fe-save-status part="save-status"></fe-save-status>
      </div>
    </div>`;
  }

  /** A narrow workbench has room for one pane. */
  #show(pane: Pane): void {
    if (pane.place === 'sidebar') this.renderRoot.querySelector('fe-print')?.removeAttribute('open');
    this.#createdPanes.add(pane);
    this.open = { ...(this.clientWidth >= NARROW && this.open), [pane.place]: pane };
  }

  #renderPaneButton(pane: Pane) {
    const isCovered = pane.place === 'sidebar' && this.renderRoot.querySelector('fe-print')?.open;
    const pressed = this.open[pane.place] === pane && !isCovered;
    const run = () => (pressed ? (this.open = { ...this.open, [pane.place]: undefined }) : this.#show(pane));
    return iconButton(this.phrases.workbench.names[pane.id], icon(pane.icon), {
      enabled: true,
      pressed,
      run,
    });
  }

  #renderPlace(place: Pane['place']) {
    const renderPane = (pane: Pane) =>
      html`<div
        class="pane"
        role="group"
        aria-label=${this.phrases.workbench.names[pane.id]}
        ?hidden=${pane !== this.open[place]}
      >
        ${pane.content}
      </div>`;
    return html`<div class=${place} part=${place} ?hidden=${!this.open[place]}>
      ${panes.map((pane) => (pane.place === place && this.#createdPanes.has(pane) ? renderPane(pane) : nothing))}
    </div>`;
  }
}
