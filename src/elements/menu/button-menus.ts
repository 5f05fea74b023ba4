import type { LitElement, ReactiveController } from 'lit';
import { problemOf } from '../../problems/problem.js';
import type { BasicView, View } from '../shared/controls.js';
import { popups } from './load-popups.js';
import type { MenuItem } from './menu-items.js';

type Sections = (view: View, module: typeof import('./popups.js')) => MenuItem[][];

/** The menus that an element's buttons open, one at a time. Each button needs `aria-haspopup`. */
export class ButtonMenus implements ReactiveController {
  #open: { readonly button: HTMLElement; close(): void } | undefined;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#open?.close();
  }

  /** A listener for the button's click. */
  toggle(view: BasicView, name: string, sections: Sections): (event: Event) => void {
    return ({ currentTarget }) => {
      const button = currentTarget as HTMLElement;
      const show = (module: typeof import('./popups.js')): void => {
        const wasOpen = this.#open?.button === button;
        this.#open?.close();
        if (wasOpen || !button.isConnected) return;
        const fullView = module.withAllPhrases(view);
        const { left, top, bottom } = button.getBoundingClientRect();
        const { close } = new module.PopupMenu(this.host, fullView, {
          name,
          sections: () => sections(fullView, module).filter((items) => items.length > 0),
          opener: button,
          at: [left, bottom + 4],
          above: top - 4,
          closed: () => {
            button.ariaExpanded = 'false';
            this.#open = undefined;
          },
        });
        button.ariaExpanded = 'true';
        this.#open = { button, close };
      };
      popups.load().then(show, (error: unknown) => view.editor.report(problemOf(error)));
    };
  }
}
