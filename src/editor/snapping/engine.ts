import type { Position } from '../../geometry/position.js';
import { norm } from '../../geometry/vector.js';
import { graphicIdOf, type Change } from '../../model/change.js';
import { positionFault } from '../../model/geometry.js';
import type { GraphicShape } from '../../model/kind-definition.js';
import type { Layer } from '../../model/overlay.js';
import { geodesicSpace } from '../../snap/geodesic-space.js';
import type { SnapRules } from '../../snap/nearest.js';
import type { Neighbourhood } from '../../snap/neighbourhood.js';
import { SnapIndex } from '../../snap/snap-index.js';
import { snapTypes, type SnapType } from '../../snap/snap-types.js';
import type { Probe } from '../../snap/space.js';
import type { SnapPart } from '../../snap/snap-part.js';
import { Backlog } from '../../async/backlog.js';
import type { Editor } from '../editor.js';
import type { MapView } from '../map-view.js';
import type { SnapAgent, SnapHit, SnapSettings } from '../snapping.js';
import type { SnapOptions } from '../tool.js';
import { GRID_AGENT, isIndexAgent, isSnapType, layerOfAgent, snappingOf } from './agent-list.js';
import { probeAt, type BuiltInAgent } from './probe.js';
import { sketchAgents } from './sketch-agents.js';
import type { ShapeSet } from './snapper-core.js';
import { snapPartsAsDrawn, snapPartsOf } from './snap-parts.js';

/** A graphic, or a set of shapes. */
interface Owner {
  readonly id?: string;
  readonly layer: string | undefined;
  readonly name?: string;
}

interface Query extends SnapOptions {
  readonly view: MapView | undefined;
  readonly full: boolean;
  readonly hostAgents: readonly SnapAgent[];
  /** Undefined until it has been loaded. */
  readonly grid: BuiltInAgent | undefined;
}

const builtIns = new Map<string, BuiltInAgent>(Object.entries(sketchAgents));

/** Changes to any other field, such as those that typing a label makes, leave the index alone. */
const movesGraphic = (change: Change): boolean =>
  change.type !== 'update' ||
  ['geometry', 'kind', 'layer', 'parameters', 'sidc'].some((field) => field in change.fields);

/** How high each layer that takes part lies. Shapes of no layer lie below them all. */
type Ranks = ReadonlyMap<string | undefined, number>;

function ranksOf(layers: readonly Layer[], settings: SnapSettings): Ranks {
  const open = layers.filter(({ id }) => !snappingOf(settings, id).excluded);
  return new Map([undefined, ...open.map(({ id }) => id)].map((id, rank) => [id, rank]));
}

function rulesOf(ranks: Ranks, settings: SnapSettings, { except, sketch }: Query): SnapRules<Owner> {
  const { currentZ, zTolerance } = settings;
  return {
    admits: ({ id, layer }) => ranks.has(layer) && !(id !== undefined && except?.has(id)),
    rankOf: ({ layer }) => ranks.get(layer)!,
    givesZ: ({ layer }) => layer === undefined || snappingOf(settings, layer).z === true,
    zRange:
      currentZ === null || zTolerance === null ? undefined : [currentZ - zTolerance, currentZ + zTolerance],
    previous: sketch?.at(-1),
  };
}

/** Keeps an index of an editor's graphics and shapes, and asks the agents in turn. */
export class SnapEngine {
  /** A graphic is filed under its id, and a shape under itself. */
  readonly #index = new SnapIndex<string | GraphicShape, Owner>(geodesicSpace);
  readonly #shapes = new Map<number, ReadonlySet<GraphicShape>>();
  readonly #backlog = new Backlog((ids) => this.#putGraphics(ids));
  readonly #movedByTime = new Set<string>();
  #moment = -Infinity;
  #ranked: { layers: readonly Layer[]; settings: SnapSettings; ranks: Ranks } | undefined;

  constructor(
    private readonly editor: Editor,
    shapeSets: ReadonlyMap<number, ShapeSet>,
  ) {
    this.#backlog.add(Array.from(editor.state.shown.graphics, ({ id }) => id));
    for (const [token, set] of shapeSets) this.putShapes(token, set);
  }

  follow(changes: readonly Change[]): void {
    const ids = changes
      .filter(movesGraphic)
      .map(graphicIdOf)
      .filter((id) => id !== undefined);
    const { moment } = this.editor.state.present;
    // Nobody snaps while time plays or is scrubbed, so the index catches up with that when it is next asked.
    if (moment === this.#moment) this.#backlog.add(ids);
    else for (const id of ids) this.#movedByTime.add(id);
    this.#moment = moment;
  }

  putShapes(token: number, { name, layer, shapes }: ShapeSet): void {
    const [before, after] = [this.#shapes.get(token), new Set(shapes)];
    const owner = { name, layer };
    const entries = new Map<GraphicShape, SnapPart<Owner>[]>();
    for (const shape of before ?? []) if (!after.has(shape)) entries.set(shape, []);
    for (const shape of after) if (!before?.has(shape)) entries.set(shape, snapPartsOf(shape, owner));
    this.#index.set(entries);
    if (after.size > 0) this.#shapes.set(token, after);
    else this.#shapes.delete(token);
  }

  snap(position: Position, query: Query): SnapHit | undefined {
    if (this.#movedByTime.size > 0) this.#backlog.add([...this.#movedByTime]);
    this.#movedByTime.clear();
    this.#backlog.finish();
    const settings = this.editor.state.snapping;
    const { view, hostAgents, sketch = [] } = query;
    const probe = probeAt(position, settings, view, query.pixel);

    let neighbourhood: Neighbourhood<Owner> | undefined;
    const ask = (id: string): SnapHit | undefined => {
      const hostAgent = hostAgents.find((agent) => agent.id === id);
      if (hostAgent)
        return this.editor.callExtension(hostAgent, () => this.#askHost(hostAgent, probe, query));
      if (isIndexAgent(id)) {
        neighbourhood ??= this.#index.around(probe, rulesOf(this.#ranks, settings, query), query.full);
        return this.#search(neighbourhood, id);
      }
      const found = (id === GRID_AGENT ? query.grid : builtIns.get(id))?.({ probe, sketch, settings, view });
      return found && { position: found.position, type: id, ...(found.guide && { guide: found.guide }) };
    };
    for (const id of settings.agents) {
      const hit = ask(id);
      if (hit) return hit;
    }
    return undefined;
  }

  get #ranks(): Ranks {
    const { shown, snapping: settings } = this.editor.state;
    const { layers } = shown;
    if (this.#ranked?.layers !== layers || this.#ranked.settings !== settings) {
      this.#ranked = { layers, settings, ranks: ranksOf(layers, settings) };
    }
    return this.#ranked.ranks;
  }

  /** A type's agent searches all layers for that type, and a layer's agent that layer for its types. */
  #search(neighbourhood: Neighbourhood<Owner>, agent: string): SnapHit | undefined {
    if (isSnapType(agent)) return this.#find(neighbourhood, agent);
    const layer = layerOfAgent(agent);
    const { types = snapTypes } = layer === undefined ? {} : snappingOf(this.editor.state.snapping, layer);
    for (const type of snapTypes) {
      const hit = types.includes(type) && this.#find(neighbourhood, type, (owner) => owner.layer === layer);
      if (hit) return hit;
    }
    return undefined;
  }

  #find(
    near: Neighbourhood<Owner>,
    type: SnapType,
    accepts?: (owner: Owner) => boolean,
  ): SnapHit | undefined {
    const found = near.find(type, accepts);
    if (!found) return undefined;
    const { position, owner } = found;
    const name = owner.name || this.editor.state.layers.find(({ id }) => id === owner.layer)?.name;
    return { position, type, name: name ?? '' };
  }

  #askHost(
    agent: SnapAgent,
    probe: Probe,
    { view, sketch = [], except = new Set() }: Query,
  ): SnapHit | undefined {
    const distanceTo = (place: Position): number => {
      const distance = norm(probe.toLocal(place));
      return Number.isNaN(distance) ? Infinity : distance;
    };
    const { state } = this.editor;
    const hit = agent.snap({ position: probe.position, sketch, except, state, view, distanceTo });
    if (!hit) return undefined;
    const fault = [hit.position, ...(hit.guide ?? [])].map(positionFault).find(Boolean);
    if (fault) throw new Error(fault);
    return distanceTo(hit.position) <= probe.tolerance ? { ...hit, type: hit.type ?? agent.id } : undefined;
  }

  #putGraphics(ids: readonly string[]): void {
    const { graphics } = this.editor.state.shown;
    const entries = new Map<string, SnapPart<Owner>[]>();
    for (const id of ids) {
      const graphic = graphics.get(id);
      entries.set(id, graphic ? snapPartsAsDrawn(graphic, { id, layer: graphic.layer }) : []);
    }
    this.#index.set(entries);
  }
}
