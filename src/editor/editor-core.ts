import type { Position } from '../geometry/position.js';
import type { Change, NewChange } from '../model/change.js';
import { isList } from '../model/json.js';
import { OverlayStore } from '../model/overlay-store.js';
import { Transaction } from '../model/transaction.js';
import { messageOf, problem, ProblemError, problemOf, type Problem } from '../problems/problem.js';
import type { ApplyOptions, EditorInternals } from './editor.js';
import { ExtensionList } from './extension-list.js';
import type { Extension, ExtensionOf } from './extension.js';
import type { Sign } from './feedback.js';
import type { Input } from './gestures.js';
import { History } from './history.js';
import type { Camera, MapView } from './map-view.js';
import { noPreview, previewOf } from './preview.js';
import { closedLayerRefusal } from './selection/closed-layers.js';
import { Services } from './services.js';
import { sketchTool } from './sketch/sketch-tool.js';
import { SnapperCore } from './snapping/snapper-core.js';
import { forgetSelected } from './state.js';
import type { ChangeDetail, EditorState, EditorUpdate, Notice, Origin, Preview, Workspace } from './state.js';
import { Subscribers } from './subscribers.js';
import type { MenuRequest, NextState, ToolState } from './tool.js';
import { ToolRunner } from './tool-runner.js';
import { initialWorkspace, liveState, settled, threatens } from './workspace.js';

const isFromElsewhere = (origin: Origin): boolean => ['load', 'remote', 'restore'].includes(origin);

export class EditorCore implements EditorInternals {
  /** Vue puts a proxy, which private members cannot pass, around any object in its state that has no such tag. */
  readonly [Symbol.toStringTag] = 'Editor';
  readonly state: EditorState;
  readonly history = new History();
  readonly snapper: SnapperCore;
  cameras: readonly Camera[] = [];
  preview: Preview = noPreview;
  readonly #store = new OverlayStore();
  readonly #extensions = new ExtensionList();
  readonly #services = new Services(this);
  readonly #subscribers = new Subscribers();
  readonly #guards = new Set<(detail: ChangeDetail) => boolean>();
  readonly #decorations = new Set<(view: MapView) => readonly Sign[]>();
  readonly #runner = new ToolRunner(this, () => this.#showToolState());
  #workspace = initialWorkspace;
  #shownPreview: readonly NewChange[] | undefined;
  #shownSummary: string | undefined;
  #askingGuards = false;

  constructor(extensions: readonly Extension[]) {
    this.state = liveState(
      this.#store,
      () => this.#workspace,
      () => this.#runner.state.hint,
    );
    this.snapper = new SnapperCore(this);
    this.extend(extensions);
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
    const { origin = 'api', group, undoable = !isFromElsewhere(origin) } = options;
    const transaction = new Transaction(this.#store, this.state.activeLayer);
    for (const change of changes) transaction.stage(change);
    transaction.check();
    const { selection } = this.state;
    return this.#subscribers.together(() => {
      if (!this.#perform(transaction, origin)) return null;
      const { inverse } = transaction;
      if (!undoable) this.history.giveWay(transaction.changes);
      else if (inverse.length > 0) this.history.record({ changes: inverse, selection }, group);
      return [...inverse];
    });
  }

  commit(changes: readonly NewChange[], group?: string): boolean {
    return this.#subscribers.together(() => {
      const inverse = this.apply(changes, { origin: 'user', group });
      const added = inverse?.flatMap((change) => (change.type === 'remove' ? [change.id] : [])) ?? [];
      if (added.length > 0) this.set({ selection: new Set(added.reverse()) });
      return inverse !== null;
    });
  }

  travel(direction: 'undo' | 'redo'): void {
    const step = this.history.next(direction, this.state);
    if (!step) return this.#subscribers.tell({ type: 'workspace' });
    const transaction = new Transaction(this.#store, this.state.activeLayer);
    for (const change of step.changes) {
      try {
        transaction.stage(change);
      } catch (error) {
        // A change outside the history, such as a live feed's, may have removed what this one concerned.
        if (!(error instanceof ProblemError)) throw error;
      }
    }
    const { selection } = this.state;
    try {
      transaction.check();
    } catch (error) {
      this.history.taken(direction, { changes: [], selection });
      throw error;
    }
    this.#subscribers.together(() => {
      if (!this.#perform(transaction, direction)) return;
      this.history.taken(direction, { changes: transaction.inverse, selection });
      this.set({ selection: step.selection });
      this.#subscribers.tell({ type: 'workspace' });
    });
  }

  #perform(transaction: Transaction, origin: Origin): boolean {
    if (this.#askingGuards) {
      throw new ProblemError(
        'change-in-guard',
        'The overlay cannot be changed while a change awaits approval.',
      );
    }
    const detail = { changes: Object.freeze(transaction.changes), origin };
    if (detail.changes.length === 0) return true;
    const refusal = origin === 'user' && closedLayerRefusal(detail.changes, this.state);
    if (refusal) {
      this.report(refusal);
      return false;
    }
    if (!isFromElsewhere(origin) && (this.state.readonly || !this.#guardsAllow(detail))) return false;
    transaction.commit();
    forgetSelected(this.state);
    this.#subscribers.tell({ type: 'change', ...detail });
    const selected = this.state.selection;
    this.set(detail.changes.some((change) => threatens(change, selected)) ? { selection: selected } : {});
    // A gesture must not go on with graphics that are gone, nor over an undo of its starting point.
    const lostGround = selected !== this.state.selection || origin === 'undo' || origin === 'redo';
    if (lostGround && this.#runner.state.busy && !this.#runner.handling) this.#runner.restart();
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
      this.report(error instanceof ProblemError ? problemOf(error) : fault);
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
    const before = this.#workspace;
    const after = (this.#workspace = settled(before, values, this.#store));
    this.#subscribers.together(() => {
      for (const key of Object.keys(after) as (keyof Workspace)[]) {
        if (after[key] === before[key]) continue;
        if (key === 'selection') this.history.closeGroup();
        this.#subscribers.tell(
          key === 'selection'
            ? { type: key, previous: before.selection }
            : { type: key === 'tool' || key === 'unsaved' ? key : 'workspace' },
        );
      }
      if (after.tool !== before.tool) this.#runner.restart();
      else this.#runner.refresh();
    });
  }

  can(id: string, args?: unknown): boolean {
    const command = this.#extensions.get('command', id);
    return command !== undefined && this.poll(command, () => command.enabled?.(this, args) ?? true) === true;
  }

  run(id: string, args?: unknown): boolean | Promise<boolean> {
    const command = this.#extensions.get('command', id);
    if (!command) this.report(problem('unknown-command', `There is no command named “${id}”.`, { id }));
    if (!command || !this.can(id, args)) return false;
    const fail = (error: unknown): false => this.#fail(command, error);
    try {
      const work = this.#subscribers.together(() => command.run(this, args));
      return work instanceof Promise ? work.then(() => true, fail) : true;
    } catch (error) {
      return fail(error);
    }
  }

  consult<Result>(extension: Extension, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      this.#fail(extension, error);
      return undefined;
    }
  }

  poll<Result>(extension: Extension, call: () => Result): Result | undefined {
    try {
      return call();
    } catch (error) {
      this.#switchOff(extension, error);
      return undefined;
    }
  }

  /** A `ProblemError` is a refusal of bad input. Anything else is a fault in the extension. */
  #fail(extension: Extension, error: unknown): false {
    if (error instanceof ProblemError) this.report(problemOf(error));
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
    );
    this.#extensionsChanged([extension]);
  }

  report(summary: Problem, notice: Partial<Notice> = {}): void {
    this.set({ notice: { severity: 'error', summary, details: [], ...notice } });
    this.#subscribers.tell({ type: 'error', problem: summary });
  }

  subscribe(listener: (update: EditorUpdate) => void): () => void {
    return this.#subscribers.add(listener);
  }

  extend(extensions: readonly Extension[]): () => void {
    const added = extensions.map((extension) =>
      extension?.type === 'task' ? sketchTool(extension) : extension,
    );
    this.#extensions.add(added);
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
    this.#subscribers.tell({ type: 'workspace' });
  }

  extensions<Type extends Extension['type']>(type: Type): ExtensionOf<Type>[] {
    return this.#extensions.ofType(type);
  }

  attach(camera: Camera): () => void {
    this.cameras = [...this.cameras, camera];
    this.#subscribers.tell({ type: 'workspace' });
    return () => (this.cameras = this.cameras.filter((other) => other !== camera));
  }

  prefer(view: MapView): void {
    this.cameras = this.cameras.toSorted((a, b) => +(b === view) - +(a === view));
  }

  input(input: Input, view: MapView): boolean {
    if (input.type === 'down') this.prefer(view);
    return this.#subscribers.together(() => this.#runner.input(input, view));
  }

  advance(handle: (state: ToolState) => NextState): void {
    this.#subscribers.together(() => this.#runner.advance(handle));
  }

  key(key: string): boolean {
    return this.#subscribers.together(() => this.#runner.key(key));
  }

  menuAt(input: Input, view: MapView): MenuRequest | undefined {
    return this.#runner.menu(input, view);
  }

  feedback(view: MapView): readonly Sign[] {
    return [...[...this.#decorations].flatMap((source) => source(view)), ...this.#runner.feedback(view)];
  }

  decorate(feedback: (view: MapView) => readonly Sign[]): () => void {
    this.#decorations.add(feedback);
    this.redraw();
    return () => {
      this.#decorations.delete(feedback);
      this.redraw();
    };
  }

  commandsChanged(): void {
    this.#subscribers.tell({ type: 'workspace' });
  }

  redraw(): void {
    this.#subscribers.tell({ type: 'feedback' });
  }

  showPreview(changes: readonly NewChange[]): void {
    this.preview = previewOf(changes, this.state);
    this.redraw();
  }

  #showToolState(): void {
    const { preview, hint, busy, undo, finish } = this.#runner.state;
    if (preview === this.#shownPreview) this.redraw();
    else this.showPreview(preview ?? []);
    this.#shownPreview = preview;
    // These decide what the status line says and which commands are enabled.
    const summary = JSON.stringify([hint?.message, busy, !undo, !finish]);
    if (summary !== this.#shownSummary) this.#subscribers.tell({ type: 'workspace' });
    this.#shownSummary = summary;
  }
}
