import type { Position } from '../../../geometry/position.js';
import type { Path } from '../../../model/geometry.js';
import type { Graphic } from '../../../model/graphic.js';
import { outlineOf } from '../../../model/outline.js';
import { problem } from '../../../problems/problem.js';
import type { SightOptions } from '../../../terrain/analysis/sight.js';
import { runInBackground } from '../jobs/background.js';
import type { Viewshed } from '../jobs/find-viewshed.js';
import type { TerrainSurface } from '../surface/terrain-surface.js';
import { problemFromFailure } from '../terrain-model.js';
import type { Terrains } from '../terrains.js';
import { CrossSection, type Sight } from './cross-section.js';

export interface SightSettings extends Required<SightOptions> {
  /** How far a viewshed reaches, in metres. */
  readonly range: number;
}

export const sightLimits = {
  observerHeight: [0, 100_000],
  targetHeight: [0, 100_000],
  refraction: [-1, 1],
  range: [1, 1_000_000],
} as const;

/** A profile along a path, a line of sight from an observer to a target, or a profile that follows a graphic. */
export type AnalysisLine =
  | { readonly type: 'profile' | 'sight'; readonly path: Path }
  | { readonly type: 'graphic'; readonly id: string };

/** A graphic's first line, or the outline of its first area. */
export function lineOfGraphic(graphic: Graphic | undefined): Path | undefined {
  const outline = graphic && outlineOf(graphic);
  return outline?.lines[0] ?? outline?.areas[0]?.[0];
}

const haveSameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);

/**
 * One person's profile or line of sight, and their viewshed. Like a measurement, it is neither saved nor undone.
 * `section`, `sight` and `viewshed` are worked out again whenever the other members or the surfaces change.
 */
export class TerrainAnalysis {
  settings: SightSettings = {
    observerHeight: 2,
    targetHeight: 2,
    curvature: true,
    refraction: 0.13,
    range: 10_000,
  };
  line: AnalysisLine | undefined;
  viewpoint: Position | undefined;
  /** The distance along the line that the chart and the maps both point at. */
  cursor: number | undefined;

  section: CrossSection | undefined;
  sight: Sight | undefined;
  viewshed: { readonly surface: TerrainSurface; readonly cells: Viewshed } | undefined;

  #lineInputs: readonly unknown[] = [];
  #viewshedInputs: readonly unknown[] = [];
  #viewshedJob: { readonly controller: AbortController; readonly done: Promise<void> } | undefined;

  constructor(private readonly terrains: Terrains) {}

  /** The first selected graphic that has a line or an outline. */
  get selectedLine(): Graphic | undefined {
    return this.terrains.editor.state.selected.find(lineOfGraphic);
  }

  set(values: Partial<Pick<TerrainAnalysis, 'settings' | 'line' | 'viewpoint'>>): void {
    Object.assign(this, values);
    this.terrains.notify();
  }

  /** The cursor moves with the pointer, so subscribers get only a `feedback` update, which most elements ignore. */
  setCursor(distance: number | undefined): void {
    this.cursor = distance;
    this.terrains.editor.redraw();
  }

  /** On the topmost terrain that the line touches. */
  sectionAlong(path: Path): CrossSection | undefined {
    for (const { surface } of this.terrains.shown) {
      const section = CrossSection.along(surface, path);
      if (section) return section;
    }
    return undefined;
  }

  /** On the topmost terrain that has both ends. */
  sightAlong(path: Path): { section: CrossSection; sight: Sight } | undefined {
    for (const { surface } of this.terrains.shown) {
      const section = CrossSection.along(surface, path);
      const sight = section?.sight(this.settings);
      if (section && sight) return { section, sight };
    }
    return undefined;
  }

  update(): void {
    this.#updateSection();
    this.#updateViewshed();
  }

  async settled(): Promise<void> {
    for (let job; job !== this.#viewshedJob;) await (job = this.#viewshedJob)?.done;
  }

  #updateSection(): void {
    const { line } = this;
    const path =
      line?.type === 'graphic'
        ? lineOfGraphic(this.terrains.editor.state.present.graphics.get(line.id))
        : line?.path;
    const inputs = path
      ? [line, path, this.settings, ...this.terrains.shown.map(({ surface }) => surface)]
      : [];
    if (haveSameItems(inputs, this.#lineInputs)) return;
    this.#lineInputs = inputs;
    const lineOfSight = path && line?.type === 'sight' ? this.sightAlong(path) : undefined;
    this.section = line?.type === 'sight' ? lineOfSight?.section : path && this.sectionAlong(path);
    this.sight = lineOfSight?.sight;
    this.cursor = undefined;
  }

  #updateViewshed(): void {
    const { viewpoint } = this;
    const surface = viewpoint && this.terrains.surfaceAt(viewpoint);
    const inputs = surface ? [surface, viewpoint, this.settings] : [];
    if (haveSameItems(inputs, this.#viewshedInputs)) return;
    this.#viewshedInputs = inputs;
    const earlier = this.#viewshedJob;
    const controller = new AbortController();
    this.#viewshedJob = surface && {
      controller,
      done: this.#computeViewshed(surface, viewpoint, controller),
    };
    earlier?.controller.abort();
    if (!surface) this.viewshed = undefined;
  }

  async #computeViewshed(
    surface: TerrainSurface,
    viewpoint: Position,
    controller: AbortController,
  ): Promise<void> {
    const request = {
      ...this.settings,
      heightField: surface.heightField.data,
      observer: surface.toPlane(viewpoint)!,
    };
    try {
      const description = problem('terrain-looking', 'Working out what can be seen…');
      const cells = await runInBackground(this.terrains, description, controller, (queue, onProgress) =>
        queue.run('findViewshed', request, onProgress),
      );
      this.viewshed = { surface, cells };
    } catch (error) {
      if (this.#viewshedJob?.controller !== controller) return;
      if (!controller.signal.aborted) this.terrains.editor.report(problemFromFailure(error, 'The viewshed'));
      this.viewpoint = undefined;
    }
    this.terrains.notify();
  }
}
