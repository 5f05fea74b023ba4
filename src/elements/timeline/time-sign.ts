// The sign on a map that says which time and course are shown and edited. It loads once an overlay has either.
import { css, html, nothing, render, type LitElement, type ReactiveController } from 'lit';
import { Clock, Pencil } from 'lucide';
import { isEditing } from '../../editor/state.js';
import { recordingMode } from '../../editor/time/recording.js';
import { isPlaying } from '../../features/time/playback.js';
import { readableMoment } from '../../features/time/resting-time.js';
import { coursesOf } from '../../model/time/steps.js';
import { formatHeadingTime } from '../../time-text/time-text.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import { addStyles } from '../shared/add-styles.js';
import type { BasicView, View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { timeContextOf } from '../shared/time-box.js';
import { presentStop, stopsOf, type Stop } from './stops.js';
import { joined } from './time-words.js';

const signStyles = css`
  .time-sign {
    position: relative;
    display: flex;
    gap: calc(var(--_space) * 1.5);
    width: fit-content;
    max-width: min(44em, 100% - var(--_control) - var(--_space) * 8);
    margin: calc(var(--_space) * 3);
    padding: var(--_space) calc(var(--_space) * 2.5) var(--_space) calc(var(--_space) * 2);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
    pointer-events: none;
  }

  .time-sign.is-editing {
    outline: 1.5px solid var(--_tone, var(--_accent));
  }

  .time-sign.is-editing :is(b, .icon) {
    color: var(--_tone, var(--_accent));
  }

  .time-sign.is-unusual {
    --_tone: var(--_warning);
  }

  .time-sign .icon {
    width: 14px;
    height: 1.4em;
  }

  .time-sign b {
    font-weight: 600;
  }
`;

/** So that a long name leaves room for the time and the course. */
const brief = (name: string | undefined): string | undefined =>
  name && (name.length > 64 ? `${[...name].slice(0, 60).join('').trimEnd()}…` : name);

const sideOf = (stops: readonly Stop[], moment: number) =>
  moment < stops[0]!.moment ? 'before' : moment > stops.at(-1)!.moment ? 'after' : 'between';

function wordsOf(view: View): { lead: string; rest: string } {
  const [{ editor }, words] = [view, view.phrases.timeline];
  const { state } = editor;
  const courses = coursesOf(state.settings);
  const course = courses.find(({ id }) => id === state.viewOptions.course)?.name;
  const [stops, time] = [
    stopsOf(view),
    formatHeadingTime(readableMoment(editor), timeContextOf(view)) || undefined,
  ];
  const stop = state.present.isTimed ? brief(presentStop(stops, state)?.name) : undefined;
  const mode = editor.readSlot(recordingMode);
  const parts = isEditing(state)
    ? [
        stop,
        time,
        stop === undefined && stops.length > 1 && words.offStep[sideOf(stops, state.present.moment)],
        brief(course) ?? (courses.length > 0 && words.allCourses),
        mode !== 'usual' && view.phrases.states.modes[mode].toLowerCase(),
      ]
    : [stop, time, brief(course) ?? (courses.length > 0 && words.common)];
  const [first = '', ...others] = parts.filter((part) => typeof part === 'string');
  const lead = !isEditing(state) ? first : first === time ? words.editingAt(first) : words.editing(first);
  return { lead, rest: joined(...others) };
}

class TimeSign implements ReactiveController {
  readonly #element: HTMLElement;
  /** The map's messages begin below the sign, however many lines it has. */
  readonly #resizes = new ResizeObserver(() => this.#makeRoom(this.#element.offsetHeight));

  constructor(
    private readonly host: LitElement,
    private readonly view: () => BasicView | undefined,
  ) {
    this.#element = Object.assign(host.ownerDocument.createElement('p'), {
      className: 'time-sign',
      role: 'status',
    });
    this.#element.part.add('time');
    this.#resizes.observe(this.#element);
  }

  #makeRoom(pixels: number): void {
    const messages = this.host.renderRoot.querySelector<HTMLElement>('.messages');
    if (messages) messages.style.marginTop = pixels > 0 ? `${pixels + 8}px` : '';
  }

  remove(): void {
    this.host.removeController(this);
    this.#resizes.disconnect();
    this.#makeRoom(0);
    this.#element.remove();
  }

  hostUpdated(): void {
    const [element, basic] = [this.#element, this.view()];
    if (!basic) return;
    const { editor } = basic;
    const { state } = editor;
    if (!state.present.isTimed && coursesOf(state.settings).length === 0) return element.remove();
    // It follows whatever the host lays over the map, so that it covers none of that.
    if (!element.parentNode) this.host.renderRoot.querySelector('slot')?.after(element);
    const edits = isEditing(state);
    element.classList.toggle('is-editing', edits);
    element.classList.toggle('is-unusual', edits && editor.readSlot(recordingMode) !== 'usual');
    element.ariaLive = isPlaying(editor) ? 'off' : 'polite';
    const { lead, rest } = wordsOf(withAllPhrases(basic));
    render(
      html`${icon(edits ? Pencil : Clock)}<span><b>${lead}</b>${rest ? ` · ${rest}` : nothing}</span>`,
      element,
    );
  }
}

export function showTimeSign(host: LitElement, view: () => BasicView | undefined, signal: AbortSignal): void {
  if (signal.aborted) return;
  if (!host.shadowRoot?.adoptedStyleSheets.includes(signStyles.styleSheet!)) addStyles(host, signStyles);
  const sign = new TimeSign(host, view);
  host.addController(sign);
  host.requestUpdate();
  signal.addEventListener('abort', () => sign.remove());
}
