import { html, nothing, type LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Slot } from '../../editor/slot.js';
import type { EditorUpdate } from '../../editor/state.js';
import { recordingMode, recordingModes, type RecordingMode } from '../../editor/time/recording.js';
import { presenceOf } from '../../features/time/presence.js';
import { stepBodies } from '../../features/time/step-commands.js';
import type { Graphic } from '../../model/graphic.js';
import { stepsOf } from '../../model/time/steps.js';
import { hHourOf, momentOf } from '../../model/time/times.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { availability, segments, type View } from '../shared/controls.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { timeBox } from '../shared/time-box.js';
import { OtherReading } from './other-reading.js';
import { renderDetails } from './state-details.js';
import { styles } from './state-editor.styles.js';
import { StateList, type ListContent } from './state-list.js';
import { isInCourse, rowsOf, type StateRow } from './state-rows.js';
import { changesOf } from './state-words.js';

/** Whether the fold is open. It starts closed, so that the labels below it stay in sight, and stays as the user leaves it. */
const isUnfolded: Slot<boolean> = { initial: () => false };

class StateBody implements PerEditorBody {
  readonly #list: StateList;
  readonly #otherReading: OtherReading;
  #listed: { readonly graphic: Graphic; readonly hHour: number; readonly rows: StateRow[] } | undefined;
  #chosen: string | undefined;
  /** Whether the mode of recording was chosen here. It then ends with the selection, so that it cannot be forgotten. */
  #ownsMode = false;
  /** What was rendered last depends on these alone, so that a frame of playing seldom needs a render. */
  #shown: readonly unknown[] = [];
  #lookedAt: string;
  #vocabulary: Vocabulary | 'asked' | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    this.#list = new StateList(host, view);
    this.#otherReading = new OtherReading(view);
    this.#lookedAt = this.#timeAndCourse;
  }

  get #timeAndCourse(): string {
    const { time, course } = this.view.editor.state.viewOptions;
    return `${time} ${course}`;
  }

  get #graphic(): Graphic | undefined {
    const { selection, graphics } = this.view.editor.state;
    return selection.size === 1 ? graphics.get([...selection][0]!) : undefined;
  }

  get #rows(): readonly StateRow[] {
    const [graphic, hHour] = [this.#graphic, hHourOf(this.view.editor.state.settings)];
    if (graphic !== this.#listed?.graphic || hHour !== this.#listed?.hHour)
      this.#listed = graphic && { graphic, hHour, rows: rowsOf(graphic, hHour) };
    return this.#listed?.rows ?? [];
  }

  get #inForce(): number {
    const { present, viewOptions } = this.view.editor.state;
    return this.#rows.findLastIndex(
      (row) => row.moment <= present.moment && isInCourse(row, viewOptions.course),
    );
  }

  get #dependencies(): unknown[] {
    const { editor } = this.view;
    const { readonly, tool, viewOptions } = editor.state;
    return [
      this.#inForce,
      readonly,
      tool,
      viewOptions.course,
      viewOptions.timeNotation,
      editor.readSlot(recordingMode),
      editor.readSlot(isUnfolded),
    ];
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'feedback') return;
    if (update.type === 'selection') {
      this.#chosen = undefined;
      this.#endMode();
    }
    if (update.type === 'selection' || this.#lookedAt !== this.#timeAndCourse) {
      this.#lookedAt = this.#timeAndCourse;
      this.#otherReading.lookAgain();
    }
    if (update.type === 'change') this.#otherReading.changed(update);
    const isSame =
      update.type === 'workspace' && this.#dependencies.every((value, at) => value === this.#shown[at]);
    if (!isSame) this.host.requestUpdate();
  }

  updated(): void {
    this.#list.updated();
  }

  dispose(): void {
    this.#otherReading.withdraw();
    this.#endMode();
  }

  render(): unknown {
    const { editor, phrases } = this.view;
    this.#shown = this.#dependencies;
    if (editor.state.selection.size === 0) return nothing;
    const [graphic, words] = [this.#graphic, phrases.states];
    const [isOpen, { length }] = [editor.readSlot(isUnfolded), this.#rows];
    const toggled = ({ target }: Event): void => {
      const { open } = target as HTMLDetailsElement;
      editor.writeSlot(isUnfolded, open);
      if (!open) this.#endMode();
    };
    const content = () =>
      html`<div class="stack">
        ${graphic ? keyed(graphic.id, this.#renderStates(graphic)) : html`<p class="note">${words.selectOne}</p>`}
        ${this.#renderMode()}
      </div>`;
    const { present, viewOptions } = editor.state;
    const hasDates = viewOptions.timeNotation ? viewOptions.timeNotation !== 'relative' : present.hasDates;
    return html`<section class=${hasDates ? 'has-dates' : ''}>
      <details .open=${isOpen} @toggle=${toggled}>
        <summary>
          ${words.heading} ${length > 0 ? html`<span class="note">${words.count(length)}</span>` : nothing}
        </summary>
        ${isOpen ? content() : nothing}
      </details>
    </section>`;
  }

  #endMode(): void {
    if (!this.#ownsMode) return;
    this.#ownsMode = false;
    // This may be called as the element leaves the page, when its requests no longer reach anybody.
    void this.view.editor.run('set-recording', { mode: 'usual' });
  }

  #renderMode(): unknown {
    const { editor, phrases, request } = this.view;
    if (editor.state.readonly) return nothing;
    const [words, current] = [phrases.states, editor.readSlot(recordingMode)];
    const choose = (mode: RecordingMode): void => {
      this.#ownsMode = mode !== 'usual';
      request('set-recording', { mode });
    };
    const choices = recordingModes.map((mode) => [mode, words.modes[mode]] as const);
    return html`<div class="field mode ${current === 'usual' ? '' : 'is-unusual'}">
      <span aria-hidden="true">${words.mode}</span>
      ${segments({ name: 'recording', label: words.mode, current }, choices, choose)}
      <p class="note" role="status">
        ${words.aboutModes[current]} ${this.#ownsMode && current !== 'usual' ? words.modeEnds : ''}
      </p>
    </div>`;
  }

  #renderStates(graphic: Graphic): unknown {
    const { view } = this;
    const [rows, { course }, words] = [this.#rows, view.editor.state.viewOptions, view.phrases.states];
    if (rows.some(({ state }) => state.sidc)) this.#loadNames();
    const vocabulary = this.#vocabulary === 'asked' ? undefined : this.#vocabulary;
    const changesIn = (row: StateRow) => (row.fault ? [] : changesOf(view, graphic, row, vocabulary));
    const editing = availability(view, 'edit-state');
    const chosen = rows.findIndex(({ id }) => id === this.#chosen);
    const content: ListContent = {
      rows,
      chosen,
      inForce: this.#inForce,
      summaryOf: (row) =>
        row.fault
          ? words.faulty
          : [...changesIn(row).map(({ text }) => text), row.state.notes]
              .filter((text) => typeof text === 'string')
              .join(' · ') || words.noChange,
      isElsewhere: (row) => !isInCourse(row, course),
      choose: (row) => this.#choose(row.id),
      goTo: (row) => row.fault ?? this.#goTo(row.state.time, row.state.course),
      remove: (row) => {
        if (!editing.enabled) return;
        const index = rows.indexOf(row);
        this.#edit(graphic, 'remove-state', { state: row.id });
        if (this.#graphic !== graphic) this.#choose((rows[index + 1] ?? rows[index - 1])?.id);
      },
    };
    const row = rows[chosen];
    const details =
      row &&
      renderDetails(view, {
        graphic,
        row,
        editing,
        changes: changesIn(row),
        edit: (command, args) => this.#edit(graphic, command, args),
        goTo: () => content.goTo(row),
        remove: () => content.remove(row),
      });
    return html`${rows.length > 0 ? this.#list.render(graphic.id, content) : html`<p class="note">${words.none}</p>`}
    ${keyed(row?.id, details)} ${this.#renderPresence(graphic, !editing.enabled)}`;
  }

  #renderPresence(graphic: Graphic, disabled: boolean): unknown {
    const { view } = this;
    const [{ settings, viewOptions }, words] = [view.editor.state, view.phrases.states];
    const { appears, disappears } = presenceOf(graphic, hHourOf(settings), viewOptions.course);
    const placing = graphic.geometry
      ? undefined
      : this.#rows.find((row) => isInCourse(row, viewOptions.course) && row.state.geometry);
    const entry =
      placing &&
      timeBox(view, {
        label: words.entersMap,
        value: placing.moment,
        disabled,
        commit: (time) => this.#edit(graphic, 'edit-state', { state: placing.id, time }),
      });
    const box = (
      name: 'appears' | 'disappears' | 'returns',
      value: number | undefined,
      placeholder: string,
    ) =>
      timeBox(view, {
        label: name === 'appears' && !graphic.geometry ? words.inOrbat : words[name],
        value,
        placeholder,
        disabled,
        optional: true,
        commit: (time) =>
          this.#edit(graphic, 'set-presence', { [name]: time ?? (name === 'returns' ? undefined : null) }),
      });
    return html`${entry}
      <div class="row times">
        ${box('appears', appears?.moment, words.fromStart)}${box('disappears', disappears?.moment, words.never)}
      </div>
      ${disappears && !disabled ? box('returns', undefined, words.never) : nothing}`;
  }

  #choose(id: string | undefined): void {
    this.#chosen = id;
    this.host.requestUpdate();
  }

  /** A graphic that is not there at the time looked at loses its selection, so after such an edit the view goes to where it is. */
  #edit({ id }: Graphic, command: string, args: object): void {
    const { editor, request } = this.view;
    const [{ state }, chosen, root] = [editor, this.#chosen, this.host.shadowRoot!];
    const hadFocus = root.activeElement !== null;
    request(command, { id, ...args });
    const stored = state.graphics.get(id);
    if (stored && !state.present.graphics.get(id)) {
      const hHour = hHourOf(state.settings);
      const states = rowsOf(stored, hHour).filter((row) => isInCourse(row, state.viewOptions.course));
      const appears = states.filter((row) => row.state.present === true);
      const nearest = appears.findLast(({ moment }) => moment <= state.present.moment) ?? appears[0];
      const isThereAtFirst = states.find((row) => row.state.present !== undefined)?.state.present === false;
      const isLater = nearest && nearest.moment > state.present.moment;
      this.#goTo(isLater && isThereAtFirst ? undefined : nearest?.state.time, undefined);
      request('select', { ids: [id] });
      this.#choose(chosen);
    }
    // The button that was pressed may be gone.
    void this.host.updateComplete.then(() => {
      const isLost = hadFocus && this.host.ownerDocument.activeElement === this.host.ownerDocument.body;
      if (isLost) (root.querySelector<HTMLElement>('.list') ?? root.querySelector('summary'))?.focus();
    });
  }

  #goTo(time: string | undefined, course: string | undefined): void {
    const { editor, request } = this.view;
    const { settings, viewOptions } = editor.state;
    const moment = momentOf(time, hHourOf(settings));
    const step = stepsOf(settings, course ?? viewOptions.course).find((one) => one.moment === moment);
    // The map stays, since the graphic is what is being looked at.
    request('set-view-options', { course, time: time ?? null, step: step?.id });
  }

  #loadNames(): void {
    if (this.#vocabulary) return;
    this.#vocabulary = 'asked';
    // Without the vocabulary, a symbol is called by its echelon.
    loadVocabulary().then(
      (vocabulary) => {
        this.#vocabulary = vocabulary;
        this.host.requestUpdate();
      },
      () => undefined,
    );
  }
}

export async function createBody(host: LitElement): Promise<ElementBody> {
  // A box can show a command's refusal only if the command answers at once.
  await stepBodies.load();
  return perEditorBody(styles, (view) => new StateBody(host, view));
}
