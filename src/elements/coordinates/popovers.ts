import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Notation } from '../../crs/notation.js';
import type { ParsedPosition } from '../../crs/coordinates-in-system.js';
import { anchorOf } from '../../editor/commands/position-commands.js';
import { displayFor } from '../map/display-for.js';
import { localizedMessage, type Phrases } from '../phrases/phrases.js';
import { field, select, type View } from '../shared/controls.js';
import { rememberChanges } from '../shared/remembered-setting.js';
import { toolStateOf } from '../shared/tool-input.js';
import { typedBox } from '../shared/typed-box.js';
import { SystemChooser, systemChooserStyles } from '../system-chooser/system-chooser.js';
import { readableName } from '../system-chooser/system-details.js';
import { CoordinateFormat } from './coordinate-format.js';
import type { FeCoordinates } from './coordinates.component.js';
import { formatSettings } from './format-settings.js';
import { goToPlace } from './go-to-place.js';

const NOTATIONS: readonly Notation[] = ['mgrs', 'utm', 'dd', 'dm', 'dms'];
const PRECISIONS = [0.01, 0.1, 1, 10, 100, 1000];

/** The box may be rendered before its popover shows, or long after. */
function takeFocus(element: Element | undefined): void {
  if (element instanceof HTMLElement) requestAnimationFrame(() => element.focus());
}

interface PositionBox {
  readonly label: string;
  readonly action: string;
  readonly enabled: boolean;
  /** What it holds until it is typed in. */
  readonly text?: string;
  readonly example?: string;
  readonly take: (place: ParsedPosition, text: string) => void;
}

/** The two popovers that open from the readout: one for its format, and one for typing positions. */
export class Popovers {
  readonly styles = systemChooserStyles;
  readonly format: CoordinateFormat;
  readonly #chooser: SystemChooser;
  /** The place that was gone to last, as it was typed. */
  #wentTo = '';
  /** Counted so that a refusal does not outlast its popover. */
  #closings = 0;
  #removeMarker: (() => void) | undefined;

  constructor(private readonly host: FeCoordinates) {
    this.format = new CoordinateFormat(host);
    this.#chooser = new SystemChooser(host);
  }

  formatName({ coordinates }: Phrases): string {
    const { reference, notation } = this.format;
    return reference ? readableName(reference) : coordinates.notations[notation];
  }

  closed(): void {
    this.#closings += 1;
    this.#removeMarker?.();
    this.#removeMarker = undefined;
  }

  renderFormat({ editor, phrases }: View): TemplateResult {
    const { host, format } = this;
    const { coordinates } = phrases;
    const near = displayFor(host, editor)?.map().camera.center();
    const set = (values: Partial<FeCoordinates>): void =>
      rememberChanges(editor, formatSettings(host), () => Object.assign(host, values));
    const precisions = [...new Set([...PRECISIONS, format.precision])].sort((a, b) => a - b);
    return html`<section>
      <div class="notations" role="radiogroup" aria-label=${coordinates.format}>
        ${NOTATIONS.map(
          (notation) =>
            html`<label class="check"
              ><input
                type="radio"
                name="notation"
                aria-label=${coordinates.notations[notation]}
                .checked=${live(!format.reference && notation === format.notation)}
                @change=${() => set({ notation, crs: undefined })}
              />${coordinates.notations[notation]}
              <span class="reading">${format.write(near ?? [0, 0], notation)}</span></label
            >`,
        )}
      </div>
      ${this.#chooser.render({
        label: coordinates.system,
        phrases,
        current: format.source,
        near,
        choose: (source) => set({ crs: source }),
      })}
      ${field(
        coordinates.precision,
        select(
          coordinates.precision,
          precisions.map((metres) => [String(metres), `${metres} m`]),
          String(format.precision),
          (metres) => set({ precision: Number(metres) }),
        ),
      )}
    </section>`;
  }

  renderEntry(view: View): TemplateResult {
    const { editor, phrases } = view;
    const camera = displayFor(this.host, editor)?.map().camera;
    const goTo = (place: ParsedPosition, text: string): void => {
      this.#wentTo = text;
      this.#removeMarker?.();
      this.#removeMarker = goToPlace(this.host, view, place, text);
    };
    return html`<section>
      ${this.#renderBox(view, 'go-to', {
        label: phrases.coordinates.goTo,
        action: phrases.coordinates.go,
        enabled: camera !== undefined,
        example: camera && this.format.write(camera.center()),
        text: this.#wentTo,
        take: goTo,
      })}
      ${this.#renderSelection(view)}
    </section>`;
  }

  #renderSelection(view: View): unknown {
    const { editor, phrases, request } = view;
    const { coordinates } = phrases;
    const { waypoint } = toolStateOf(editor);
    const anchor = waypoint?.position ?? anchorOf(editor.state);
    if (!anchor) return nothing;
    const { selection, selected, readonly } = editor.state;
    const [id = ''] = selection;
    const isPoint = selection.size === 1 && selected[0]?.geometry?.type === 'Point';
    const enabled = waypoint !== undefined || editor.can('move-to');
    const box = this.#renderBox(view, 'move-to', {
      label: waypoint ? coordinates.waypoint : isPoint ? coordinates.selected : coordinates.firstPoint,
      action: coordinates.move,
      enabled,
      text: this.format.write(anchor) ?? this.format.write(anchor, 'mgrs'),
      take: ({ position }) =>
        waypoint ? toolStateOf(editor).waypoint?.moveTo(position) : request('move-to', { position }),
    });
    return html`${keyed(id, box)}${enabled || readonly ? nothing : html`<p class="note">${coordinates.needsEdit}</p>`}`;
  }

  #renderBox(
    view: View,
    name: string,
    { label, action, enabled, text = '', example, take }: PositionBox,
  ): TemplateResult {
    const read = (typed: string) =>
      this.format.read(typed.trim(), displayFor(this.host, view.editor)?.map().camera.center());
    const check = (typed: string): string | undefined => {
      const place = read(typed);
      return place.ok ? undefined : localizedMessage(view.phrases, place);
    };
    const commit = (typed: string): void => {
      const place = read(typed);
      if (place.ok) take(place, typed.trim());
      this.host.requestUpdate();
    };
    // The box has committed by now. Going to the same place again brings the map back, but a rounded position must not be sent.
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      const input = (event.target as HTMLFormElement).querySelector('input')!;
      if (input.value === '' || !input.validity.valid) input.focus();
      else if (name === 'go-to') commit(input.value);
    };
    const form = html`<form novalidate @submit=${submit}>
      <label class="field"
        ><span>${label}</span
        ><input
          type="text"
          autocomplete="off"
          spellcheck="false"
          placeholder=${example ?? nothing}
          ?readonly=${!enabled}
          ${typedBox(view, { text, check, commit })}
          ${ref(name === 'go-to' ? takeFocus : undefined)}
      /></label>
      <button class="button" ?disabled=${!enabled}>${action}</button>
    </form>`;
    return html`${keyed(this.#closings, form)}`;
  }
}
