import { difference } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Orbat } from '../model/hierarchy.js';
import { isEmpty } from '../model/json.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Layer, Overlay, OverlaySettings } from '../model/overlay.js';
import { idOf, type GraphicChange } from './stage.js';

/** The base of a stage that leaves out some graphics of its input, or shows them otherwise, and passes on the rest. */
export abstract class OverridingStage implements Overlay<Graphics> {
  readonly graphics: Graphics;
  /** By id, what is shown in place of the input's graphic. Null leaves it out. */
  protected readonly overrides = new Map<string, Graphic | null>();
  /** How many of those are null. */
  #leftOut = 0;

  constructor(
    protected readonly input: Overlay<Graphics>,
    protected readonly stored: Orbat,
  ) {
    const [all, { overrides }] = [input.graphics, this];
    const leftOut = (): number => this.#leftOut;
    function* overridden(): Generator<Graphic> {
      for (const graphic of all) {
        const override = overrides.get(graphic.id);
        if (override !== null) yield override ?? graphic;
      }
    }
    this.graphics = {
      get size() {
        return all.size - leftOut();
      },
      get(id) {
        const override = overrides.size > 0 ? overrides.get(id) : undefined;
        return override === undefined ? all.get(id) : (override ?? undefined);
      },
      [Symbol.iterator]: () => (overrides.size > 0 ? overridden() : all[Symbol.iterator]()),
    };
  }

  get layers(): readonly Layer[] {
    return this.input.layers;
  }

  get settings(): OverlaySettings {
    return this.input.settings;
  }

  /** What to show for a graphic of the input: another record, nothing (null), or the graphic itself. */
  protected abstract show(graphic: Graphic): Graphic | null;

  /**
   * Asks `show` again for the graphics that changed and for `others`, and returns the changes to the output. An id may
   * come twice, and then makes no second change.
   */
  protected revise(changes: readonly GraphicChange[], others: Iterable<string>): GraphicChange[] {
    const wasInInput = new Map<string, boolean>();
    for (const change of changes)
      if (!wasInInput.has(idOf(change))) wasInInput.set(idOf(change), change.type !== 'add');
    const passing = new Set<string>();
    const own: GraphicChange[] = [];
    const reviseOne = (id: string): void => {
      const given = this.input.graphics.get(id);
      const old = this.overrides.get(id);
      const shown = given && this.show(given);
      if (shown !== given) this.overrides.set(id, shown!);
      else if (old !== undefined) this.overrides.delete(id);
      if (shown === null) this.#leftOut += 1;
      if (old === null) this.#leftOut -= 1;
      const wasShown = old !== null && (wasInInput.get(id) ?? given !== undefined);
      if (shown && wasShown) {
        // The input's earlier record is gone, so its own changes bring the reader up to date first.
        if (!old) passing.add(id);
        const before = old ?? given;
        const fields = before !== shown && difference(before, shown);
        if (fields && !isEmpty(fields)) own.push({ type: 'update', id, fields });
      } else if (shown) own.push({ type: 'add', graphic: shown });
      else if (wasShown) own.push({ type: 'remove', id });
    };
    for (const id of wasInInput.keys()) reviseOne(id);
    for (const id of others) if (!wasInInput.has(id)) reviseOne(id);
    return changes.filter((change) => passing.has(idOf(change))).concat(own);
  }
}
