import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { lifeOf } from '../../document/life.js';
import type { Editor } from '../../editor/editor.js';
import { isShared } from '../../editor/sharing.js';
import { hasFocus } from '../shared/focus.js';
import { toolStateOf } from '../shared/tool-input.js';

type Host = ReactiveControllerHost &
  HTMLElement & { readonly editor?: Editor; readonly form: HTMLFormElement | null; readonly name?: string };

/** A submission starts its navigation within this time. A later one is the user leaving. */
const SUBMISSION_MS = 1000;

/** Has the browser ask before it leaves a page whose work would be lost. */
export class LeavePrompt implements ReactiveController {
  #listening: AbortController | undefined;
  /** The box that was last typed in, until what it holds has changed the overlay. */
  #box: HTMLInputElement | HTMLTextAreaElement | undefined;
  #submittedAt = -Infinity;

  constructor(
    private readonly host: Host,
    private readonly isOn: () => boolean,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const { host } = this;
    const options = { signal: (this.#listening = new AbortController()).signal, capture: true };
    const noteTyping = (event: Event): void => {
      const [box] = event.composedPath();
      if (box instanceof HTMLTextAreaElement || (box instanceof HTMLInputElement && box.type === 'text'))
        this.#box = box;
    };
    const noteSubmission = ({ target }: Event): void => {
      if (host.name && target === host.form) this.#submittedAt = performance.now();
    };
    host.addEventListener('input', noteTyping, options);
    host.addEventListener('fe-request', () => (this.#box = undefined), options);
    host.getRootNode().addEventListener('formdata', noteSubmission, options);
    this.hostUpdated();
  }

  /** A page with such a listener may be kept out of the browser's cache of pages, so there is one only if it is wanted. */
  hostUpdated(): void {
    if (this.isOn() && this.host.isConnected)
      addEventListener('beforeunload', this.#ask, { signal: this.#listening?.signal });
    else removeEventListener('beforeunload', this.#ask);
  }

  readonly #ask = (event: Event): void => {
    if (this.#wouldLoseWork) event.preventDefault();
  };

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  get #wouldLoseWork(): boolean {
    const { editor } = this.host;
    if (!editor) return false;
    const [box, life] = [this.#box, lifeOf(editor)];
    const isTyping = box?.value && box.isConnected && hasFocus(box);
    if (isTyping || toolStateOf(editor).finish || life.hasWorkSetAside) return true;
    // Whether shared edits have reached the server is for the Yjs provider to say.
    const isElsewhere = editor.readSlot(isShared) || performance.now() - this.#submittedAt < SUBMISSION_MS;
    return editor.state.unsaved && editor.state.autosave !== 'stored' && !isElsewhere;
  }
}
