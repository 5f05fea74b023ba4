import { lazy } from '../../async/lazy.js';
import { checkPosition } from '../../geometry/checks.js';
import type { Position } from '../../geometry/position.js';
import { geometryFault, type Geometry } from '../../model/geometry.js';
import type { GraphicShape } from '../../model/kind-definition.js';
import { ProblemError, problemOf } from '../../problems/problem.js';
import { checkShapes, unknownToken } from '../../snap/tokens.js';
import type { Editor } from '../editor.js';
import type { Marker } from '../feedback.js';
import type { MapView, Pixel } from '../map-view.js';
import type { EditorSnapper, SnapAgent, SnapHit } from '../snapping.js';
import type { EditorUpdate } from '../state.js';
import type { SnapOptions } from '../tool.js';
import { agentOfLayer, GRID_AGENT, isSnappable, withAgentsAt, firstIndexAgentPlace } from './agent-list.js';
import { setSnapping } from './commands.js';
import type { SnapEngine } from './engine.js';

/** What was added under one token. Shapes that are the same objects as before are not indexed again. */
export interface ShapeSet {
  readonly name: string;
  readonly layer: string | undefined;
  readonly shapes: readonly GraphicShape[];
}

/** The height of the ground at a place, or NaN. */
export type Surface = (position: Position) => number;

const failure = (cause: string): ProblemError =>
  new ProblemError('snapping-not-loaded', `Snapping could not be loaded: ${cause}`, { cause });
const engineCode = lazy(() => import('./engine.js'), failure);
const gridCode = lazy(() => import('./grid-agent.js'), failure);

export async function loadSnapping({ grid = false } = {}): Promise<void> {
  await Promise.all([engineCode.load(), grid && gridCode.load()]);
}

function checkedShapes(geometries: readonly Geometry[], name: string): GraphicShape[] {
  checkShapes(geometries, name);
  return geometries.map((geometry, index) => {
    const fault = geometryFault(geometry);
    if (!fault) return { kind: 'shape', geometry };
    throw new ProblemError('invalid-geometry', `Shape ${index} is wrong: ${fault}.`, { index, fault });
  });
}

/** One editor's snapping. It is small; the engine that does the searching arrives when it is first wanted. */
export class SnapperCore implements EditorSnapper {
  /** Set while the user holds Space. */
  isSuspended = false;
  /** The text of a tip. A map supplies it, from its phrases. */
  describe: ((hit: SnapHit) => string) | undefined;
  readonly #shapeSets = new Map<number, ShapeSet>();
  readonly #surfaces = new Set<Surface>();
  readonly #pending = new Set<Promise<unknown>>();
  #engine: SnapEngine | undefined;
  #hostAgents: readonly SnapAgent[] = [];
  #lastToken = 0;
  #hasFailed = false;

  constructor(private readonly editor: Editor) {
    editor.subscribe((update) => this.#follow(update));
    editor.state.shown.subscribe((changes) => this.#engine?.follow(changes));
  }

  addShapes(geometries: readonly Geometry[], name = '', { layer }: { readonly layer?: string } = {}): number {
    this.#putShapeSet(this.#lastToken + 1, { name, layer, shapes: checkedShapes(geometries, name) });
    return (this.#lastToken += 1);
  }

  updateShapes(token: number, geometries: readonly Geometry[]): void {
    this.updateCheckedShapes(token, checkedShapes(geometries, ''));
  }

  /** For what has been checked already, such as the graphics of a reference layer. */
  updateCheckedShapes(token: number, shapes: readonly GraphicShape[]): void {
    const before = this.#shapeSets.get(token);
    if (!before) throw unknownToken(token);
    this.#putShapeSet(token, { ...before, shapes });
  }

  removeShapes(token: number): void {
    this.updateCheckedShapes(token, []);
    this.#shapeSets.delete(token);
  }

  /** Gives new vertices their Z where no snap does, until the returned function is called. */
  addSurface(surface: Surface): () => void {
    this.#surfaces.add(surface);
    return () => void this.#surfaces.delete(surface);
  }

  /** Makes `ready` wait for work that will add shapes. */
  waitFor(work: Promise<unknown>): void {
    const settled = work.finally(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  }

  async ready(): Promise<void> {
    while (this.#pending.size > 0) await Promise.all(this.#pending);
    await loadSnapping({ grid: this.#usesGrid });
    this.#engineIfLoaded();
  }

  async fullSnap(
    position: Position,
    { sketch = [], except = [] }: Parameters<EditorSnapper['fullSnap']>[1] = {},
  ): Promise<SnapHit | null> {
    [position, ...sketch].forEach(checkPosition);
    await this.ready();
    const [view] = this.editor.cameras;
    if (!view && this.editor.state.snapping.unit === 'pixels') {
      throw new ProblemError('no-map', 'A tolerance in pixels needs a map. Set the unit to metres.');
    }
    const pixel = view?.toPixel(position);
    return this.#find(position, { pixel, sketch, except: new Set(except) }, view, true) ?? null;
  }

  /** Where a tool's pointer ends up, and what to show for it. */
  snap(
    position: Position,
    options: SnapOptions & { readonly pixel: Pixel },
    view: MapView,
  ): { position: Position; feedback: Marker[] } {
    const hit = this.isSuspended ? undefined : this.#find(position, options, view, false);
    const place = hit?.position ?? position;
    // What is being moved has a Z of its own, which only a snap may replace.
    const z = place[2] ?? (options.except?.size ? undefined : this.#zAt(place));
    return {
      position: z === undefined ? place : [place[0], place[1], z],
      feedback: hit ? this.#markersOf(hit) : [],
    };
  }

  get #usesGrid(): boolean {
    return this.editor.state.snapping.agents.includes(GRID_AGENT);
  }

  #find(
    position: Position,
    options: SnapOptions,
    view: MapView | undefined,
    full: boolean,
  ): SnapHit | undefined {
    if (!this.editor.state.snapping.enabled) return undefined;
    const { pixel, sketch, except } = options;
    const query = {
      pixel,
      sketch,
      except,
      view,
      full,
      hostAgents: this.#hostAgents,
      grid: gridCode.value?.gridAgent,
    };
    return this.#engineIfLoaded()?.snap(position, query);
  }

  #zAt(position: Position): number | undefined {
    const heights = [...this.#surfaces].map((surface) => surface(position));
    return heights.findLast(Number.isFinite) ?? this.editor.state.snapping.currentZ ?? undefined;
  }

  #markersOf(hit: SnapHit): Marker[] {
    const { position, type, guide } = hit;
    const text = this.editor.state.snapping.tips && this.describe?.(hit);
    const markers: Marker[] = guide ? [{ type: 'guide', path: guide }] : [];
    markers.push({ type: 'snap', position, snapType: type, hasZ: position.length > 2 });
    return text ? [...markers, { type: 'tip', position, text }] : markers;
  }

  #putShapeSet(token: number, shapes: ShapeSet): void {
    this.#shapeSets.set(token, shapes);
    this.#engine?.putShapes(token, shapes);
  }

  /** The engine, if it has arrived. Whatever has not is requested. */
  #engineIfLoaded(): SnapEngine | undefined {
    if (!this.#hasFailed && (!engineCode.value || (this.#usesGrid && !gridCode.value))) {
      this.ready().catch((error: unknown) => this.#reportLoadFailure(error));
    }
    return (this.#engine ??=
      engineCode.value && new engineCode.value.SnapEngine(this.editor, this.#shapeSets));
  }

  #reportLoadFailure(error: unknown): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    this.editor.report(problemOf(error));
  }

  #follow(update: EditorUpdate): void {
    const { snapping, tool } = this.editor.state;
    if (update.type === 'change') {
      const layers = update.changes.flatMap((change) => (change.type === 'add-layer' ? [change.layer] : []));
      const agents = snapping.by === 'layer' ? layers.filter(isSnappable).map(agentOfLayer).reverse() : [];
      this.#addAgents(agents, firstIndexAgentPlace(snapping.agents));
    } else if (update.type === 'workspace' || update.type === 'tool') {
      this.#followExtensions();
      // Those who only look never pay for the index.
      if (snapping.enabled && tool !== 'navigate') this.#engineIfLoaded();
    }
  }

  /** A host's agent joins the end of the list when it is added to the editor, and leaves with it. */
  #followExtensions(): void {
    const before = this.#hostAgents.map(({ id }) => id);
    this.#hostAgents = this.editor.extensions('snap-agent');
    const now = this.#hostAgents.map(({ id }) => id);
    for (const id of before.filter((known) => !now.includes(known))) {
      setSnapping(this.editor, { agents: this.editor.state.snapping.agents.filter((other) => other !== id) });
    }
    this.#addAgents(
      now.filter((id) => !before.includes(id)),
      Infinity,
    );
  }

  #addAgents(ids: readonly string[], index: number): void {
    const { agents } = this.editor.state.snapping;
    const absent = ids.filter((id) => !agents.includes(id));
    if (absent.length > 0) setSnapping(this.editor, { agents: withAgentsAt(agents, absent, index) });
  }
}
