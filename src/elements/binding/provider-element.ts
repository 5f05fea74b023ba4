import { property } from '@lit/reactive-element/decorators/property.js';
import type { PropertyValues } from 'lit';
import { lazy } from '../../async/lazy.js';
import { lifeOf } from '../../document/life.js';
import type { Editor } from '../../editor/editor.js';
import { documentControlOf } from '../../editor/internals.js';
import { supplyPageServices } from '../../editor/page.js';
import { createEditor } from '../../kit/create-editor.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import { problem } from '../../problems/problem.js';
import { hostTranslations, phrasesOf } from '../phrases/language-controller.js';
import type { Translations } from '../phrases/phrases.js';
import { BoundElement } from './bound-element.js';
import { DocumentController } from './document-controller.js';
import { emit, type RequestDetail } from './events.js';
import { FormField } from './form-field.js';
import { LeavePrompt } from './leave-prompt.js';
import { PROVIDERS_CHANGED, registerProvider, primaryProvider } from './providers.js';
import { ToolAttribute } from './tool-attribute.js';

const rememberedSettings = lazy(() => import('./editor-settings.js'));
const textDialog = lazy(() => import('../indented-text/indented-text-dialog.js'));
const parentQuestions = lazy(() => import('../linking/parent-questions.js'));

/** A request is carried out by the first provider that it reaches, and goes on up for listeners only. */
const handledRequests = new WeakSet<Event>();

/**
 * An element that can own an editor and send its updates as DOM events.
 *
 * @fires {CustomEvent<{command: string, args?: unknown}>} fe-request - When an element asks for a command. Send one to run a command.
 * @fires {CustomEvent<ChangeDetail>} fe-before-change - Before each transaction; cancel it to refuse the changes.
 * @fires {CustomEvent<ChangeDetail>} fe-change - Once after each transaction.
 * @fires {CustomEvent<{selection: string[]}>} fe-selection-change - With the ids now selected.
 * @fires {CustomEvent<{tool: string}>} fe-tool-change - With the id of the current tool.
 * @fires {CustomEvent<{unsaved: boolean}>} fe-unsaved-change - When the overlay comes to differ from what was last loaded or saved, or ceases to.
 * @fires {CustomEvent<Problem>} fe-error - When something the user or the page asked for has failed.
 */
export abstract class ProviderElement extends BoundElement {
  static formAssociated = true;

  /** The URL of an overlay to load. */
  @property() src?: string;

  /** Lets people look but change nothing. */
  @property({ type: Boolean, reflect: true }) readonly = false;

  /** The id of the tool to start in, such as `edit`. A change chooses that tool; the user may then choose others. */
  @property() tool?: string;

  /** A key under which the overlay and its layers' files are kept in this browser, and restored from it. The user's settings are then remembered too. */
  @property() autosave?: string;

  /** With a name, a form around the element submits the overlay as GeoJSON, and resetting it starts over. */
  @property({ reflect: true }) name?: string;

  /** Whether the browser asks before it leaves a page whose work would be lost. Unless set, only the workbench does. */
  @property({ attribute: 'leave-prompt' }) leavePrompt?: 'on' | 'off';

  /** Phrases of your own, by language tag, for every element on this editor. `lang` chooses among them. */
  @property({ attribute: false }) translations?: Translations;

  readonly #document = new DocumentController(
    this,
    () => this.bound,
    () => this.phrases,
  );
  readonly #field = new FormField(this);
  #own: Editor | undefined;
  #stopProviding: (() => void) | undefined;
  #madeReadonly: Editor | undefined;

  constructor() {
    super();
    new ToolAttribute(this, () => this.bound);
    new LeavePrompt(this, () => (this.leavePrompt ?? this.usualLeavePrompt) === 'on');
    this.addEventListener?.('fe-request', (event) => this.#handleRequest(event));
  }

  /** Whether the overlay differs from what was last loaded or saved. Autosave does not count as saving. */
  get unsaved(): boolean {
    return this.editor?.state.unsaved ?? false;
  }

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.#field.form;
  }

  /**
   * The overlay as it is now, which later edits leave alone: to write, and then to give to `mark-saved`. Undefined
   * while the map still shows the overlay of an earlier `src`.
   */
  snapshot(): Overlay<Graphic[]> | undefined {
    this.#document.catchUp();
    return this.editor && lifeOf(this.editor).snapshot();
  }

  /** Resolves once `src` and the draft have loaded. It gives false if the overlay must not be stored: `src` has failed, or has changed meanwhile. */
  async ready(): Promise<boolean> {
    if (!this.hasUpdated) await this.updateComplete;
    this.#document.catchUp();
    return this.editor !== undefined && lifeOf(this.editor).ready();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#field.setForm(form);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    if (this.name) this.request('start-over');
  }

  protected get usualLeavePrompt(): 'on' | 'off' {
    return 'off';
  }

  /** Whether the element makes its own editor when it is given none. */
  protected get standsAlone(): boolean {
    return !this.for;
  }

  protected override findEditor(): Editor | undefined {
    return this.standsAlone ? (this.#own ??= createEditor()) : super.findEditor();
  }

  protected override resolved(changed: boolean): void {
    if (!changed) return;
    this.#stopProviding?.();
    const editor = this.bound;
    this.#stopProviding = editor && this.#provide(editor);
    if (editor && this.translations) editor.writeSlot(hostTranslations, this.translations);
    if (editor) this.ownerDocument.dispatchEvent(new Event(PROVIDERS_CHANGED));
  }

  #publishTranslations(editor: Editor): void {
    editor.writeSlot(hostTranslations, this.translations);
    queueMicrotask(() => this.ownerDocument.dispatchEvent(new Event(PROVIDERS_CHANGED)));
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { bound: editor, name } = this;
    if (!editor) return;
    if (changed.has('translations')) this.#publishTranslations(editor);
    const readonly = this.readonly || this.matches(':disabled');
    if (readonly !== (this.#madeReadonly === editor)) {
      this.#madeReadonly = readonly ? editor : undefined;
      documentControlOf(editor).set({ readonly });
    }
    this.#document.catchUp();
    if (this.autosave && !rememberedSettings.hasFailed)
      rememberedSettings.load().then(
        ({ keepRestoring }) => keepRestoring(editor),
        () => undefined,
      );
    this.#field.update({ editor, name, notReady: this.phrases.saving.notReady });
  }

  #provide(editor: Editor): () => void {
    const isPrimary = (): boolean => primaryProvider(editor) === this;
    const releases = [
      registerProvider(editor, { element: this, phrases: () => this.phrases }, editor === this.#own),
      supplyPageServices(editor, {
        nameLayer: (number) => phrasesOf(editor).map.newLayer(number),
        previewIndentedText: (text, parent) =>
          textDialog.use(({ openIndentedText }) => openIndentedText(this, this.view!, { text, parent })),
        askAboutParents: () =>
          parentQuestions.use(({ askAboutParents }) => askAboutParents(this, this.view!)),
      }),
      editor.guard((detail) => !isPrimary() || emit(this, 'fe-before-change', detail)),
      editor.subscribe((update) => {
        if (!isPrimary()) return;
        const { selection, tool, unsaved } = editor.state;
        if (update.type === 'change')
          emit(this, 'fe-change', { changes: update.changes, origin: update.origin });
        else if (update.type === 'selection')
          emit(this, 'fe-selection-change', { selection: [...selection] });
        else if (update.type === 'tool') emit(this, 'fe-tool-change', { tool });
        else if (update.type === 'unsaved') emit(this, 'fe-unsaved-change', { unsaved });
        else if (update.type === 'error') emit(this, 'fe-error', update.problem);
      }),
    ];
    return () => releases.forEach((release) => release());
  }

  #handleRequest(event: CustomEvent<Partial<RequestDetail> | null>): void {
    const editor = this.bound;
    if (!editor || handledRequests.has(event)) return;
    handledRequests.add(event);
    const { command, args } = event.detail ?? {};
    if (typeof command !== 'string')
      editor.report(problem('invalid-request', 'The detail of an fe-request needs a “command”.'));
    else if (rememberedSettings.value) rememberedSettings.value.runAndRemember(editor, command, args);
    else void editor.run(command, args);
  }
}
