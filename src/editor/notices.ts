// How long a notice lives. A warning or an error without `until` stays until it is dismissed or its owner withdraws it, since it may be
// all that tells of work that is not saved.
import type { Editor } from './editor.js';
import type { Slot } from './slot.js';
import type { Notice } from './state.js';

export const UNTIL_NEXT_ACTION = { until: 'next-action' } as const;

export class Notices {
  /** A refusal that came as a box lost the focus to a press, and that the rest of that click must not end. */
  held: Notice | undefined;
  /** A lasting notice that a passing one has taken the place of, and that comes back after it. */
  #covered: Notice | undefined;
  /** The notice that was shown when the user's present action began. An action never ends one of its own making. */
  #beforeAction: Notice | undefined;
  #openActions = 0;
  /** For a result, the number of steps that could be undone when it was shown. */
  readonly #steps = new WeakMap<Notice, number>();

  constructor(private readonly editor: Editor) {}

  get isInAction(): boolean {
    return this.#openActions > 0;
  }

  /** The one that is shown, and the one that it covers. */
  get all(): Notice[] {
    return [this.editor.state.notice, this.#covered].filter((notice) => notice !== undefined);
  }

  /** Runs a command or a tool's answer to some input. */
  during<Result>(action: () => Result): Result {
    if (this.#openActions++ === 0) this.#beforeAction = this.editor.state.notice;
    try {
      return action();
    } finally {
      this.#openActions -= 1;
    }
  }

  /** Called just before `next` takes the place of the notice that is shown. */
  willShow(next: Notice | undefined, steps: number): void {
    if (next?.until === 'undone' && !this.#steps.has(next)) this.#steps.set(next, steps);
    // A result makes earlier notices about the document out of date, but not the warning that nothing is being stored.
    const passes =
      next?.until === 'undone' ? this.editor.state.autosave === 'failed' : next && isPassing(next);
    this.#covered = passes ? this.all.findLast((notice) => notice !== next && !isPassing(notice)) : undefined;
  }

  /** Takes away those that pass the test, whether they are shown or covered. */
  withdraw(test: (notice: Notice) => unknown): void {
    if (this.#covered && test(this.#covered)) this.#covered = undefined;
    const { notice } = this.editor.state;
    const covered = this.#covered;
    if (!notice || !test(notice)) return;
    this.editor.set({ notice: covered });
  }

  /** The user has done something else, or the same with success. */
  movedOn(): void {
    this.withdraw(
      (notice) =>
        isPassing(notice) &&
        notice.until !== 'undone' &&
        notice !== this.held &&
        (!this.isInAction || notice === this.#beforeAction),
    );
  }

  /** The user has changed the overlay. No result holds for one that they have emptied. */
  edited(): void {
    this.movedOn();
    if (this.editor.state.graphics.size === 0) this.undoneTo(-1);
  }

  /** Only so many of the user's steps are left. */
  undoneTo(steps: number): void {
    this.withdraw((notice) => steps < (this.#steps.get(notice) ?? -1));
  }
}

const isPassing = ({ until, severity, actions }: Notice): boolean =>
  until === 'next-action' || (severity === 'info' && !actions);

const slot: Slot<Notices> = { initial: (editor) => new Notices(editor) };

export const noticesOf = (editor: Editor): Notices => editor.readSlot(slot);

/** Tells what came of the change that was just made, until that is undone. With details, it is a warning. */
export function showResult(editor: Editor, summary: Notice['summary'], details: Notice['details']): void {
  editor.set({
    notice: { severity: details.length > 0 ? 'warning' : 'info', summary, details, until: 'undone' },
  });
}
