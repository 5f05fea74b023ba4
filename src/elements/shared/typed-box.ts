// The one rule for every box that is typed into: its text is used exactly, or refused with a reason beside the box.
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import { noticesOf } from '../../editor/notices.js';
import type { EditorUpdate } from '../../editor/state.js';
import { notUsed } from '../../editor/typed-limits.js';
import { randomId } from '../../model/graphic.js';
import { localizedMessage } from '../phrases/phrases.js';
import { afterBlur, type BasicView } from './controls.js';
import { hasFocus } from './focus.js';

/** Give it `follow` or `commit`. A command that refuses what either sends counts as a failed `check`. */
export interface TypedBox {
  /** What it shows while nobody is typing. Undefined where the selected graphics differ. */
  readonly text: string | undefined;
  /** Why a text cannot be used, in the user's language. */
  check?(text: string): string | undefined;
  /** Uses the text at each key that leaves it valid. Changes made in `group` are taken back if it ends up refused. */
  follow?(text: string, group: string): void;
  /** Set if the last valid text stays in effect until the box is left, for text that is edited through invalid states. */
  readonly keepsLastValid?: boolean;
  /** Uses a valid text once: on Enter, Tab or a click elsewhere. */
  commit?(text: string): void;
  /** For a box that follows, if its owner must know of refused text, and then answers for what becomes of it. */
  refuse?(text: string, reason: string): void;
}

/** From the first key until the text is used or given up. */
interface Typing {
  readonly before: string | undefined;
  readonly group: string;
  readonly stop: () => void;
  /** Where the text has had an effect so far. */
  reached?: 'owner' | 'overlay';
  /** Set if the host has changed the overlay meanwhile, which may have put a step of its own on top of the group. */
  isInterrupted?: boolean;
}

class TypedBoxDirective extends Directive {
  #input!: HTMLInputElement;
  #view!: BasicView;
  #box!: TypedBox;
  #typing: Typing | undefined;
  /** The box's value when nothing was being typed, to notice one that was filled in without a key. */
  #untouched = '';
  #reason = '';
  #message: HTMLElement | undefined;
  /** Set while a button of the mouse is down. */
  #held: AbortController | undefined;
  /** While the box sends something, whatever happens to the editor is its own doing. */
  #isSending = false;
  /** And so is the text that the next render brings. */
  #hasSent = false;

  /** It has nothing to write on a server. */
  readonly render: (view: BasicView, box: TypedBox) => void = () => {};

  override update({ element }: ElementPart, [view, box]: [BasicView, TypedBox]): void {
    if (!this.#input) this.#listenTo(element as HTMLInputElement);
    // An undo or someone else's edit replaces the text, unless it is still being typed and has had no effect.
    const isNew = box.text !== this.#box?.text;
    if (isNew && this.#typing && !this.#hasSent && (box.follow || !this.#hasFocus)) this.#end();
    [this.#view, this.#box, this.#hasSent] = [view, box, false];
    if (isNew || this.#input.value === this.#untouched) this.#showStored();
  }

  /** This stays true while another window is in front, where the user may be looking up the rest. */
  get #hasFocus(): boolean {
    return hasFocus(this.#input);
  }

  #listenTo(input: HTMLInputElement): void {
    this.#input = input;
    const leave = afterBlur(() => this.#hasFocus || this.#commit());
    input.addEventListener('input', () => this.#type());
    input.addEventListener('blur', leave);
    // A suggestion that is picked from a list needs no Enter.
    input.addEventListener('change', () => input.list && this.#commit());
    input.addEventListener('keydown', (event) => {
      if (event.isComposing) return;
      if (event.key === 'Escape') {
        this.#restore();
        this.#end();
      } else if (event.key === 'Enter' && input instanceof HTMLInputElement && !this.#commit()) {
        // Whatever Enter would go on to do must wait for the correction.
        event.preventDefault();
        event.stopPropagation();
      }
    });
  }

  #begin(): Typing {
    const { ownerDocument } = this.#input;
    // On some touch screens a tap on a button leaves the focus in the box. A box that was removed stops listening here.
    const click = (event: Event): unknown =>
      (this.#hasFocus || !this.#input.isConnected) &&
      !event.composedPath().includes(this.#input) &&
      this.#commit();
    const press = (): void => this.#holdMessage();
    ownerDocument.addEventListener('click', click, true);
    ownerDocument.addEventListener('mousedown', press, true);
    const unsubscribe = this.#view.editor.subscribe((update) => this.#editorUpdated(update));
    const stop = (): void => {
      ownerDocument.removeEventListener('click', click, true);
      ownerDocument.removeEventListener('mousedown', press, true);
      unsubscribe();
    };
    return { before: this.#box.text, group: randomId(), stop };
  }

  /** A message that came or went between a press and its release would move what is being clicked. */
  #holdMessage(): void {
    const held = (this.#held ??= new AbortController());
    const release = (event: Event): void => {
      if ((event as MouseEvent).buttons) return;
      held.abort();
      setTimeout(() => {
        this.#held = undefined;
        this.#showReason(this.#reason);
      });
    };
    // A menu or a drag can swallow the release.
    for (const type of ['mouseup', 'mousemove', 'keydown'])
      this.#input.ownerDocument.addEventListener(type, release, { capture: true, signal: held.signal });
  }

  #type(): void {
    this.#typing ??= this.#begin();
    const { follow, keepsLastValid, refuse } = this.#box;
    if (!follow) this.#showReason('');
    else if (!this.#use(this.#typing) && !keepsLastValid && !refuse) this.#restore();
  }

  /** Returns false if the text is refused. It then stays in the box, to be corrected. */
  #commit(): boolean {
    if (this.#input.value !== this.#untouched) this.#typing ??= this.#begin();
    const typing = this.#typing;
    if (!typing) return true;
    // What a box shows may be rounded, so sending it back unchanged would change the value.
    const isUnchanged = !this.#box.follow && this.#input.value === (this.#box.text ?? '');
    if (isUnchanged || !this.#input.isConnected || this.#use(typing)) this.#end();
    else if (!this.#box.refuse) this.#restore();
    return !this.#typing;
  }

  #use(typing: Typing): boolean {
    const [box, text] = [this.#box, this.#input.value];
    this.#showReason(box.check?.(text) ?? '');
    this.#send(() => {
      if (this.#reason) return box.refuse?.(text, this.#reason);
      if (!box.follow) return box.commit?.(text);
      typing.reached ??= 'owner';
      box.follow(text, typing.group);
    });
    return !this.#reason;
  }

  #restore(): void {
    const typing = this.#typing;
    if (!typing) return;
    const { reached, group, before, isInterrupted } = typing;
    typing.reached = undefined;
    if (reached === 'overlay') this.#send(() => this.#view.request('revert-group', { group }));
    const mustResend =
      reached === 'overlay' ? isInterrupted && before !== undefined : reached || this.#box.refuse;
    if (mustResend) this.#send(() => this.#box.follow?.(before ?? '', group));
  }

  #send(send: () => void): void {
    this.#isSending = this.#hasSent = true;
    try {
      send();
    } finally {
      this.#isSending = false;
    }
  }

  #editorUpdated(update: EditorUpdate): void {
    const [typing, { editor, phrases }] = [this.#typing, this.#view];
    if (!typing) return;
    if (update.type === 'change' && update.origin === 'api') typing.isInterrupted = true;
    if (this.#isSending) {
      if (update.type === 'change' && typing.reached) typing.reached = 'overlay';
      if (update.type !== 'error') return;
      this.#showReason(localizedMessage(phrases, update.problem));
      noticesOf(editor).withdraw(({ summary }) => summary === update.problem);
    } else if (update.type === 'selection' || update.type === 'tool') {
      // The box is about to show something else or to go, so the map says what became of the text.
      const [text, reason] = [this.#input.value, this.#reason];
      const isLost = (reason || !this.#box.follow) && !this.#box.refuse && this.#input.checkVisibility();
      if (reason && typing.reached === 'overlay') this.#restore();
      this.#end();
      if (isLost && text)
        editor.set({
          notice: { severity: 'warning', summary: notUsed(text, reason), details: [], until: 'next-action' },
        });
    }
  }

  #end(): void {
    this.#typing?.stop();
    this.#typing = undefined;
    this.#untouched = this.#input.value;
    // Not every ending causes a render.
    queueMicrotask(() => this.#showStored());
  }

  #showStored(): void {
    if (this.#typing) return;
    const { text = '', follow, check } = this.#box;
    if (this.#input.value !== text) this.#input.value = text;
    this.#untouched = this.#input.value;
    // A file may hold a code or a label that could not have been typed.
    this.#showReason((follow && text && check?.(text)) || '');
  }

  #showReason(reason: string): void {
    const input = this.#input;
    this.#reason = reason;
    input.setCustomValidity(reason);
    input.ariaInvalid = String(reason !== '');
    if (this.#held) return;
    if (!this.#message) {
      if (!reason) return;
      this.#message = Object.assign(input.ownerDocument.createElement('p'), {
        id: `refusal-${randomId()}`,
        className: 'error refusal',
        role: 'alert',
      });
      input.setAttribute(
        'aria-describedby',
        `${this.#message.id} ${input.getAttribute('aria-describedby') ?? ''}`.trim(),
      );
    }
    if (this.#message.textContent !== reason) this.#message.textContent = reason;
    const place = (): unknown =>
      (input.closest('.row, form') ?? input.closest('label') ?? input).after(this.#message!);
    // At its first render the box is not yet among the elements around it.
    if (!input.isConnected) queueMicrotask(place);
    else if (!this.#message.isConnected) place();
  }
}

/**
 * Makes an `<input>` or a `<textarea>` keep the rule: `<input type="text" ${typedBox(view, {text, commit})} />`. It sets
 * the value and `aria-invalid`, and puts a refusal after the box's row or label. Escape restores what was there.
 */
export const typedBox = directive(TypedBoxDirective);
