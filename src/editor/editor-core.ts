import type { Position } from '../geometry/position.js';
import type { Change, NewChange } from '../model/change.js';
import { isList } from '../model/json.js';
import { OverlayStore } from '../model/overlay-store.js';
import { checkNewRings } from '../model/ring-limits.js';
import { Transaction } from '../model/transaction.js';
import { messageOf, problem, ProblemError, problemOf, type Problem } from '../problems/problem.js';
import { changesRefusal } from '../shown/editability.js';
import { decorations } from './decorations.js';
import type { ApplyOptions, Editor } from './editor.js';
import { ExtensionList } from './extension-list.js';
import type { Command, Extension, ExtensionOf } from './extension.js';
import type { Marker } from './feedback.js';
import { followingNames } from './following-names.js';
import type { Input } from './gestures.js';
import { followingGround } from './ground.js';
import { History } from './history.js';
import type { DocumentControl, ExtensionQueries, ToolInput } from './internals.js';
import type { Camera, MapView } from './map-view.js';
import { noticesOf, UNTIL_NEXT_ACTION } from './notices.js';
import { notifySkipped } from './selection/skipped-notice.js';
import { Services } from './services.js';
import { sketchTool } from './sketch/sketch-tool.js';
import type { Slot } from './slot.js';
import { SnapperCore } from './snapping/snapper-core.js';
import {
  isExternal,
  type ChangeDetail,
  type EditorState,
  type EditorUpdate,
  type Notice,
  type Origin,
  type Preview,
  type Workspace,
} from './state.js';
import { stepTransaction } from './step-transaction.js';
import { storedChanges } from './stored-changes.js';
import { Subscribers } from './subscribers.js';
import type { MenuRequest, NextState, ToolState } from './tool.js';
import { ToolRunner } from './tool-runner.js';
import { WorkspaceStore } from './workspace-store.js';

export class EditorCore implements Editor, ToolInput, DocumentControl, ExtensionQueries {
  /** Vue wraps any object in its state that lacks this tag in a proxy, and private members do not work through one. */
  readonly [Symbol.toStringTag] = 'Editor';
  readonly state: EditorState;
  readonly history = new History();
  readonly snapper: SnapperCore;
  cameras: readonly Camera[] = [];
  readonly #store = new OverlayStore();
  readonly #extensions = new ExtensionList();
  readonly #services = new Services(this);
  readonly #subscribers = new Subscribers();
  readonly #guards = new Set<(detail: ChangeDetail) => boolean>();
  readonly #commitListeners: ((detail: ChangeDetail) => void)[] = [];
  readonly #slots = new Map<Slot<unknown>, unknown>();
  readonly #workspace: WorkspaceStore = new WorkspaceStore(this.#store, this.#subscribers, {
    hint: () => this.#runner.state.hint,
    workspaceChanged: (before, losesSelected) => this.#followWorkspace(before, losesSelected),
  });
  readonly #runner = new ToolRunner(this, () => this.#publishToolState());
  /** Whose failure a problem was, so that its notice goes when that is tried again. */
  readonly #failures = new WeakMap<Problem, Extension>();
  #toolPreview: readonly NewChange[] | undefined;
  #toolSummary: string | undefined;
  #askingGuards = false;

  constructor() {
    this.state = this.#workspace.state;
    this.snapper = new SnapperCore(this);
  }

  get preview(): Preview {
    return this.#workspace.preview;
  }

  get cursor(): string | undefined {
    return this.#runner.state.cursor;
  }

  get toolState(): ToolState {
    return this.#runner.state;
  }

  get pointer(): Position | undefined {
    return this.#runner.position;
  }

  apply(changes: readonly NewChange[], options: ApplyOptions = {}): readonly Change[] | null {
    if (!isList(changes)) throw new ProblemError('invalid-change', '“apply” takes a list of changes.');
    const { origin = 'api', group, undoable = !isExternal(origin) } = options;
    const transaction = new Transaction(this.#store, this.state.activeLayer);
    const stored = storedChanges(this, changes, options);
    for (const change of stored.changes) transaction.stage(change);
    if (origin === 'api') checkNewRings(changes, this.state.graphics);
    // A lock holds a unit's own edits, and does not keep it under a parent that is gone.
    const refusal = origin === 'user' ? changesRefusal(this.state, transaction.changes) : undefined;
    transaction.keepHierarchy(isExternal(origin));
    transaction.check();
    const { selection } = this.state;
    return this.#subscribers.batch(() => {
      if (!this.#commitTransaction(transaction, origin, refusal)) return null;
      const { inverse } = transaction;
      if (!undoable) this.history.noteExternalChanges(transaction.changes);
      else if (inverse.length > 0) this.history.record({ changes: inverse, selection }, group);
      notifySkipped(this, stored.leftBehind);
      return [...inverse];
    });
  }

  commit(changes: readonly NewChange[], group?: string): boolean {
    return this.#subscribers.batch(() => {
      const whole = followingNames(this, followingGround(this, changes), group);
      const inverse = this.apply(whole, { origin: 'user', group });
      const added = inverse?.flatMap((change) => (change.type === 'remove' ? [change.id] : [])) ?? [];
      if (added.length > 0) this.set({ selection: new Set(added.reverse()) });
      return inverse !== null;
    });
  }

  /** With `forget`, the step cannot be redone and the selection stays, as if it had never been made. */
  stepHistory(direction: 'undo' | 'redo', forget = false): void {
    const step = this.history.next(direction, this.state, forget);
    if (!step) return this.#subscribers.notify({ type: 'workspace' });
    const { selection, activeLayer } = this.state;
    let transaction: Transaction, warning: Problem | undefined;
    try {
      ({ transaction, warning } = stepTransaction(this.#store, activeLayer, step.changes));
      transaction.check();
    } catch (error) {
      this.history.markTaken(direction, { changes: [], selection });
      throw error;
    }
    this.#subscribers.batch(() => {
      if (!this.#commitTransaction(transaction, direction)) return;
      if (forget) this.history.forgetLast();
      else {
        this.history.markTaken(direction, { changes: transaction.inverse, selection });
        this.set({ selection: step.selection });
      }
      noticesOf(this).undoneTo(this.history.undoCount);
      if (warning) this.report(warning, { severity: 'warning', ...UNTIL_NEXT_ACTION });
      this.#subscribers.notify({ type: 'workspace' });
    });
  }

  #commitTransaction(transaction: Transaction, origin: Origin, refusal?: Problem): boolean {
    if (this.#askingGuards) {
      throw new ProblemError(
        'change-in-guard',
        'The overlay cannot be changed while a change awaits approval.',
      );
    }
    const detail = { changes: Object.freeze(transaction.changes), origin };
    if (detail.changes.length === 0) return true;
    if (refusal) {
      this.report(refusal, UNTIL_NEXT_ACTION);
      return false;
    }
    if (!isExternal(origin) && (this.state.readonly || !this.#guardsAllow(detail))) return false;
    for (const listener of this.#commitListeners) listener(detail);
    transaction.commit();
    this.#workspace.overlayChanged(detail);
    if (origin === 'undo' || origin === 'redo') this.#cancelGesture();
    if (origin === 'user') noticesOf(this).edited();
    return true;
  }

  #guardsAllow(detail: ChangeDetail): boolean {
    this.#askingGuards = true;
    try {
      return [...this.#guards].every((allows) => allows(detail));
    } catch (error) {
      // Thrown further, this would be taken for a fault of the command or tool that asked.
      const cause = messageOf(error);
      const fault = problem('guard-failed', `The change could not be approved: ${cause}`, { cause });
      this.report(error instanceof ProblemError ? problemOf(error) : fault, UNTIL_NEXT_ACTION);
      return false;
    } finally {
      this.#askingGuards = false;
    }
  }

  guard(allows: (detail: ChangeDetail) => boolean): () => void {
    this.#guards.add(allows);
    return () => void this.#guards.delete(allows);
  }

  set(values: Partial<Workspace>): void {
    const notices = noticesOf(this);
    const changesTool = (values.tool ?? this.state.tool) !== this.state.tool;
    const movesOn = changesTool || notices.isInAction;
    this.#act(() => {
      const { leave } = this.#runner.state;
      if (leave && changesTool && !this.#runner.isHandling) this.#runner.advance(leave);
      if ('notice' in values) notices.willShow(values.notice, this.history.undoCount);
      this.#workspace.set(values);
      if (movesOn) notices.movedOn();
    });
  }

  /** One action of the user's. Subscribers hear of it when it is over. */
  #act<Result>(action: () => Result): Result {
    return this.#subscribers.batch(() => noticesOf(this).during(action));
  }

  #followWorkspace(before: Workspace, losesSelected: boolean): void {
    if (this.state.selection !== before.selection) this.history.closeGroup();
    if (this.state.tool !== before.tool) this.#runner.restart();
    else this.#runner.refresh();
    if (losesSelected) this.#cancelGesture();
  }

  /** A gesture must not go on with graphics that are gone, nor after an undo of what it started from. */
  #cancelGesture(): void {
    if (this.#runner.state.busy && !this.#runner.isHandling) this.#runner.restart();
  }

  readSlot<Value>(slot: Slot<Value>): Value {
    if (!this.#slots.has(slot)) this.#slots.set(slot, slot.initial(this));
    return this.#slots.get(slot) as Value;
  }

  writeSlot<Value>(slot: Slot<Value>, value: Value): void {
    if (value === this.readSlot(slot)) return;
    this.#slots.set(slot, value);
    this.#subscribers.batch(() => {
      this.#subscribers.notify({ type: 'workspace' });
      this.#runner.refresh();
    });
  }

  beforeCommit(listener: (detail: ChangeDetail) => void): void {
    this.#commitListeners.push(listener);
  }

  clearHistory(): void {
    this.history.clear();
  }

  can(id: string, args?: unknown): boolean {
    const command = this.#extensions.get('command', id);
    return command !== undefined && this.#canRun(command, args) === true;
  }

  /** Gives the reason if the command is unavailable, and false if it is only disabled or fails when it is asked. */
  #canRun(command: Command, args: unknown): boolean | Problem {
    const ask = () => command.unavailable?.(this) || (command.enabled?.(this, args) ?? true) === true;
    return this.queryExtension(command, ask) ?? false;
  }

  run(id: string, args?: unknown): boolean | Promise<boolean> {
    const command = this.#extensions.get('command', id);
    const answer = command
      ? this.#canRun(command, args)
      : problem('unknown-command', `There is no command named “${id}”.`, { id });
    if (typeof answer !== 'boolean') this.report(answer, UNTIL_NEXT_ACTION);
    if (!command || answer !== true) return false;
    try {
      const work = this.#act(() => {
        noticesOf(this).withdraw(({ summary }) => this.#failures.get(summary) === command);
        return command.run(this, args);
      });
      const fail = (error: unknown): false => this.#handleFailure(command, error, !command.failsHarmlessly);
      return work instanceof Promise ? work.then(() => true, fail) : true;
    } catch (error) {
      return this.#handleFailure(command, error);
    }
  }

  callExtension<Result>(extension: Extension, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      this.#handleFailure(extension, error);
      return undefined;
    }
  }

  queryExtension<Result>(extension: Extension, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      this.#switchOff(extension, error);
      return undefined;
    }
  }

  /** A `ProblemError` is a refusal of bad input. Anything else is a fault in the extension. */
  #handleFailure(extension: Extension, error: unknown, stays = false): false {
    const summary = problemOf(error);
    this.#failures.set(summary, extension);
    if (error instanceof ProblemError) this.report(summary, stays ? {} : UNTIL_NEXT_ACTION);
    else this.#switchOff(extension, error);
    return false;
  }

  #switchOff(extension: Extension, error: unknown): void {
    const { type, id } = extension;
    const cause = messageOf(error);
    this.#extensions.remove(extension);
    this.report(
      problem('extension-failed', `The ${type} “${id}” failed and was switched off: ${cause}`, {
        type,
        id,
        cause,
      }),
      {},
    );
    this.#extensionsChanged([extension]);
  }

  report(
    summary: Problem,
    notice: Partial<Notice> = noticesOf(this).isInAction ? UNTIL_NEXT_ACTION : {},
  ): void {
    this.set({ notice: { severity: 'error', summary, details: [], ...notice } });
    this.#subscribers.notify({ type: 'error', problem: summary });
  }

  subscribe(listener: (update: EditorUpdate) => void): () => void {
    return this.#subscribers.add((update) => update.type !== 'shown' && listener(update));
  }

  extend(extensions: readonly Extension[], { asDefault = false } = {}): () => void {
    const added = extensions.map((extension) =>
      extension?.type === 'task' ? sketchTool(extension) : extension,
    );
    this.#extensions.add(added, asDefault);
    this.#extensionsChanged(added);
    return () => {
      for (const extension of added) this.#extensions.remove(extension);
      this.#extensionsChanged(added);
    };
  }

  #extensionsChanged(changed: readonly Extension[]): void {
    if (changed.some(({ type }) => type === 'service')) this.#services.update();
    const { tool } = this.state;
    if (changed.some(({ type, id }) => type === 'tool' && id === tool)) {
      if (this.#extensions.get('tool', tool)) this.#runner.restart();
      else this.set({ tool: 'navigate' });
    }
    this.#subscribers.notify({ type: 'workspace' });
  }

  extensions<Type extends Extension['type']>(type: Type): ExtensionOf<Type>[] {
    return this.#extensions.ofType(type);
  }

  attach(camera: Camera): () => void {
    this.cameras = [...this.cameras, camera];
    this.followScale();
    this.#subscribers.notify({ type: 'workspace' });
    return () => {
      this.cameras = this.cameras.filter((other) => other !== camera);
      this.followScale();
    };
  }

  prefer(view: MapView): void {
    this.cameras = this.cameras.toSorted((a, b) => +(b === view) - +(a === view));
    this.followScale();
  }

  followScale(): void {
    this.#subscribers.batch(() => this.#workspace.setScale(this.cameras[0]?.scale));
  }

  rollUpAnew(): void {
    this.#subscribers.batch(() => this.#workspace.rollUp('reset'));
  }

  input(input: Input, view: MapView): boolean {
    if (input.type === 'down') this.prefer(view);
    return this.#act(() => {
      const isTaken = this.#runner.input(input, view);
      if (isTaken && input.type === 'up') noticesOf(this).movedOn();
      return isTaken;
    });
  }

  advance(handle: (state: ToolState) => NextState): void {
    this.#act(() => this.#runner.advance(handle));
  }

  restartTool(): void {
    this.advance(() => 'start');
  }

  key(key: string): boolean {
    return this.#act(() => {
      const isTaken = this.#runner.key(key);
      if (isTaken) noticesOf(this).movedOn();
      return isTaken;
    });
  }

  menuAt(input: Input, view: MapView): MenuRequest | undefined {
    return this.#runner.menu(input, view);
  }

  feedback(view: MapView): readonly Marker[] {
    return [
      ...this.readSlot(decorations).flatMap((decoration) => decoration(view)),
      ...this.#runner.feedback(view),
    ];
  }

  redraw(): void {
    this.#subscribers.notify({ type: 'feedback' });
  }

  showPreview(changes: readonly NewChange[]): void {
    this.#subscribers.batch(() => {
      this.#workspace.showPreview(changes);
      this.followScale();
      this.redraw();
    });
  }

  #publishToolState(): void {
    const { preview, hint, busy, undo, finish } = this.#runner.state;
    if (preview === this.#toolPreview) this.redraw();
    else this.showPreview(preview ?? []);
    this.#toolPreview = preview;
    // These decide what the status line says and which commands are enabled.
    const summary = JSON.stringify([hint?.message, busy, !undo, !finish]);
    if (summary !== this.#toolSummary) this.#subscribers.notify({ type: 'workspace' });
    this.#toolSummary = summary;
  }
}
