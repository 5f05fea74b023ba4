import type { Pixel } from '../editor/map-view.js';
import { expandExtent, extentsIntersect, union, type Extent } from '../geometry/extent.js';
import { byDrawOrder } from '../model/draw-order.js';
import { isUnit, type Graphic } from '../model/graphic.js';
import { DEFAULT_STANDARD } from '../symbols/standard.js';
import { FigureMark } from './marks/figure-mark.js';
import { LabelPainter } from './marks/label-painter.js';
import { MISS, type Hit, type Mark } from './marks/mark.js';
import { MarkStack } from './marks/mark-stack.js';
import { SpriteCache } from './marks/sprite-cache.js';
import { OcclusionPass } from './marks/occlusion-pass.js';
import { UnitMark } from './marks/unit-mark.js';
import { sameScene, type Scene } from './scene.js';

/** The whole pixels of a box that are on the canvas, if any are. */
function clipToCanvas(box: Extent | undefined, { frame }: Scene): Extent | undefined {
  if (!box) return undefined;
  const { width, height } = frame.canvasSize;
  const [left, top] = [Math.max(0, Math.floor(box[0])), Math.max(0, Math.floor(box[1]))];
  const [right, bottom] = [Math.min(width, Math.ceil(box[2])), Math.min(height, Math.ceil(box[3]))];
  return left < right && top < bottom ? [left, top, right, bottom] : undefined;
}

const areaOf = (box: Extent): number => (box[2] - box[0]) * (box[3] - box[1]);

/**
 * A set of graphics drawn on one canvas. It paints only what can be seen, and after an edit only the place
 * that changed.
 */
export class OverlayCanvas {
  readonly #marks = new Map<string, Mark>();
  /** The marks of the scene's layers, in draw order. */
  #stack = new MarkStack([], byDrawOrder([]));
  #added = new Set<Mark>();
  #removed: Mark[] = [];
  /** The marks that keep their place in the stack, and have another on the map. */
  #moved: Mark[] = [];
  #laidOut: Scene | undefined;
  #painted: Scene | undefined;
  #sprites: SpriteCache | undefined;
  #dirtyBox: Extent | undefined;
  #isEmpty = false;
  #visibleMarkCount = 0;

  /** Counted when the whole canvas was last painted. */
  get visibleMarkCount(): number {
    return this.#visibleMarkCount;
  }

  put(graphic: Graphic, highlighted: boolean, standard = DEFAULT_STANDARD, isTravelling = false): void {
    const old = this.#marks.get(graphic.id);
    const isOutdated =
      old instanceof UnitMark && (old.standard !== standard || old.isTravelling !== isTravelling);
    if (old?.graphic === graphic && old.highlighted === highlighted && !isOutdated) return;
    const mayMove = old instanceof UnitMark && old.highlighted === highlighted && !isOutdated;
    if (mayMove && isUnit(graphic) && old.moveTo(graphic)) return this.#noteMove(old);
    if (old) this.#queueRemoval(old);
    const mark = isUnit(graphic)
      ? new UnitMark(graphic, highlighted, standard, isTravelling)
      : new FigureMark(graphic, highlighted);
    this.#marks.set(graphic.id, mark);
    this.#added.add(mark);
  }

  remove(id: string): void {
    const mark = this.#marks.get(id);
    if (!mark) return;
    this.#marks.delete(id);
    this.#queueRemoval(mark);
  }

  /** The graphics within `tolerance` pixels, topmost first. */
  hits(pixel: Pixel, tolerance: number, scene: Scene): { graphic: Graphic; hit: Hit }[] {
    this.#layOut(scene);
    const { ratio } = scene.frame;
    const [x, y, reach] = [pixel[0] * ratio, pixel[1] * ratio, tolerance * ratio];
    const found: { graphic: Graphic; hit: Hit }[] = [];
    const [left, top, right, bottom] = expandExtent([x, y, x, y], reach);
    this.#stack.search([Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)], (mark) => {
      const hit = mark.hit(pixel, tolerance, scene);
      if (hit !== MISS) found.push({ graphic: mark.graphic, hit });
    });
    return found;
  }

  paint(context: CanvasRenderingContext2D, scene: Scene, isBlank: boolean): void {
    this.#layOut(scene);
    const { width, height } = scene.frame.canvasSize;
    const whole: Extent = [0, 0, width, height];
    const dirty = clipToCanvas(isBlank || scene !== this.#painted ? whole : this.#dirtyBox, scene);
    this.#painted = scene;
    this.#dirtyBox = undefined;
    // With nothing selected the foreground canvas is empty, and need not be wiped at each frame of a pan.
    const wasEmpty = this.#isEmpty;
    this.#isEmpty = this.#stack.size === 0;
    if (!dirty || (wasEmpty && this.#isEmpty)) return;
    if (!scene.thinsLabels) this.#paintBox(context, scene, dirty);
    else if (areaOf(dirty) > areaOf(whole) / 2) this.#paintBox(context, scene, whole, whole);
    else this.#paintBox(context, scene, this.#rethinLabels(dirty, scene));
  }

  /** For while a very large change is still arriving. It keeps the last picture, unless the view has changed. */
  paintWhileBehind(context: CanvasRenderingContext2D, scene: Scene, isBlank: boolean): void {
    if (!isBlank && sameScene({ ...scene, layers: this.#painted?.layers ?? [] }, this.#painted)) return;
    if (scene.layers === this.#painted?.layers) return this.paint(context, scene, isBlank);
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    this.#painted = undefined;
  }

  /** A map that is not painted, as in a hidden tab, must not collect moves without end. */
  #noteMove(mark: Mark): void {
    if (!this.#hasManyMoved) this.#moved.push(mark);
  }

  get #hasManyMoved(): boolean {
    return this.#moved.length > Math.max(2, this.#stack.size / 4);
  }

  #queueRemoval(mark: Mark): void {
    if (!this.#added.delete(mark)) this.#removed.push(mark);
  }

  /** Decides again which labels in the dirty box are crowded out, and extends the box over those that changed. */
  #rethinLabels(dirty: Extent, scene: Scene): Extent {
    let reach = dirty;
    this.#stack.search(dirty, ({ labelsBox }) => {
      if (labelsBox && extentsIntersect(labelsBox, dirty)) reach = union(reach, labelsBox);
    });
    const { pass } = this.#findVisible(scene, clipToCanvas(reach, scene)!, dirty);
    return clipToCanvas(union(dirty, pass.changedLabelsBox ?? dirty), scene)!;
  }

  /** `seen` holds the marks in the box that others do not cover, topmost first. */
  #findVisible(
    scene: Scene,
    box: Extent,
    thinningBox: Extent | undefined,
  ): { pass: OcclusionPass; seen: Mark[] } {
    const translucent = new Set(scene.layers.filter(({ opacity = 1 }) => opacity < 1).map(({ id }) => id));
    const pass = new OcclusionPass(box, thinningBox);
    const seen: Mark[] = [];
    const visit = (mark: Mark): void => {
      if (mark.cull(pass, translucent.size === 0 || !translucent.has(mark.graphic.layer))) seen.push(mark);
    };
    this.#stack.search(box, visit, pass.frames);
    return { pass, seen };
  }

  #paintBox(context: CanvasRenderingContext2D, scene: Scene, box: Extent, thinningBox?: Extent): void {
    const [left, top, right, bottom] = box;
    context.clearRect(left, top, right - left, bottom - top);
    context.save();
    context.beginPath();
    context.rect(left, top, right - left, bottom - top);
    context.clip();
    const opacities = new Map(scene.layers.map(({ id, opacity }) => [id, opacity]));
    const pen = new LabelPainter(context, scene, this.#sprites!.ratio);
    let alpha = 1;
    const { seen } = this.#findVisible(scene, box, thinningBox);
    const { width, height } = scene.frame.canvasSize;
    if (areaOf(box) === width * height) this.#visibleMarkCount = seen.length;
    for (const mark of seen.reverse()) {
      const opacity = opacities.get(mark.graphic.layer) ?? 1;
      if (opacity !== alpha) context.globalAlpha = alpha = opacity;
      mark.paint(pen, scene);
    }
    context.restore();
  }

  #layOut(scene: Scene): void {
    const waiting = this.#added.size + this.#removed.length;
    if (scene === this.#laidOut && waiting + this.#moved.length === 0) return;
    const hasManyMoved = this.#hasManyMoved;
    if (!this.#sprites?.isValidFor(scene)) this.#sprites = new SpriteCache(scene, this.#sprites);
    const sprites = this.#sprites;
    // A preview may put a graphic on a layer that is not in the scene.
    const layers = new Set(scene.layers.map(({ id }) => id));
    const isInScene = ({ graphic }: Mark): boolean => layers.has(graphic.layer);
    const isIncremental =
      scene.layers === this.#laidOut?.layers && waiting <= Math.max(2, this.#stack.size / 2);
    if (isIncremental) {
      const [removed, added] = [this.#removed.filter(isInScene), [...this.#added].filter(isInScene)];
      for (const mark of added) mark.layOut(scene, sprites);
      for (const mark of removed.concat(added)) this.#markDirty(mark);
      this.#stack.replace(removed, added);
      if (hasManyMoved) this.#painted = undefined;
      else for (const mark of this.#moved.filter(isInScene)) this.#layOutMoved(mark, scene, sprites);
    } else {
      this.#stack = new MarkStack([...this.#marks.values()].filter(isInScene), byDrawOrder(scene.layers));
      this.#painted = undefined;
    }
    if (!isIncremental || hasManyMoved || scene !== this.#laidOut)
      this.#stack.layOut((mark) => mark.layOut(scene, sprites));
    this.#added = new Set();
    this.#removed = [];
    this.#moved = [];
    this.#laidOut = scene;
  }

  #layOutMoved(mark: Mark, scene: Scene, sprites: SpriteCache): void {
    // It may have been removed or replaced since it moved.
    if (this.#marks.get(mark.graphic.id) !== mark) return;
    this.#markDirty(mark);
    mark.layOut(scene, sprites);
    this.#markDirty(mark);
    this.#stack.updateBox(mark);
  }

  #markDirty({ left, top, right, bottom }: Mark): void {
    if (left < right)
      this.#dirtyBox = union(this.#dirtyBox ?? [left, top, right, bottom], [left, top, right, bottom]);
  }
}
