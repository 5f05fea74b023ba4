import { html, nothing, type LitElement } from 'lit';
import type { Editor } from '../../editor/editor.js';
import type { EditorUpdate } from '../../editor/state.js';
import { existingStep } from '../../features/time/go-to-step.js';
import { allSteps } from '../../model/time/steps.js';
import { ProblemError } from '../../problems/problem.js';
import { iconButton, type View } from '../shared/controls.js';
import { iconOf } from '../shared/icons.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { isExcluded } from '../shared/without.js';
import { briefingStyles } from './briefing.styles.js';
import { timeOf, titleOf } from './captions.js';
import { ExportDialog } from './export-dialog.js';
import { Presentation } from './presentation.js';
import { slideAction } from './slide-keys.js';
import { renderExportButton, renderHeading, renderNotes, renderStepping } from './slide-parts.js';
import { SlideShow } from './slide-show.js';

export class BriefingBody implements ElementBody {
  readonly styles = briefingStyles;
  readonly #export: ExportDialog;
  #show: SlideShow | undefined;
  #presentation: Presentation | undefined;
  /** What the last render depended on. Time that passes within one slide renders nothing. */
  #rendered: readonly unknown[] = [];
  /** The slide that the briefing itself went to. One that a timeline passes is not announced. */
  #announced: number | undefined;

  constructor(private readonly host: LitElement & { readonly without?: string }) {
    this.#export = new ExportDialog(host);
  }

  #showOf(editor: Editor): SlideShow {
    return (this.#show ??= new SlideShow(editor, () => {
      this.#announced = this.#show?.index;
      this.host.requestUpdate();
    }));
  }

  async start(editor: Editor, options: { step?: string; fullScreen?: boolean }): Promise<void> {
    const { step: id, fullScreen = true } = options;
    const [show, wanted] = [
      this.#showOf(editor),
      id === undefined ? id : existingStep(editor.state.settings, id),
    ];
    const isRunning = this.#presentation !== undefined;
    const starting = isRunning || this.#present(show, { fullScreen, isFromPanel: false });
    // Where the common situation has no step, it has nothing to brief but its start.
    const course = (wanted ?? (show.slides.length > 1 ? undefined : allSteps(editor.state.settings)[0]))
      ?.course;
    if (course !== undefined) show.setCourse(course);
    if (wanted)
      show.goTo(
        show.slides.findIndex(({ step }) => step?.id === id),
        { cut: true },
      );
    if (!(await starting))
      throw new ProblemError(
        'briefing-hidden',
        'The briefing cannot be shown, because the page hides <fe-briefing>.',
      );
  }

  async #present(
    show: SlideShow,
    { fullScreen, isFromPanel }: { fullScreen: boolean; isFromPanel: boolean },
  ): Promise<boolean> {
    this.#export.close();
    this.#presentation = new Presentation(this.host, show, (index, course) => {
      // The panel goes on from where the full screen has got to.
      if (isFromPanel) {
        show.setCourse(course);
        show.goTo(index, { cut: true });
      }
      this.#presentation = this.#announced = undefined;
      this.host.requestUpdate();
    });
    const isShown = await this.#presentation.start(isFromPanel ? show.index : 0, fullScreen);
    if (!isShown) this.end();
    return isShown;
  }

  end(): void {
    this.#presentation?.end();
  }

  showExport(): void {
    this.#export.show(this.#show?.course);
    this.end();
  }

  release(): void {
    this.end();
    this.#export.close();
    this.#show?.stop();
    this.#show = undefined;
  }

  get #inputs(): readonly unknown[] {
    const show = this.#show;
    return show
      ? [show.slides, show.index, show.editor.state.viewOptions.timeNotation, ...show.taskInputs]
      : [];
  }

  editorUpdated({ type }: EditorUpdate): void {
    const show = this.#show;
    if (!show || type === 'feedback') return;
    if (type === 'change') {
      show.forgetExtent();
      show.forgetTasks();
    }
    const { editor, stage } = show;
    const hasLostMap = stage?.camera && !editor.cameras.includes(stage.camera);
    if (stage && (hasLostMap || allSteps(editor.state.settings).length === 0)) this.end();
    if (
      type === 'change' ||
      this.#export.isOpen ||
      this.#inputs.some((input, at) => input !== this.#rendered[at])
    )
      this.host.requestUpdate();
  }

  updated(): void {
    this.#presentation?.updated();
  }

  render(view: View): unknown {
    const show = this.#showOf(view.editor);
    this.#rendered = this.#inputs;
    const { slides, index } = show;
    const [title, time] = [titleOf(view, show, slides[index]!), timeOf(view, slides[index]!)];
    const status =
      this.#announced === index ? view.phrases.briefing.reached(index + 1, slides.length, title, time) : '';
    return html`${isExcluded(this.host, 'panel') ? nothing : this.#renderPanel(view, show, this.#presentation ? '' : status)}
    ${this.#presentation?.render(view, status) ?? nothing} ${this.#export.render(view)}`;
  }

  #renderPanel(view: View, show: SlideShow, status: string): unknown {
    const { editor, phrases } = view;
    if (allSteps(editor.state.settings).length === 0) {
      return html`<section class="panel" part="panel">
        <p class="note">${editor.state.readonly ? phrases.briefing.emptyReadOnly : phrases.briefing.empty}</p>
      </section>`;
    }
    const keyPressed = (event: KeyboardEvent): void => {
      const action = slideAction(event, show);
      if (action) event.preventDefault();
      action?.();
    };
    const present = (): void => void this.#present(show, { fullScreen: true, isFromPanel: true });
    return html`<div
      class="panel"
      part="panel"
      role="group"
      tabindex="0"
      aria-label=${phrases.commands['start-briefing']}
      @keydown=${keyPressed}
    >
      ${renderHeading(view, show)} ${renderNotes(view, show)}
      <div class="controls" part="controls">
        ${renderStepping(view, show)}
        <div class="row">
          ${iconButton(phrases.briefing.fullScreen, iconOf({ id: 'start-briefing' }), { enabled: true, named: true, opensDialog: true, run: present })}
          ${renderExportButton(view)}
        </div>
      </div>
      <p class="status" role="status">${status}</p>
    </div>`;
  }
}
