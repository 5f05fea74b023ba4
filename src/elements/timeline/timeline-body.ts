import { html, nothing, type TemplateResult } from 'lit';
import {
  CalendarPlus,
  ChevronDown,
  Ellipsis,
  Pause,
  Pencil,
  Play,
  Plus,
  Presentation,
  Repeat,
  SkipBack,
  SkipForward,
} from 'lucide';
import type { EditorUpdate } from '../../editor/state.js';
import { bringTimeToRest, storedTime } from '../../editor/time/recording.js';
import { optionsAt } from '../../features/time/passing-time.js';
import { isPlaying, playback, playerCode } from '../../features/time/playback.js';
import { readableMoment } from '../../features/time/resting-time.js';
import { speedOf } from '../../features/time/speeds.js';
import { stepBodies } from '../../features/time/step-commands.js';
import { randomId } from '../../model/graphic.js';
import { coursesOf } from '../../model/time/steps.js';
import { zoneOf } from '../../time-text/zones.js';
import { shortcutText } from '../binding/shortcuts.js';
import { ButtonMenus } from '../menu/button-menus.js';
import type { MenuItem } from '../menu/menu-items.js';
import { availability, iconButton, nameOf, select, type Choice, type View } from '../shared/controls.js';
import { availableCommands } from '../shared/extension-queries.js';
import { icon } from '../shared/icons.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { timeBox } from '../shared/time-box.js';
import { Axis } from './axis.js';
import { addDate } from './date-form.js';
import { newPhases, type NewPhase } from './new-phases.js';
import { deleteStep, editStep } from './step-form.js';
import { presentStop, stopsOf } from './stops.js';
import { editTimeSettings } from './time-settings-form.js';
import { notationShown } from './time-words.js';
import * as menus from './timeline-menus.js';
import type { FeTimeline } from './timeline.component.js';
import { timelineStyles } from './timeline.styles.js';

class Timeline implements PerEditorBody {
  readonly #axis: Axis;
  readonly #menus: ButtonMenus;

  constructor(
    private readonly host: FeTimeline,
    private readonly view: View,
  ) {
    this.#axis = new Axis(host, view);
    this.#menus = new ButtonMenus(host);
  }

  editorUpdated(update: EditorUpdate): void {
    this.#axis.content.editorUpdated(update);
    if (update.type !== 'feedback') this.host.requestUpdate();
  }

  updated(): void {
    this.#axis.updated();
  }

  dispose(): void {
    this.#axis.dispose();
    // Nothing might be left in the page with which to stop it.
    if (!this.host.isConnected) bringTimeToRest(this.view.editor);
  }

  get #presentStop() {
    return presentStop(stopsOf(this.view), this.view.editor.state);
  }

  #addPhase(phase: NewPhase = {}): void {
    const id = randomId();
    this.view.request('add-step', { id, ...phase });
    if (this.view.editor.state.settings.steps?.[id]) this.#axis.lane.askForName(id);
  }

  #addPhaseHere(): void {
    const { editor } = this.view;
    bringTimeToRest(editor);
    this.#addPhase({ time: storedTime(editor.state, editor.state.present.moment) });
  }

  #newPhaseItems(): MenuItem[] {
    return newPhases(this.view).map(({ name, phase }) => menus.item(name, () => this.#addPhase(phase)));
  }

  render(): TemplateResult {
    const { present, settings } = this.view.editor.state;
    return html`<div class="timeline">
      ${present.isTimed ? [this.#renderBar(), this.#axis.render()] : this.#renderInvitation(coursesOf(settings).length > 0)}
    </div>`;
  }

  #renderInvitation(hasCourses: boolean): TemplateResult {
    const [{ readonly }, words] = [this.view.editor.state, this.view.phrases.timeline];
    return html`<div class="invitation" part="controls">
      <p class="note">${readonly ? words.noTime : words.invitation}</p>
      ${hasCourses ? this.#renderCourses() : nothing}
      ${readonly ? nothing : [this.#renderAddPhase(), this.#renderAddDate()]}
    </div>`;
  }

  #renderAddPhase(): TemplateResult {
    const name = this.view.phrases.commands['add-step'];
    if (newPhases(this.view).length > 1)
      return html`<button
        type="button"
        part="button"
        class="button"
        aria-label=${name}
        aria-haspopup="menu"
        @click=${this.#menus.toggle(this.view, name, () => [this.#newPhaseItems()])}
      >
        ${icon(Plus)}${name}
      </button>`;
    const run = (): void => this.#addPhase();
    return iconButton(name, icon(Plus), {
      enabled: true,
      named: true,
      run,
    });
  }

  #renderAddDate(): TemplateResult {
    const run = (): void => addDate(this.host, this.view);
    const options = { enabled: true, named: true, opensDialog: true, run };
    return iconButton(this.view.phrases.timeline.addDate, icon(CalendarPlus), options);
  }

  #renderBar(): TemplateResult {
    const { view } = this;
    const [{ editor }, words] = [view, view.phrases.timeline];
    const { present, readonly, settings } = editor.state;
    const commands = availableCommands(editor);
    const button = (id: string, picture: unknown) => {
      const command = commands.find((candidate) => candidate.id === id);
      const shortcut = shortcutText(command?.shortcuts?.[0] ?? '', view.phrases);
      const options = { ...availability(view, id), shortcut, run: () => view.request(id) };
      return command ? iconButton(nameOf(command, view.phrases), picture, options) : nothing;
    };
    const now = timeBox(view, {
      label: words.now,
      value: readableMoment(editor),
      placeholder: words.start,
      optional: true,
      commit: (time) => view.request('set-view-options', optionsAt(view.editor, time)),
    });
    const isDate = notationShown(view) !== 'relative';
    const more = this.#menus.toggle(view, words.more, () => this.#moreSections());
    return html`<div class="bar row" part="controls">
      <div class="group transport">
        ${button('previous-step', icon(SkipBack))}
        <span class="group play"
          >${button(isPlaying(editor) ? 'pause' : 'play', icon(isPlaying(editor) ? Pause : Play))}</span
        >
        ${button('next-step', icon(SkipForward))}
      </div>
      <div
        class="now ${isDate ? 'is-date' : ''}"
        title=${isDate ? zoneOf(settings) : nothing}
        @focusin=${() => bringTimeToRest(editor)}
      >
        ${now}
      </div>
      <div class="group place">${this.#renderPlace()}</div>
      ${coursesOf(settings).length > 0 ? this.#renderCourses() : nothing}
      <div class="group end">
        <span class="group add"
          >${readonly ? nothing : present.hasDates ? this.#renderAddDate() : this.#renderAddPhase()}</span
        >
        <span class="group wide">${editor.readSlot(playback.slot) && this.#renderPlayback()}</span>
        <span class="group medium">${button('start-briefing', icon(Presentation))}</span>
        <button
          type="button"
          part="button"
          class="icon-button"
          aria-label=${words.more}
          aria-haspopup="menu"
          @click=${more}
        >
          ${icon(Ellipsis)}<span class="tip" aria-hidden="true">${words.more}</span>
        </button>
      </div>
    </div>`;
  }

  #renderMenuButton(name: string, text: string, items: () => MenuItem[]): TemplateResult {
    return html`<button
      type="button"
      part="button"
      class="button menu-button"
      aria-label=${text === name ? name : `${name}: ${text}`}
      aria-haspopup="menu"
      @click=${this.#menus.toggle(this.view, name, () => [items()])}
    >
      <span>${text}</span>${icon(ChevronDown)}
    </button>`;
  }

  /** The list of all steps, and the way to the form of the one that is looked at. */
  #renderPlace(): TemplateResult {
    const { view, host } = this;
    const [stop, words] = [this.#presentStop, view.phrases.timeline];
    const id = view.editor.state.readonly ? undefined : stop?.step?.id;
    const options = { enabled: true, opensDialog: true, run: () => editStep(host, view, id!) };
    return html`${this.#renderMenuButton(words.steps, words.steps, () => menus.stopItems(view))}
    ${id === undefined ? nothing : iconButton(words.editStep, icon(Pencil), options)}`;
  }

  #renderPlayback(): TemplateResult {
    const { view } = this;
    const { name, checked, run } = menus.loopItem(view);
    const speed = menus.speedInWords(view, speedOf(view.editor), 'short');
    return html`${this.#renderMenuButton(view.phrases.timeline.speed, speed, () => menus.speedItems(view))}
    ${iconButton(name, icon(Repeat), { enabled: true, pressed: checked, run: run! })}`;
  }

  #renderCourses(): TemplateResult {
    const items = menus.courseItems(this.view);
    const choices = items.map(({ name }, index): Choice<string> => [String(index), name]);
    const current = String(items.findIndex(({ checked }) => checked));
    return select(this.view.phrases.timeline.course, choices, current, (index) => items[+index]?.run?.());
  }

  #editingItems(): MenuItem[] {
    const { view, host } = this;
    const [words, stop] = [view.phrases.timeline, this.#presentStop];
    const id = stop?.step?.id;
    return [
      ...(stop ? [] : [menus.item(words.addHere, () => this.#addPhaseHere())]),
      ...(id === undefined
        ? []
        : [
            menus.item(`${words.editStep}…`, () => editStep(host, view, id)),
            menus.item(words.deleteStep, () => deleteStep(host, view, id)),
          ]),
      menus.item(`${words.settings}…`, () => editTimeSettings(host, view)),
      menus.recordingItem(view),
    ];
  }

  /** It also has whatever the bar is too narrow for. */
  #moreSections(): MenuItem[][] {
    const { view, host } = this;
    const words = view.phrases.timeline;
    const ifHidden = (selector: string, items: MenuItem[]): MenuItem[] =>
      host.renderRoot.querySelector(selector)?.checkVisibility() ? [] : items;
    const { settings, readonly, present } = view.editor.state;
    const add = present.hasDates
      ? menus.item(`${words.addDate}…`, () => addDate(host, view))
      : newPhases(view).length > 1
        ? menus.submenu(view.phrases.commands['add-step'], () => this.#newPhaseItems())
        : menus.item(view.phrases.commands['add-step'], () => this.#addPhase());
    const playing = [menus.submenu(words.speed, () => menus.speedItems(view)), menus.loopItem(view)];
    return [
      ifHidden('.place', [menus.submenu(words.steps, () => menus.stopItems(view))]),
      coursesOf(settings).length > 0
        ? ifHidden('.bar > select', [menus.submenu(words.course, () => menus.courseItems(view))])
        : [],
      readonly ? [] : [...ifHidden('.add', [add]), ...this.#editingItems()],
      view.editor.readSlot(playback.slot) ? ifHidden('.wide', playing) : [],
      menus.viewItems(view),
      host.renderRoot.querySelector('.axis')?.checkVisibility()
        ? ifHidden('.zoom', this.#axis.zoomItems)
        : [],
      menus.commandItems(view, ['start-briefing', 'show-export-briefing']),
    ];
  }
}

/** With the commands' code loaded too, the controls take effect at once and in order. */
export async function createBody(host: FeTimeline): Promise<ElementBody> {
  await Promise.all([playerCode.load(), stepBodies.load()]);
  return perEditorBody(timelineStyles, (view) => new Timeline(host, view));
}
