import type { EventsKey } from 'ol/events.js';
import { unByKey } from 'ol/Observable.js';
import type View from 'ol/View.js';
import type { Editor } from '../../editor/editor.js';
import { documentControlOf } from '../../editor/internals.js';
import { formationsThatDiffer } from '../../shown/movement/course-differences.js';
import { comparisonIn } from '../../shown/movement/ghosts.js';

/**
 * While two courses are compared, keeps open the formations whose members differ, at any scale and on both maps. The view
 * option `formations` cannot serve, since it holds what this person has opened and closed by hand.
 */
export class OpenDifferences {
  #basis: readonly unknown[] = [];
  #edits = 0;
  #zooming: EventsKey | undefined;

  constructor(
    private readonly editor: Editor,
    signal: AbortSignal,
  ) {
    const unsubscribe = editor.subscribe(({ type }) => void (type === 'change' && (this.#edits += 1)));
    signal.addEventListener('abort', () => {
      unsubscribe();
      if (this.#zooming) unByKey(this.#zooming);
    });
  }

  /** `mirror` is the editor of the second map. */
  follow(view: View, mirror: Editor | undefined): void {
    const { editor } = this;
    const other = comparisonIn(editor.state);
    const { course, rollUp } = editor.state.viewOptions;
    const basis = other ? [view, mirror, course, other.course, rollUp, this.#edits] : [];
    const before = this.#basis;
    if (basis.length === before.length && basis.every((value, at) => value === before[at])) return;
    this.#basis = basis;
    if (this.#zooming) this.#zooming = void unByKey(this.#zooming);
    if (!other) return documentControlOf(editor).rollUpAnew();
    const ids = formationsThatDiffer(editor.state);
    if (ids.length === 0) return;
    const keep = (): void => [editor, mirror].forEach((one) => one && documentControlOf(one).keepOpen(ids));
    keep();
    // The maps' own listeners are older, so they have already closed what the zoom has crowded.
    this.#zooming = view.on('change:resolution', keep);
  }
}
