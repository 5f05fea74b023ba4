import type { LitElement, ReactiveController } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { noticesOf } from '../../editor/notices.js';
import type { Notice } from '../../editor/state.js';
import type { OverlayMap } from '../../map/overlay-map.js';

const INFO_NOTICE_MS = 5000;

const placement = lazy(() => import('./notice-placement.js'));

/** Keeps a map's notice off the graphics, and takes one that only informs away after a while. */
export class NoticeController implements ReactiveController {
  #notice: Notice | undefined;
  #timer: number | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly map: () => OverlayMap,
    private readonly editor: () => Editor | undefined,
  ) {}

  get #messages(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.messages');
  }

  hostUpdated(): void {
    const [editor, messages, { ol, camera }] = [this.editor(), this.#messages, this.map()];
    const notice = editor?.state.notice;
    if (notice !== this.#notice) {
      this.hostDisconnected();
      this.#notice = notice;
      // Each notice starts at the top, where a fitted view leaves room for it.
      messages?.removeAttribute('style');
      messages?.removeAttribute('data-spot');
      camera.leaveRoomAbove(notice && messages ? messages.offsetHeight : 0);
      if (notice) ol.on('moveend', this.#place);
      if (editor && notice) this.#holdThroughClick(editor, notice);
      if (editor && notice?.severity === 'info') {
        const end = (): unknown =>
          messages?.matches(':hover, :focus-within, :has([open])') ||
          noticesOf(editor).withdraw((shown) => shown === notice);
        this.#timer = window.setInterval(end, INFO_NOTICE_MS);
      }
    }
    if (notice) this.#place();
  }

  hostDisconnected(): void {
    clearInterval(this.#timer);
    this.map().ol.un('moveend', this.#place);
    this.#notice = undefined;
  }

  #holdThroughClick(editor: Editor, notice: Notice): void {
    const [page, notices] = [this.host.ownerDocument, noticesOf(editor)];
    if (!page.documentElement.matches(':active')) return;
    notices.held = notice;
    for (const type of ['pointerdown', 'keydown'])
      page.addEventListener(type, () => (notices.held = undefined), { once: true, capture: true });
  }

  /** It waits for the next frame, by which the tool's options have rendered too. */
  readonly #place = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const place = ({ placeMessages }: typeof import('./notice-placement.js')): void => {
        const [editor, messages] = [this.editor(), this.#messages];
        if (editor?.state.notice && messages) placeMessages(this.host, messages, editor, this.map().camera);
      };
      // Without that code, the notice stays at the top.
      if (!placement.hasFailed) placement.load().then(place, () => undefined);
    });
  };

  #frame = 0;
}
