import { lazy } from '../../async/lazy.js';
import { lifeOf } from '../../document/life.js';
import type { Editor } from '../../editor/editor.js';

const writer = lazy(() => import('../../formats/geojson/write.js'));

/** What a form needs to know of its provider. */
export interface FormState {
  readonly editor: Editor;
  readonly name: string | undefined;
  /** What the browser says if the form is submitted too early. */
  readonly notReady: string;
}

/**
 * A provider's part in a form. The overlay is written when the form asks for its data, and not set as a value
 * beforehand, which would mean writing all of it at every edit.
 */
export class FormField {
  #internals: ElementInternals | undefined;
  #form: HTMLFormElement | null = null;
  #state: FormState | undefined;
  /** A script may also read a form's data without posting it. */
  #isSubmitting = false;

  constructor(private readonly host: HTMLElement) {}

  get form(): HTMLFormElement | null {
    return this.#form;
  }

  setForm(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('formdata', this.#submit);
    this.#form?.removeEventListener('submit', this.#noteSubmission, true);
    this.#form = form;
    this.#internals ??= this.host.attachInternals();
    form?.addEventListener('formdata', this.#submit);
    form?.addEventListener('submit', this.#noteSubmission, true);
    if (this.#state) this.update(this.#state);
  }

  update(state: FormState): void {
    this.#state = state;
    const takesPart = Boolean(state.name && this.#form);
    // After a failure the field stays invalid, and the next update tries again.
    if (takesPart && !writer.value)
      writer.load().then(
        () => this.update(this.#state ?? state),
        () => undefined,
      );
    const isEarly = takesPart && (!writer.value || lifeOf(state.editor).isLoading);
    this.#internals?.setValidity({ customError: isEarly }, state.notReady);
  }

  readonly #noteSubmission = (): void => {
    this.#isSubmitting = true;
    setTimeout(() => (this.#isSubmitting = false));
  };

  readonly #submit = ({ target, formData }: FormDataEvent): void => {
    if (!this.#state || !writer.value || target !== this.#form || this.host.matches(':disabled')) return;
    const { name, editor } = this.#state;
    const overlay = name ? lifeOf(editor).formOverlay() : undefined;
    if (!name || !overlay) return;
    formData.append(name, writer.value.geoJsonText(overlay));
    if (this.#isSubmitting) lifeOf(editor).notePost();
  };
}
