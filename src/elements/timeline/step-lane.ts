import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ButtonMenus } from '../menu/button-menus.js';
import { afterBlur, type View } from '../shared/controls.js';
import { hasFocus } from '../shared/focus.js';
import { typedBox } from '../shared/typed-box.js';
import type { AxisScale } from './axis-scale.js';
import { editStep } from './step-form.js';
import { stepLabels, type StepLabel } from './step-labels.js';
import { goTo, presentStop, stopsOf, type Stop } from './stops.js';
import { editTimeSettings } from './time-settings-form.js';
import { joined, timeInWords } from './time-words.js';
import { stopItems } from './timeline-menus.js';

/** In pixels. */
const NAME_BOX = 200;

/** The names of the steps above the axis, and the box in which a new one is typed. */
export class StepLane {
  readonly #menus: ButtonMenus;
  readonly #ruler = new OffscreenCanvas(1, 1).getContext('2d')!;
  /** The id of the step whose name is being typed. */
  #naming: string | undefined;
  #isBoxNew = false;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
    private readonly wasDragged: () => boolean,
  ) {
    this.#menus = new ButtonMenus(host);
  }

  askForName(id: string): void {
    [this.#naming, this.#isBoxNew] = [id, true];
    this.host.requestUpdate();
  }

  updated(): void {
    const [root, id] = [this.host.renderRoot, this.#naming];
    if (!this.#isBoxNew || id === undefined) return;
    // A page that is short of room may hide the axis.
    const isHidden = root.querySelector('.axis')?.checkVisibility() === false;
    const box = root.querySelector<HTMLInputElement>('input.name');
    if (!box && !isHidden) return;
    this.#isBoxNew = false;
    if (!isHidden) return box!.focus();
    this.#naming = undefined;
    editStep(this.host, this.view, id);
  }

  /** A start that has no time lies before the whole axis. */
  renderTimelessStart(): unknown {
    const [start] = stopsOf(this.view);
    return start?.moment === -Infinity ? this.#renderButton([start], start.name, '') : nothing;
  }

  render(scale: AxisScale): TemplateResult {
    const { state } = this.view.editor;
    const stops = stopsOf(this.view);
    const named = stops.find(({ step }) => step && step.id === this.#naming);
    const basis = [scale, stops, presentStop(stops, state), state.viewOptions.timeNotation];
    return html`${guard(basis, () => this.#renderLabels(stops, scale))}
    ${named && !state.readonly ? this.#renderNameBox(named, scale) : nothing}`;
  }

  #renderLabels(stops: readonly Stop[], scale: AxisScale): TemplateResult[] {
    const { fontSize, fontFamily } = getComputedStyle(
      this.host.renderRoot.querySelector('.lower') ?? this.host,
    );
    this.#ruler.font = `${fontSize} ${fontFamily}`;
    return stepLabels(stops, scale, (text) => this.#ruler.measureText(text).width).map(
      ({ stops: own, text, left, width }: StepLabel) =>
        this.#renderButton(own, text, `left:${left}px;width:${width}px`),
    );
  }

  /** Tab passes these by: the slider's keys and the list of steps lead to each. */
  #renderButton(stops: readonly Stop[], text: string, place: string): TemplateResult {
    const { view, host } = this;
    const [[first], isOne, { timeline }] = [stops as [Stop], stops.length === 1, view.phrases];
    const present = presentStop(stopsOf(view), view.editor.state);
    const name = isOne
      ? joined(first.name, timeInWords(view, first.moment))
      : timeline.several(text, first.name, stops.at(-1)!.name);
    const choose = isOne
      ? () => goTo(view, first)
      : this.#menus.toggle(view, timeline.steps, () => [stopItems(view, stops)]);
    const edit = (): void => {
      if (!isOne || view.editor.state.readonly) return;
      if (first.step) editStep(host, view, first.step.id);
      else editTimeSettings(host, view);
    };
    return html`<button
      type="button"
      tabindex="-1"
      class="step ${isOne ? (first.step?.course ? 'is-of-course' : '') : 'is-several'}"
      aria-label=${name.startsWith(text) ? name : joined(text, name)}
      title=${name}
      aria-current=${present && stops.includes(present) ? 'step' : nothing}
      aria-haspopup=${isOne ? nothing : 'menu'}
      .stops=${stops}
      .style=${place}
      @click=${(event: MouseEvent) => (place && event.detail > 0 && this.wasDragged()) || choose(event)}
      @dblclick=${edit}
    >
      ${text}
    </button>`;
  }

  #renderNameBox({ step, name, moment }: Stop, scale: AxisScale): TemplateResult {
    const { view, host } = this;
    const width = Math.min(NAME_BOX, scale.width);
    const left = Math.max(0, Math.min(scale.pixelOf(moment) - width / 2, scale.width - width));
    const end = (): void => {
      if (this.#naming === step!.id) this.#naming = undefined;
      host.requestUpdate();
    };
    const leave = ({ key, isComposing }: KeyboardEvent): void => {
      if (!isComposing && (key === 'Enter' || key === 'Escape'))
        host.renderRoot.querySelector<HTMLElement>('.track')?.focus();
    };
    return html`<input
      type="text"
      class="name"
      autocomplete="off"
      aria-label=${view.phrases.timeline.nameOf(name)}
      placeholder=${name}
      .style=${`left:${left}px;width:${width}px`}
      ${typedBox(view, { text: step!.name, commit: (text) => view.request('edit-step', { id: step!.id, name: text.trim() }) })}
      @keydown=${leave}
      @blur=${({ target }: Event) => afterBlur(() => hasFocus(target as Element) || end())()}
    />`;
  }
}
