import { pointAt } from '../model/geometry.js';
import { isUnit, type Graphic } from '../model/graphic.js';
import { isInOrbat, parentIdOf, superiorsOf, withMemberIds, type Orbat } from '../model/hierarchy.js';
import { frozenJson } from '../model/json.js';
import type { Graphics } from '../model/overlay-store.js';
import { symbolSizeAt, type Overlay, type OverlaySettings } from '../model/overlay.js';
import { amplifiersOf, echelons } from '../symbols/amplifiers.js';
import { adjustmentsOf, inMapUnits, type Adjustment } from './adjustments.js';
import { passesLimit } from './crowding.js';
import { derivedValue } from './derived-values.js';
import { canRollUp, FormationSpreads, type Spread } from './formation-spreads.js';
import { KeptOpen, parentsToOpen, type BeforeEdit } from './kept-open.js';
import { OverridingStage } from './overriding-stage.js';
import { idOf, relinks, type GraphicChange, type MapScale, type Occasion, type Stage } from './stage.js';
import { formationsWith, type ViewOptions } from './view-options.js';

/** Opening sizes that no scale crosses. */
const [ALWAYS_OPEN, NEVER_OPEN] = [Infinity, -1];
/** Stands for a formation's id where the closed formations without a parent are kept apart like the members of one. */
const TOP = '';
/** More of those are left as they lie, since each edit of one compares them all. */
const MOST_AT_TOP = 32;
/** Symbols that are sized on the ground crowd alike at every zoom. They count as no larger than this, so that they do open. */
const MOST_PIXELS = 100;

/** The metres that a symbol's height covers. */
function groundSizeAt(metresPerPixel: number, settings: OverlaySettings): number {
  const most = Math.max(MOST_PIXELS, settings.symbolSize);
  return metresPerPixel * Math.min(symbolSizeAt(metresPerPixel, settings), most);
}

/** The next of the sizes, a quarter of a zoom level apart, for which a formation that is open early is laid out. */
const layoutSizeFor = (size: number): number => 2 ** (Math.ceil(4 * Math.log2(size)) / 4);

/** A formation is closed by hand, by its echelon or by crowding, and the last needs a map. */
const mayCloseFormations = (
  { rollUp = true, formations }: ViewOptions,
  scale: MapScale | undefined,
): boolean => Boolean(formations) || (rollUp === true ? scale !== undefined : Boolean(rollUp));

/** A file or a host may have stored a value of its own under `rolledUp`, which must not pass for a count of members. */
function withoutStoredCount(graphic: Graphic): Graphic {
  if (graphic.rolledUp === undefined) return graphic;
  const { rolledUp, ...others } = graphic;
  return Object.freeze(others);
}

const storesCount = (change: GraphicChange): boolean =>
  change.type !== 'remove' && (change.type === 'add' ? change.graphic : change.fields).rolledUp !== undefined;

/** Shows each closed formation as its own unit's one symbol. */
export class RollUp extends OverridingStage implements Stage {
  readonly #spreads = new FormationSpreads(this.stored, this.input.graphics);
  /** The opening size of each formation that is not inside a closed one. */
  readonly #openingSizes = new Map<string, number>();
  readonly #open = new Set<string>();
  /** Those of them that are open because somebody asked, or edited them, and not because they have room. */
  readonly #forcedOpen = new Set<string>();
  readonly #closedAtTop = new Set<string>();
  /** The formations that the next update is to keep open. */
  #requested: readonly string[] | undefined;
  readonly #keptOpen = new KeptOpen(this.stored);
  #options: ViewOptions | undefined;
  #scale: MapScale | undefined;
  #isActive = false;
  /** The metres that a symbol's height covers on the map. */
  size = 0;
  /** The formations, present and former, that the last update has decided about. Undefined while nothing is rolled up. */
  decided: ReadonlySet<string> | undefined;
  /** The formations that were opened by hand and their superiors, without which their members could not be seen. */
  #heldOpen = new Set<string>();

  constructor(input: Overlay<Graphics>, stored: Orbat) {
    super(input, stored);
    const withCounts = [...input.graphics].filter(({ rolledUp }) => rolledUp !== undefined);
    this.revise(
      [],
      withCounts.map(({ id }) => id),
    );
  }

  update(
    changes: readonly GraphicChange[],
    options: ViewOptions,
    edits: readonly GraphicChange[],
    scale: MapScale | undefined,
    occasion: Occasion | undefined,
  ): readonly GraphicChange[] {
    const [wasActive, requested] = [this.#isActive, this.#requested];
    this.#requested = undefined;
    this.#isActive = !this.stored.hierarchy.isFlat && mayCloseFormations(options, scale);
    if (!this.#isActive) {
      this.decided = undefined;
      if (!wasActive)
        return this.overrides.size > 0 || changes.some(storesCount) ? this.revise(changes, []) : changes;
      for (const kept of [this.#spreads.known, this.#openingSizes, this.#open, this.#keptOpen.limits])
        kept.clear();
      this.#forcedOpen.clear();
      this.#closedAtTop.clear();
      return this.revise(changes, [...this.overrides.keys()]);
    }
    const hasOtherRule =
      options.rollUp !== this.#options?.rollUp ||
      options.formations !== this.#options?.formations ||
      scale?.isMercator !== this.#scale?.isMercator ||
      !scale !== !this.#scale;
    const startsAnew = occasion === 'reset' || options.rollUp !== this.#options?.rollUp || !scale;
    const zoomsOut = (scale?.metresPerPixel ?? 0) > (this.#scale?.metresPerPixel ?? 0);
    [this.#options, this.#scale] = [options, scale];
    const { hierarchy } = this.stored;
    const relinked = wasActive ? edits.filter(relinks).map(idOf) : [];
    const forgotten = this.#spreads.forget(wasActive ? changes.map(idOf).concat(relinked) : []);
    const stale = wasActive ? this.#affectedBy(forgotten, relinked) : new Set(hierarchy.parentIds());
    if (!wasActive || hasOtherRule || relinked.length > 0) this.#updateHeldOpen(options, stale);
    const before = this.size;
    const metres = scale?.metresPerPixel ?? 0;
    const size = (this.size = groundSizeAt(metres, this.settings));
    if (hasOtherRule || size !== before) {
      this.#openingSizes.forEach((opening, id) => {
        if (hasOtherRule || passesLimit(before, size, opening)) stale.add(id);
      });
    }
    const hasOtherLayout = layoutSizeFor(size) !== layoutSizeFor(before);
    if (hasOtherLayout) for (const id of this.#forcedOpen) stale.add(id);
    if (scale && requested) for (const id of this.#keptOpen.keep(requested, metres)) stale.add(id);
    if (startsAnew || zoomsOut)
      for (const id of this.#keptOpen.release(startsAnew ? Infinity : metres)) stale.add(id);
    if (scale && (options.rollUp ?? true) === true && occasion && occasion !== 'reset') {
      const inSight = this.#inSight(stale, occasion === 'own-edit' ? edits : [], {
        spreadOf: (id) => (forgotten.has(id) ? forgotten.get(id) : this.#spreads.known.get(id)),
        wasRolledUp: (id) => this.overrides.get(id) === null,
      });
      for (const id of this.#keptOpen.keep(inSight, metres)) stale.add(id);
    }
    const decided = (this.decided = new Set(hasOtherLayout ? [TOP] : []));
    const affected: string[] = [];
    for (const id of stale) this.#decide(id, decided, affected);
    return this.revise(changes, wasActive ? affected : withMemberIds(this.stored, hierarchy.parentIds()));
  }

  /** From the next update on, keeps these formations open until the map zooms out. */
  keepOpen(ids: readonly string[]): void {
    this.#requested = ids;
  }

  /** None without a scale, nor while every unit is shown, which draws them as they lie. */
  adjustmentsIn(id: string): readonly Adjustment[] {
    if (id === TOP) return this.#adjustmentsAtTop();
    const opening = this.#openingSizes.get(id);
    const isForced = this.#forcedOpen.has(id);
    if (!this.#open.has(id) || (opening === ALWAYS_OPEN && !isForced)) return [];
    const groundMetres = this.#scale?.isMercator ? this.#spreads.of(id).cosine : 1;
    const size = isForced ? layoutSizeFor(this.size) * groundMetres : 0;
    return inMapUnits(this.#spreads.adjustments(id, size), groundMetres);
  }

  #adjustmentsAtTop(): readonly Adjustment[] {
    if (!this.#scale || this.#options!.rollUp === false || this.#closedAtTop.size > MOST_AT_TOP) return [];
    const spots = Array.from(this.#closedAtTop, (id) => this.#spreads.of(id));
    // On a Mercator map, symbols cover the most ground nearest to the equator.
    const groundMetres = this.#scale.isMercator ? Math.max(...spots.map(({ cosine }) => cosine)) : 1;
    return inMapUnits(
      adjustmentsOf(spots, spots, layoutSizeFor(this.size) * groundMetres, true),
      groundMetres,
    );
  }

  /** The formations that an edit must leave open. One that had no member on the map was open only in name. */
  #inSight(stale: ReadonlySet<string>, ownEdits: readonly GraphicChange[], before: BeforeEdit): string[] {
    const ids = parentsToOpen(ownEdits, this.stored, this.#spreads, before);
    for (const id of stale) {
      const spread = this.#open.has(id) && before.spreadOf(id);
      if (spread && spread.count > +(!!spread.unit && isUnit(spread.unit))) ids.push(id);
    }
    return ids;
  }

  #addWithMembers(ids: Set<string>, id: string): void {
    for (const member of this.stored.hierarchy.memberIdsOf(id)) ids.add(member);
    ids.add(id);
  }

  /** Returns the units whose place in the picture these changes may affect. */
  #affectedBy(forgotten: ReadonlyMap<string, Spread | undefined>, relinked: readonly string[]): Set<string> {
    const stale = new Set(forgotten.keys());
    for (const id of relinked) this.#addWithMembers(stale, id);
    // Sister formations are measured among each other's members, unless those are too many.
    for (const [id, old] of forgotten)
      if (this.#open.has(id) && (old?.opened?.length || this.#spreads.opened(id).length))
        this.#addWithMembers(stale, id);
    return stale;
  }

  #updateHeldOpen(options: ViewOptions, stale: Set<string>): void {
    const before = this.#heldOpen;
    const after = (this.#heldOpen = new Set(formationsWith(options, 'open')));
    for (const id of [...after]) for (const superior of superiorsOf(this.stored, id)) after.add(superior.id);
    for (const id of [...before, ...after]) if (before.has(id) !== after.has(id)) stale.add(id);
    for (const id of before) if (!after.has(id)) this.#keptOpen.limits.delete(id);
  }

  #isInsideClosed(unit: Graphic): boolean {
    const parent = parentIdOf(unit);
    return parent !== undefined && !this.#open.has(parent) && isInOrbat(this.stored.graphics.get(parent));
  }

  /** Opens or closes a formation, and goes on to its members only if that makes a difference to them. */
  #decide(id: string, decided: Set<string>, affected: string[]): void {
    affected.push(id);
    const members = this.stored.hierarchy.memberIdsOf(id);
    // Most units neither have members nor had any.
    if (members.size === 0 && !this.#openingSizes.has(id)) return;
    const unit = this.stored.graphics.get(id);
    const counts = members.size > 0 && isInOrbat(unit) && !this.#isInsideClosed(unit);
    const opening = counts ? this.#openingSizeOf(id) : NEVER_OPEN;
    if (counts) this.#openingSizes.set(id, opening);
    else this.#openingSizes.delete(id);
    decided.add(id);
    const isOpen = this.size <= opening || (opening !== NEVER_OPEN && this.#keptOpen.limits.has(id));
    if (isOpen && (this.size > opening || (opening === ALWAYS_OPEN && this.#isChosenOpen(id))))
      this.#forcedOpen.add(id);
    else this.#forcedOpen.delete(id);
    if (this.#closedAtTop.delete(id)) decided.add(TOP);
    if (counts && !isOpen && !this.stored.hierarchy.parentOf(id)) {
      this.#closedAtTop.add(id);
      decided.add(TOP);
    }
    if (isOpen === this.#open.has(id)) return;
    if (isOpen) this.#open.add(id);
    else this.#open.delete(id);
    for (const member of members) this.#decide(member, decided, affected);
  }

  #isChosenOpen(id: string): boolean {
    const { rollUp = true } = this.#options!;
    if (!this.#scale || !rollUp || !this.#spreads.of(id).hasSymbol) return false;
    return rollUp !== true || this.#heldOpen.has(id);
  }

  #openingSizeOf(id: string): number {
    const { rollUp = true, formations } = this.#options!;
    const unit = this.input.graphics.get(id);
    const { hasSymbol, count, cosine } = this.#spreads.of(id);
    const hasPlacedMembers = count > (unit?.geometry ? 1 : 0);
    if (!hasSymbol || !hasPlacedMembers) return ALWAYS_OPEN;
    if (formations?.[id]?.open === false) return NEVER_OPEN;
    if (!rollUp || this.#heldOpen.has(id)) return ALWAYS_OPEN;
    if (rollUp === true)
      return this.#scale
        ? this.#spreads.openingSize(id) / (this.#scale.isMercator ? cosine : 1)
        : ALWAYS_OPEN;
    const { echelon } = amplifiersOf(unit!.sidc!);
    return echelon && echelons.indexOf(echelon) <= echelons.indexOf(rollUp) ? NEVER_OPEN : ALWAYS_OPEN;
  }

  protected show(graphic: Graphic): Graphic | null {
    const { id, geometry } = graphic;
    if (!this.#isActive || !canRollUp(graphic)) return withoutStoredCount(graphic);
    if (this.#isInsideClosed(graphic)) return null;
    if (!this.#openingSizes.has(id) || this.#open.has(id)) return withoutStoredCount(graphic);
    const { longitude, latitude, count } = this.#spreads.of(id);
    return Object.freeze({
      ...graphic,
      geometry: geometry ?? derivedValue(frozenJson(pointAt([longitude, latitude])), null),
      rolledUp: geometry ? count - 1 : count,
    });
  }
}
