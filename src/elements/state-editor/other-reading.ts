import { command } from '../../editor/extension.js';
import { offerOf } from '../../editor/offered-command.js';
import type { ChangeDetail } from '../../editor/state.js';
import { recordingOf, type RecordingMode } from '../../editor/time/recording.js';
import { StateEdits } from '../../editor/time/state-edits.js';
import { difference, fieldsOf, graphicIdOf, type Change, type GraphicPatch } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';
import type { View } from '../shared/controls.js';

const ACTION = 'record-otherwise';
const CORRECTED = ['labels', 'style', 'properties'];

/**
 * A new name holds for all time and a new code from now on, which is not always what was meant. After such an edit at a
 * later time, this says so, and offers to make it the other way.
 */
export class OtherReading {
  /** The stored record of the one selected graphic, as it was before the latest change. */
  #before: Graphic | undefined;
  #withdraw: (() => void) | undefined;
  /** The graphics that the edit has changed, over all the keys that typed it. */
  readonly #ids = new Set<string>();

  constructor(private readonly view: View) {
    this.lookAgain();
  }

  /** The selection or the time has changed. */
  lookAgain(): void {
    const { selection, graphics } = this.view.editor.state;
    this.withdraw();
    this.#ids.clear();
    this.#before = selection.size === 1 ? graphics.get([...selection][0]!) : undefined;
  }

  withdraw(): void {
    const withdraw = this.#withdraw;
    this.#withdraw = undefined;
    withdraw?.();
  }

  changed({ origin, changes }: ChangeDetail): void {
    const before = this.#before;
    this.#before = before && this.view.editor.state.graphics.get(before.id);
    // If someone else has overwritten the edit, undoing would take back the one before it.
    if (origin === 'remote' && !changes.some((change) => this.#ids.has(graphicIdOf(change) ?? ''))) return;
    this.withdraw();
    const mode = origin === 'user' && before && this.#otherMode(before, changes);
    if (!mode) return;
    for (const change of changes) if (change.type === 'update') this.#ids.add(change.id);
    this.#offer(mode);
  }

  #otherMode(before: Graphic, changes: readonly Change[]): RecordingMode | undefined {
    const { editor } = this.view;
    const recording = recordingOf(editor);
    const own = changes.find((change) => change.type === 'update' && change.id === before.id);
    if (own?.type !== 'update' || recording.mode !== 'usual' || recording.isStart) return undefined;
    if (new StateEdits(editor, before, recording).beginsNow) return undefined;
    const corrects = (change: Change): boolean =>
      change.type === 'update' && Object.keys(change.fields).every((field) => CORRECTED.includes(field));
    if (changes.every(corrects)) return 'from-now-on';
    const recodes = Object.entries(fieldsOf(own.fields.states)).some(
      ([id, state]) =>
        fieldsOf(state).sidc !== undefined && fieldsOf(state).sidc !== before.states?.[id]?.sidc,
    );
    return recodes && changes.length === 1 ? 'correct' : undefined;
  }

  #offer(mode: RecordingMode): void {
    const { editor, phrases } = this.view;
    if (editor.state.notice) return;
    const label = mode === 'correct' ? phrases.states.insteadAlways : phrases.states.insteadFromNow;
    const summary =
      mode === 'correct'
        ? problem('changed-from-now-on', 'The symbol changes from this time on.')
        : problem('changed-for-all-time', 'This change holds at earlier times too.');
    const offered = command(ACTION, { label, run: () => this.#makeAgain(mode) });
    const { notice, withdraw } = offerOf(editor, offered, summary);
    this.#withdraw = withdraw;
    editor.set({ notice });
  }

  #makeAgain(mode: RecordingMode): void {
    const { editor, request } = this.view;
    const { graphics } = editor.state.present;
    const wanted = [...this.#ids].flatMap((id) => graphics.get(id) ?? []);
    this.lookAgain();
    if (editor.run('undo') !== true) return;
    const changes = wanted.map((after): Change => {
      const fields = difference(graphics.get(after.id) ?? after, after) as GraphicPatch;
      return { type: 'update', id: after.id, fields };
    });
    request('set-recording', { mode });
    // Subscribers hear of this only when the command is over, and must not offer the first reading again.
    this.#before = undefined;
    if (!editor.commit(changes)) request('redo');
    request('set-recording', { mode: 'usual' });
    queueMicrotask(() => this.lookAgain());
  }
}
