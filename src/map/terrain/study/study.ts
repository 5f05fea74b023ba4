import type { Editor } from '../../../editor/editor.js';
import type { Position } from '../../../geometry/position.js';
import type { Path } from '../../../model/geometry.js';
import type { Graphic } from '../../../model/graphic.js';
import { outlineOf } from '../../../model/outline.js';
import { problem } from '../../../problems/problem.js';
import type { SightOptions } from '../../../terrain/analysis/sight.js';
import { inBackground } from '../background.js';
import type { Ground } from '../ground/ground.js';
import { failureOf } from '../terrain-model.js';
import type { Terrains } from '../terrains.js';
import type { Viewshed } from '../worker/find-viewshed.js';
import { Section, type Sight } from './section.js';

export interface SightSettings extends Required<SightOptions> {
  /** How far a viewshed reaches, in metres. */
  readonly range: number;
}

/** A profile along places or along a graphic, which it then follows; or the line from an observer to a target. */
export type StudyLine =
  | { readonly type: 'profile' | 'sight'; readonly path: Path }
  | { readonly type: 'graphic'; readonly id: string };

/** A graphic's first line, or the outline of its first area. */
export function lineOfGraphic(graphic: Graphic | undefined): Path | undefined {
  const outline = graphic && outlineOf(graphic);
  return outline?.lines[0] ?? outline?.areas[0]?.[0];
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);

/**
 * What one person is asking of the ground: one line and one viewpoint. Like a measurement it is neither saved
 * nor undone. Its answers are worked out again whenever the question or the ground changes.
 */
export class Study {
  settings: SightSettings = {
    observerHeight: 2,
    targetHeight: 2,
    curvature: true,
    refraction: 0.13,
    range: 10_000,
  };
  line: StudyLine | undefined;
  viewpoint: Position | undefined;
  /** The distance along the line that the chart and the maps both point at. */
  cursor: number | undefined;

  section: Section | undefined;
  sight: Sight | undefined;
  viewshed: { readonly ground: Ground; readonly cells: Viewshed } | undefined;

  #lineAsked: readonly unknown[] = [];
  #viewAsked: readonly unknown[] = [];
  #looking: { readonly controller: AbortController; readonly done: Promise<void> } | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly terrains: Terrains,
  ) {}

  set(values: Partial<Pick<Study, 'settings' | 'line' | 'viewpoint' | 'cursor'>>): void {
    Object.assign(this, values);
    this.terrains.changed();
  }

  /** On the topmost terrain that the line touches. */
  sectionAlong(path: Path): Section | undefined {
    for (const { ground } of this.terrains.shown) {
      const section = Section.along(ground, path);
      if (section) return section;
    }
    return undefined;
  }

  /** On the topmost terrain that has both ends. */
  sightAlong(path: Path): { section: Section; sight: Sight } | undefined {
    for (const { ground } of this.terrains.shown) {
      const section = Section.along(ground, path);
      const sight = section?.sight(this.settings);
      if (section && sight) return { section, sight };
    }
    return undefined;
  }

  follow(): void {
    this.#followLine();
    this.#followViewpoint();
  }

  async settled(): Promise<void> {
    for (let looking; looking !== this.#looking;) await (looking = this.#looking)?.done;
  }

  #followLine(): void {
    const { line } = this;
    const path =
      line?.type === 'graphic' ? lineOfGraphic(this.editor.state.graphics.get(line.id)) : line?.path;
    const asked = path ? [line, path, this.settings, ...this.terrains.shown.map(({ ground }) => ground)] : [];
    if (isSame(asked, this.#lineAsked)) return;
    this.#lineAsked = asked;
    const seen = path && line?.type === 'sight' ? this.sightAlong(path) : undefined;
    this.section = line?.type === 'sight' ? seen?.section : path && this.sectionAlong(path);
    this.sight = seen?.sight;
    this.cursor = undefined;
  }

  #followViewpoint(): void {
    const { viewpoint } = this;
    const ground = viewpoint && this.terrains.groundAt(viewpoint);
    const asked = ground ? [ground, viewpoint, this.settings] : [];
    if (isSame(asked, this.#viewAsked)) return;
    this.#viewAsked = asked;
    const earlier = this.#looking;
    const controller = new AbortController();
    this.#looking = ground && { controller, done: this.#look(ground, viewpoint, controller) };
    earlier?.controller.abort();
    if (!ground) this.viewshed = undefined;
  }

  async #look(ground: Ground, viewpoint: Position, controller: AbortController): Promise<void> {
    const request = { ...this.settings, relief: ground.relief.data, observer: ground.toPlane(viewpoint)! };
    try {
      const description = problem('terrain-looking', 'Working out what can be seen…');
      const cells = await inBackground(this.editor, description, controller, (workshop, onProgress) =>
        workshop.run('findViewshed', request, onProgress),
      );
      this.viewshed = { ground, cells };
    } catch (error) {
      if (this.#looking?.controller !== controller) return;
      if (!controller.signal.aborted) this.editor.report(failureOf(error, 'The viewshed'));
      this.viewpoint = undefined;
    }
    this.terrains.changed();
  }
}
