import { html, type TemplateResult } from 'lit';
import {
  FileDown,
  FileUp,
  ImagePlus,
  Maximize,
  Minus,
  Plus,
  ScanSearch,
  Trash2,
  type IconNode,
} from 'lucide';
import { formatCoordinate } from '../../crs/format-coordinate.js';
import { formatInSystem } from '../../crs/coordinates-in-system.js';
import { decorate } from '../../editor/decorations.js';
import type { Marker } from '../../editor/feedback.js';
import { parseControlPosition } from '../../features/scans/control-position.js';
import { scans as scansFeature } from '../../features/scans/scans.js';
import type { Position } from '../../geometry/position.js';
import { picturesAmong } from '../../features/scans/scan-image.js';
import { FITS, isScan, type ControlPair, type ScanSource } from '../../features/scans/scan-source.js';
import type { Layer } from '../../model/overlay.js';
import { displayFor, requestOfMap } from '../map/display-for.js';
import { localizedMessage } from '../phrases/phrases.js';
import {
  availability,
  explain,
  iconButton,
  segments,
  select,
  whyNote,
  type Availability,
  type View,
} from '../shared/controls.js';
import { chooseFiles } from '../shared/files.js';
import { icon } from '../shared/icons.js';
import { slider } from '../shared/slider.js';
import { SystemChooser, systemChooserStyles } from '../system-chooser/system-chooser.js';
import type { FeGeoreference } from './georeference.component.js';
import { georeferenceStyles } from './georeference.styles.js';
import { pairTable } from './pair-table.js';
import { PendingPair } from './pending-pair.js';
import { ScanLoader, type LoadedScan } from './scan-loader.js';
import { ScanViewer } from './scan-viewer.js';

const PICTURES = '.png,.jpg,.jpeg';
const SIDECARS = '.pgw,.pngw,.pgwx,.jgw,.jpgw,.jpegw,.jgwx,.tfw,.wld,.prj';

const pinAt = (position: Position, index: number, active = false): Marker => ({
  type: 'pin',
  position,
  text: String(index + 1),
  active,
});

/** The body of `<fe-georeference>`: a scan beside its pairs. */
export class GeoreferencePanel {
  readonly styles = [georeferenceStyles, systemChooserStyles];
  readonly #viewer = new ScanViewer((point) => this.#pick(point));
  readonly #chooser: SystemChooser;
  readonly #loader: ScanLoader;
  #view!: View;
  #removePins: (() => void) | undefined;
  #knownIds: readonly string[] = [];
  #id: string | undefined;
  #pendingPair: PendingPair | undefined;

  constructor(private readonly host: FeGeoreference) {
    this.#chooser = new SystemChooser(host);
    this.#loader = new ScanLoader(host);
  }

  release(): void {
    this.#endPairing();
    this.#viewer.release();
    this.#removePins?.();
    this.#removePins = undefined;
  }

  render(view: View): TemplateResult {
    this.#view = view;
    this.#removePins ??= this.#showPinsOnMap();
    const scans = view.editor.readSlot(scansFeature.slot) ? view.editor.state.layers.filter(isScan) : [];
    const layer =
      scans.findLast(({ id }) => !this.#knownIds.includes(id)) ??
      scans.find(({ id }) => id === this.#id) ??
      scans.at(-1);
    [this.#knownIds, this.#id] = [scans.map(({ id }) => id), layer?.id];
    if (!this.#pendingPair?.isWaiting || this.#pendingPair.layer !== layer?.id) this.#endPairing();
    const loaded = layer && this.#loader.of(view.editor, layer);
    queueMicrotask(() => view.editor.redraw());
    return html`<div
      class="desk"
      @dragover=${(event: Event) => event.preventDefault()}
      @drop=${(event: DragEvent) => this.#drop(event)}
    >
      ${layer ? this.#renderScan(layer, scans, loaded) : this.#renderEmpty()}
    </div>`;
  }

  #showPinsOnMap(): () => void {
    const { editor } = this.#view;
    // When the element is hidden, its pins leave the map and the previous tool is restored.
    const observer = new ResizeObserver(() => {
      if (!this.host.checkVisibility()) this.#endPairing();
      editor.redraw();
    });
    observer.observe(this.host);
    const undecorate = decorate(editor, () => this.#mapSigns());
    return () => {
      undecorate();
      observer.disconnect();
    };
  }

  get #loaded(): LoadedScan | undefined {
    const { latest } = this.#loader;
    return latest?.id === this.#id ? latest : undefined;
  }

  #request(command: string, args: object = {}): void {
    requestOfMap(this.host, this.#view, command, { layer: this.#id, ...args });
  }

  /** A pin on each pair's position, with a line to where the placed scan puts its point. */
  #mapSigns(): Marker[] {
    const { scan, result } = this.#loaded ?? {};
    if (!scan || !this.host.checkVisibility()) return [];
    const predicted = this.#pendingPair && result?.registration?.toGround(this.#pendingPair.point);
    const signs = scan.pairs.flatMap(({ image, position }, index): Marker[] => [
      { type: 'guide', path: [position, result?.registration?.toGround(image) ?? position] },
      pinAt(position, index),
    ]);
    return predicted ? [...signs, pinAt(predicted, scan.pairs.length, true)] : signs;
  }

  #pick(point: Position): void {
    const { editor } = this.#view;
    if (!this.#id || !editor.can('set-scan')) return;
    this.#pendingPair ??= new PendingPair(editor, this.#id, point, (position) => this.#endPairing(position));
    this.#pendingPair.point = point;
    this.host.requestUpdate();
    void this.host.updateComplete.then(() => {
      const input = this.host.renderRoot.querySelector<HTMLElement>('.waiting');
      // On a touch screen the keyboard would cover the map.
      if (matchMedia('(pointer: fine), (pointer: none)').matches) input?.focus();
    });
  }

  #endPairing(position?: Position): void {
    const pending = this.#pendingPair;
    if (!pending) return;
    this.#pendingPair = undefined;
    pending.release();
    const pairs = this.#loaded?.scan?.pairs;
    if (position && pairs) {
      this.#setPairs([...pairs, { image: pending.point, position: [position[0], position[1]] }]);
    }
  }

  /** Roughly where the scan lies. */
  #placeOf(pairs: readonly ControlPair[]): Position | undefined {
    return pairs[0]?.position ?? displayFor(this.host, this.#view.editor)?.map().camera.center();
  }

  #setPairs(pairs: readonly ControlPair[]): void {
    this.#request('set-scan', { pairs });
  }

  #open(files: readonly File[]): void {
    if (files.length === 0) return;
    const [picture] = picturesAmong(files);
    const { scan, image } = this.#loaded ?? {};
    if (scan && !picture) this.#request('open-world-file', { files });
    else
      this.#request(scan && !image && picture?.name === scan.name ? 'supply-layer' : 'add-scan', { files });
  }

  #drop(event: DragEvent): void {
    event.preventDefault();
    this.#open([...(event.dataTransfer?.files ?? [])]);
  }

  #choose(command: string, accept: string): () => void {
    return () =>
      void chooseFiles({ accept, multiple: true }).then(
        (files) => files[0] && this.#request(command, { files }),
      );
  }

  #renderEmpty(): TemplateResult {
    const { phrases } = this.#view;
    const run = this.#choose('add-scan', `${PICTURES},${SIDECARS}`);
    return html`<div class="empty">
      <p class="note">${phrases.georeference.empty}</p>
      ${iconButton(phrases.georeference.open, icon(ImagePlus), { ...availability(this.#view, 'add-scan'), named: true, run })}
    </div>`;
  }

  #renderScan(layer: Layer, scans: readonly Layer[], loaded: LoadedScan | undefined): TemplateResult {
    const { phrases } = this.#view;
    const { georeference } = phrases;
    const writable = availability(this.#view, 'set-scan');
    const placed = (command: string): Availability =>
      loaded?.result?.registration
        ? availability(this.#view, command)
        : { enabled: false, why: () => phrases.reasons.scanNotPlaced };
    const button = (name: string, picture: IconNode, state: Availability, run: () => void) =>
      iconButton(name, icon(picture), { ...state, run });
    const show = (id: string): void => {
      this.#id = id;
      this.host.requestUpdate();
    };
    return html`<div class="picture-side" part="scan">${loaded && this.#renderPicture(loaded)}</div>
      <section class="pairs-side" part="pairs">
        <div class="row head">
          ${select(
            georeference.scan,
            scans.map(({ id, name }) => [id, name]),
            layer.id,
            show,
          )}
          ${button(georeference.open, ImagePlus, writable, this.#choose('add-scan', `${PICTURES},${SIDECARS}`))}
          ${button(georeference.openWorldFile, FileUp, writable, this.#choose('open-world-file', SIDECARS))}
          ${button(georeference.saveWorldFile, FileDown, placed('export-world-file'), () => this.#request('export-world-file'))}
          ${button(georeference.zoom, ScanSearch, placed('zoom-to-scan'), () => this.#request('zoom-to-scan'))}
          ${button(georeference.remove, Trash2, writable, () => this.#request('remove-layer'))}
        </div>
        ${loaded?.scan && this.#renderPairs(loaded, loaded.scan)}
      </section>
      <section class="fit-side">${loaded?.scan && this.#renderFit(layer, loaded.scan)}</section>`;
  }

  #renderPicture({ scan, image, error }: LoadedScan): TemplateResult {
    const { georeference, commands } = this.#view.phrases;
    if (!scan || !image) {
      const run = this.#choose('supply-layer', PICTURES);
      return html`<div class="empty">
        <p class=${error ? 'error' : 'note'}>
          ${localizedMessage(this.#view.phrases, error) || georeference.missing(scan?.name ?? '')}
        </p>
        ${scan && iconButton(georeference.supply, icon(ImagePlus), { enabled: true, named: true, run })}
      </div>`;
    }
    const viewer = this.#viewer;
    const waiting = this.#pendingPair ? [pinAt(this.#pendingPair.point, scan.pairs.length, true)] : [];
    viewer.element.ariaLabel = georeference.viewer;
    viewer.show(image, [...scan.pairs.map((pair, index) => pinAt(pair.image, index)), ...waiting]);
    const button = (name: string, picture: IconNode, run: () => void) =>
      iconButton(name, icon(picture), { enabled: true, run });
    return html`${viewer.element}
      <div class="zoom" role="group" aria-label=${georeference.scan}>
        ${button(commands['zoom-in'], Plus, () => viewer.zoomBy(1))}
        ${button(commands['zoom-out'], Minus, () => viewer.zoomBy(-1))}
        ${button(georeference.whole, Maximize, () => viewer.fit())}
      </div>`;
  }

  #renderPairs({ result, reference, image }: LoadedScan, { pairs }: ScanSource): TemplateResult {
    const { editor, phrases } = this.#view;
    // No paper map has a grid in Web Mercator, so its positions are typed and shown in degrees.
    const system = reference?.wkid === 3857 ? undefined : reference;
    const read = (text: string) => parseControlPosition(text, system, this.#placeOf(pairs));
    const check = (text: string): string | undefined => {
      const place = read(text);
      return place.ok ? undefined : localizedMessage(phrases, place);
    };
    const submit = (index: number, text: string): void => {
      const [place, pair] = [read(text), pairs[index]];
      if (!place.ok) return;
      if (pair) this.#setPairs(pairs.with(index, { ...pair, position: place.position }));
      else this.#endPairing(place.position);
    };
    const show = (index: number): void => {
      const pair = pairs[index];
      const point = pair?.image ?? this.#pendingPair?.point;
      if (point && image) this.#viewer.centerOn(point);
      if (pair && editor.can('go-to')) this.#request('go-to', { position: pair.position });
    };
    const table = pairTable({
      ...{ view: this.#view, pairs, check, submit, show },
      pickNext: () => this.#viewer.element.focus(),
      isWaiting: this.#pendingPair !== undefined,
      registration: result?.registration,
      enabled: editor.can('set-scan'),
      format: (position) => (system && formatInSystem(position, system)) ?? formatCoordinate(position, 'dd'),
      remove: (index) => (pairs[index] ? this.#setPairs(pairs.toSpliced(index, 1)) : this.#endPairing()),
    });
    const advice = result?.obstacle ?? result?.registration.caution;
    const isRoutine = ['too-few-control-points', 'scan-unchecked'].includes(advice?.code ?? '');
    return html`${table}
      <p class=${isRoutine ? 'note' : 'warning'} role="status">${localizedMessage(phrases, advice)}</p>`;
  }

  #renderFit({ opacity = 1 }: Layer, scan: ScanSource): TemplateResult {
    const { editor, phrases } = this.#view;
    const { georeference } = phrases;
    const disabled = !editor.can('set-scan');
    const chooseSystem = (crs: string): void => {
      this.#request('set-scan', { crs });
      if (scan.worldFile && editor.can('zoom-to-scan')) this.#request('zoom-to-scan');
    };
    return html`<fieldset ?disabled=${disabled} @pointerenter=${explain}>
        ${whyNote(availability(this.#view, 'set-scan'))}
        ${segments(
          { name: 'fit', label: georeference.fit, current: scan.fit, disabled },
          FITS.map((fit) => [fit, georeference.fits[fit]]),
          (fit) => this.#request('set-scan', { fit }),
        )}
        <p class="note">${georeference.fitNotes[scan.fit]}</p>
        ${slider({
          ...{ label: georeference.opacity, min: 0, max: 100, value: opacity * 100, unit: '%' },
          commit: (percent) => this.#request('set-scan', { opacity: percent / 100 }),
        })}
      </fieldset>
      ${this.#chooser.render({
        ...{ label: georeference.system, phrases, current: scan.crs, disabled, choose: chooseSystem },
        near: this.#placeOf(scan.pairs),
      })}`;
  }
}
