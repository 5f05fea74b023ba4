import type { Position } from '../geometry/position.js';
import type { Change, NewChange } from '../model/change.js';
import { OverlayStore } from '../model/overlay-store.js';
import type { Problem } from '../problems/problem.js';
import { decorations } from './decorations.js';
import type { ApplyOptions, Editor } from './editor.js';
import { ExtensionList } from './extension-list.js';
import { ExtensionRunner } from './extension-runner.js';
import type { Extension, ExtensionOf } from './extension.js';
import type { Marker } from './feedback.js';
import { followingNames } from './following-names.js';
import type { Input } from './gestures.js';
import { followingGround } from './ground.js';
import type { DocumentControl, ExtensionQueries, ToolInput } from './internals.js';
import type { Camera, MapView } from './map-view.js';
import { noticesOf, UNTIL_NEXT_ACTION } from './notices.js';
import { Services } from './services.js';
import { sketchTool } from './sketch/sketch-tool.js';
import type { Slot } from './slot.js';
import { SnapperCore } from './snapping/snapper-core.js';
import {
  isEditing,
  type ChangeDetail,
  type EditorState,
  type EditorUpdate,
  type Notice,
  type Preview,
  type Workspace,
} from './state.js';
import { Subscribers } from './subscribers.js';
import { bringTimeToRest } from './time/recording.js';
import type { MenuRequest, NextState, ToolState } from './tool.js';
import { ToolRunner } from './tool-runner.js';
import { WorkspaceStore } from './workspace-store.js';
import { WritePath } from './write-path.js';

export class EditorCore implements Editor, ToolInput, DocumentControl, ExtensionQueries {
  /** Vue wraps any object in its state that lacks this tag in a proxy, and private members do not work through one. */
  readonly [Symbol.toStringTag] = 'Editor';
  readonly state: EditorState;
  readonly snapper: SnapperCore;
  cameras: readonly Camera[] = [];
  readonly #store = new OverlayStore();
  readonly #extensions = new ExtensionList();
  readonly #services = new Services(this);
  readonly #subscribers = new Subscribers();
  readonly #slots = new Map<Slot<unknown>, unknown>();
  readonly #workspace: WorkspaceStore = new WorkspaceStore(this.#store, this.#subscribers, {
    hint: () => this.#toolRunner.state.hint,
    workspaceChanged: (before, losesSelected) => this.#followWorkspace(before, losesSelected),
  });
  readonly #writePath = new WritePath(this, this.#store, this.#subscribers, (detail) =>
    this.#followOverlay(detail),
  );
  readonly history = this.#writePath.history;
  readonly #extensionRunner = new ExtensionRunner(this, this.#extensions, {
    act: (action) => this.#act(action),
    switchedOff: (extension) => this.#extensionsChanged([extension]),
  });
  readonly #toolRunner = new ToolRunner(this, () => this.#publishToolState());
  #toolPreview: readonly NewChange[] | undefined;
  #toolSummary: string | undefined;

  constructor() {
    this.state = this.#workspace.state;
    this.snapper = new SnapperCore(this);
  }

  get preview(): Preview {
    return this.#workspace.preview;
  }

  get cursor(): string | undefined {
    return this.#toolRunner.state.cursor;
  }

  get toolState(): ToolState {
    return this.#toolRunner.state;
  }

  get pointer(): Position | undefined {
    return this.#toolRunner.position;
  }

  apply(changes: readonly NewChange[], options: ApplyOptions = {}): readonly Change[] | null {
    return this.#writePath.apply(changes, options);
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

  stepHistory(direction: 'undo' | 'redo', forget = false): void {
    this.#writePath.stepHistory(direction, forget);
  }

  #followOverlay(detail: ChangeDetail): void {
    this.#workspace.overlayChanged(detail);
    if (detail.origin === 'undo' || detail.origin === 'redo') this.#cancelGesture();
  }

  guard(allows: (detail: ChangeDetail) => boolean): () => void {
    this.#writePath.guards.add(allows);
    return () => void this.#writePath.guards.delete(allows);
  }

  set(values: Partial<Workspace>): void {
    const notices = noticesOf(this);
    const changesTool = (values.tool ?? this.state.tool) !== this.state.tool;
    const movesOn = changesTool || notices.isInAction;
    this.#act(() => {
      const { leave } = this.#toolRunner.state;
      if (leave && changesTool && !this.#toolRunner.isHandling) this.#toolRunner.advance(leave);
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
    const {
      selection,
      viewOptions: { time, course },
    } = this.state;
    const isElsewhere = time !== before.viewOptions.time || course !== before.viewOptions.course;
    if (selection !== before.selection || isElsewhere) this.history.closeGroup();
    if (this.state.tool !== before.tool) this.#toolRunner.restart();
    else this.#toolRunner.refresh();
    if (losesSelected) this.#cancelGesture();
  }

  /** A gesture must not go on with graphics that are gone, nor after an undo of what it started from. */
  #cancelGesture(): void {
    if (this.#toolRunner.state.busy && !this.#toolRunner.isHandling) this.#toolRunner.restart();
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
      this.#toolRunner.refresh();
    });
  }

  beforeCommit(listener: (detail: ChangeDetail) => void): void {
    this.#writePath.listeners.push(listener);
  }

  clearHistory(): void {
    this.history.clear();
  }

  can(id: string, args?: unknown): boolean {
    return this.#extensionRunner.can(id, args);
  }

  run(id: string, args?: unknown): boolean | Promise<boolean> {
    return this.#extensionRunner.run(id, args);
  }

  callExtension<Result>(extension: Extension, call: () => Result): Result | undefined {
    return this.#extensionRunner.call(extension, call);
  }

  queryExtension<Result>(extension: Extension, call: () => Result): Result | undefined {
    return this.#extensionRunner.query(extension, call);
  }

  report(
    summary: Problem,
    notice: Partial<Notice> = noticesOf(this).isInAction ? UNTIL_NEXT_ACTION : {},
  ): void {
    this.set({ notice: { severity: 'error', summary, details: [], ...notice } });
    this.#subscribers.notify({ type: 'error', problem: summary });
  }

  subscribe(listener: (update: EditorUpdate) => void): () => void {
    return this.#subscribers.add(
      (update) => update.type !== 'shown' && update.type !== 'present' && listener(update),
    );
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
      if (this.#extensions.get('tool', tool)) this.#toolRunner.restart();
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

  keepOpen(ids: readonly string[]): void {
    this.#subscribers.batch(() => this.#workspace.keepOpen(ids));
  }

  rollUpAnew(): void {
    this.#subscribers.batch(() => this.#workspace.rollUp('reset'));
  }

  input(input: Input, view: MapView): boolean {
    if (input.type === 'down') this.prefer(view);
    if (input.type === 'down' && isEditing(this.state)) bringTimeToRest(this);
    return this.#act(() => {
      const isTaken = this.#toolRunner.input(input, view);
      if (isTaken && input.type === 'up') noticesOf(this).movedOn();
      return isTaken;
    });
  }

  advance(handle: (state: ToolState) => NextState): void {
    this.#act(() => this.#toolRunner.advance(handle));
  }

  restartTool(): void {
    this.advance(() => 'start');
  }

  key(key: string): boolean {
    return this.#act(() => {
      const isTaken = this.#toolRunner.key(key);
      if (isTaken) noticesOf(this).movedOn();
      return isTaken;
    });
  }

  menuAt(input: Input, view: MapView): MenuRequest | undefined {
    return this.#toolRunner.menu(input, view);
  }

  feedback(view: MapView): readonly Marker[] {
    return [
      ...this.readSlot(decorations).flatMap((decoration) => decoration(view)),
      ...this.#toolRunner.feedback(view),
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
    const { preview, hint, busy, undo, finish } = this.#toolRunner.state;
    if (preview === this.#toolPreview) this.redraw();
    else this.showPreview(preview ?? []);
    this.#toolPreview = preview;
    // These decide what the status line says and which commands are enabled.
    const summary = JSON.stringify([hint?.message, busy, !undo, !finish]);
    if (summary !== this.#toolSummary) this.#subscribers.notify({ type: 'workspace' });
    this.#toolSummary = summary;
  }
}
