import type { Pixel } from '../../editor/map-view.js';
import { grown, holds, meets, union, type Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { Unit } from '../../model/graphic.js';
import type { Instruction } from '../../symbols/draw-instructions.js';
import { directionOf } from '../../symbols/label-fields.js';
import { directionArrow, placeLabels, type PlacedLabel } from '../../symbols/label-layout.js';
import { symbolDrawing, type SymbolDrawing } from '../../symbols/symbol-drawing.js';
import { hasAttachments, leaderOf, type Leader } from '../../tactical/unit-parameters.js';
import { scratchContext } from '../paint/canvas.js';
import { HALO_WIDTH } from '../paint/figure.js';
import { pathOf } from '../paint/instructions.js';
import { arrowExtent, paintInInk } from '../paint/symbol.js';
import type { MapPoint, MapProjection } from '../projection.js';
import type { Scene } from '../scene.js';
import { FigureMark } from './figure-mark.js';
import { inkOf, type LabelPen } from './label-pen.js';
import { DIRECT, MISS, NEAR, type Hit, type Mark } from './mark.js';
import type { SpriteCache } from './sprite-cache.js';
import type { Sprite } from './sprite.js';
import type { Survey } from './survey.js';

/** Labels of symbols smaller than this many pixels would be only a smudge. */
const SMALLEST_LABELLED = 8;

/** Where a unit goes that is off the map or very far from the view. Small whole numbers take no memory of their own. */
const FAR = 2 ** 24;
const wholePixel = (pixel: number): number => Math.round(clamp(pixel, -FAR, FAR)) | 0;

export class UnitMark implements Mark {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** The anchor, in whole device pixels. */
  #x = 0;
  #y = 0;
  readonly #drawing: SymbolDrawing;
  readonly #labels: readonly PlacedLabel[];
  readonly #direction: number | undefined;
  /** Around the labels and the arrow, in symbol units. */
  readonly #trimmings: Extent | undefined;
  readonly #leader: Leader | undefined;
  /** Its range rings and leader line. */
  readonly #attachments: FigureMark | undefined;
  #projection: MapProjection | undefined;
  #point: MapPoint | undefined;
  #sprites: SpriteCache | undefined;
  #sprite!: Sprite;
  /** The same in device pixels from the anchor, unless the symbol is too small to have any. */
  #trimmingsBox: Extent | undefined;
  /** A bit for each label that is crowded out. */
  #thinned = 0;
  #arrow: { readonly degrees: number; readonly instructions: readonly Instruction[] } | undefined;
  #showsSprite = false;
  #showsTrimmings = false;

  constructor(
    readonly graphic: Unit,
    readonly highlighted: boolean,
  ) {
    this.#drawing = symbolDrawing(graphic.sidc, graphic.labels);
    this.#labels = placeLabels(this.#drawing, graphic.labels);
    this.#direction = directionOf(graphic.labels);
    let trimmings = this.#direction === undefined ? undefined : arrowExtent(this.#drawing);
    for (const label of this.#labels) trimmings = trimmings ? union(trimmings, inkOf(label)) : inkOf(label);
    this.#trimmings = trimmings;
    this.#leader = leaderOf(graphic);
    this.#attachments = hasAttachments(graphic) ? new FigureMark(graphic, false) : undefined;
  }

  get labelsBox(): Extent | undefined {
    const box = this.#trimmingsBox;
    return box && [this.#x + box[0], this.#y + box[1], this.#x + box[2], this.#y + box[3]];
  }

  layOut(scene: Scene, sprites: SpriteCache): void {
    const { frame, symbolSize } = scene;
    if (this.#projection !== frame.projection) {
      this.#projection = frame.projection;
      this.#point = frame.projection.forward(this.graphic.geometry.coordinates);
    }
    if (this.#sprites !== sprites) this.#takeSprite(sprites);
    const point = this.#point;
    const { box } = this.#sprite;
    const rest = this.#trimmingsBox ?? box;
    const right = this.#leader ? this.#leader[0] * symbolSize : 0;
    const down = this.#leader ? this.#leader[1] * symbolSize : 0;
    const x = (this.#x = point ? wholePixel((frame.pixelX(point[0]) + right) * frame.ratio) : FAR);
    const y = (this.#y = point ? wholePixel((frame.pixelY(point[1]) + down) * frame.ratio) : FAR);
    this.left = x + Math.min(box[0], rest[0]);
    this.top = y + Math.min(box[1], rest[1]);
    this.right = x + Math.max(box[2], rest[2]);
    this.bottom = y + Math.max(box[3], rest[3]);
    this.#thinned = 0;
    if (this.#attachments) this.#include(this.#attachments, scene);
  }

  #include(attachments: FigureMark, scene: Scene): void {
    attachments.layOut(scene);
    if (!(attachments.left <= attachments.right)) return;
    this.left = Math.min(this.left, wholePixel(attachments.left - 1));
    this.top = Math.min(this.top, wholePixel(attachments.top - 1));
    this.right = Math.max(this.right, wholePixel(attachments.right + 1));
    this.bottom = Math.max(this.bottom, wholePixel(attachments.bottom + 1));
  }

  #takeSprite(sprites: SpriteCache): void {
    const { ratio } = sprites;
    this.#sprites = sprites;
    const { pose } = (this.#sprite = sprites.get(this.#drawing, this.graphic.style, this.highlighted));
    const trimmings = 100 * pose.scale >= SMALLEST_LABELLED * ratio ? this.#trimmings : undefined;
    this.#trimmingsBox = trimmings && pose.pixelsAround(trimmings, HALO_WIDTH * ratio);
  }

  cull(survey: Survey, isOpaque: boolean): boolean {
    const x = this.#x;
    const y = this.#y;
    const { frames } = survey;
    const rest = this.#trimmingsBox;
    this.#showsSprite = !this.#sprite.isHidden(frames, x, y);
    this.#showsTrimmings =
      rest !== undefined && !frames.hides(x + rest[0], y + rest[1], x + rest[2], y + rest[3]);
    if (this.#showsTrimmings && survey.judged) this.#thin(survey, survey.judged);
    if (this.#showsTrimmings && this.#sprite.pose.degrees !== 0)
      this.#showsTrimmings = !frames.hidesAll(this.#turnedTrimmings(), x, y);
    if (this.#showsSprite && isOpaque) this.#sprite.cover(frames, x, y);
    return this.#showsSprite || this.#showsTrimmings || this.#attachments !== undefined;
  }

  #turnedTrimmings(): Extent[] {
    return this.#sprite.pose.pixelsAroundTiles(this.#trimmings!, HALO_WIDTH * this.#sprites!.ratio, 4, 1);
  }

  #thin(survey: Survey, judged: Extent): void {
    const { pose } = this.#sprite;
    const labelsBox = this.labelsBox!;
    const boxes = this.#labels.map((label) => pose.pixelsAround(inkOf(label), 0, this.#x, this.#y));
    if (!this.highlighted && meets(labelsBox, judged)) {
      const thinned = boxes.reduce((bits, box, index) => bits | (+survey.crowds(box) << index), 0);
      if (thinned !== this.#thinned) survey.revise(labelsBox);
      this.#thinned = thinned;
    }
    for (const box of boxes) survey.claim(box);
  }

  paint(pen: LabelPen, scene: Scene): void {
    this.#attachments?.paint(pen, scene);
    if (this.#showsSprite) this.#sprite.paint(pen.context, this.#x, this.#y);
    if (!this.#showsTrimmings) return;
    this.#labels.forEach((label, index) => {
      if ((this.#thinned & (1 << index)) === 0) pen.write(label, this.#sprite.pose, this.#x, this.#y);
    });
    if (this.#direction !== undefined) this.#paintArrow(pen.context, scene, this.#direction);
  }

  /** The arrow keeps its true bearing however the symbol is turned. */
  #paintArrow(context: CanvasRenderingContext2D, { frame, palette }: Scene, bearing: number): void {
    const { pose } = this.#sprite;
    const degrees = Math.round(frame.screenAngle(this.graphic.geometry.coordinates, bearing) - pose.degrees);
    if (this.#arrow?.degrees !== degrees)
      this.#arrow = { degrees, instructions: directionArrow(this.#drawing, degrees) };
    context.save();
    pose.applyTo(context, this.#x, this.#y);
    paintInInk(context, this.#arrow.instructions, palette.ink);
    context.restore();
  }

  hit([pixelX, pixelY]: Pixel, tolerance: number, { frame: { ratio } }: Scene): Hit {
    const { pose } = this.#sprite;
    const { frame, extent, anchor } = this.#drawing;
    const [x, y] = pose.symbolPointAt(pixelX * ratio - this.#x, pixelY * ratio - this.#y);
    const reach = (tolerance * ratio) / pose.scale;
    const isInBox = holds(frame ? grown(frame.extent, 1) : extent, x, y);
    if (isInBox && (!frame || scratchContext().isPointInPath(pathOf(frame.outline), x, y))) return DIRECT;
    const [left, top, right, bottom] = frame?.extent ?? extent;
    // Beside the frame there are the marks above it and, of a headquarters, the staff.
    const body: Extent = [left, Math.min(top, extent[1]), right, bottom];
    const staff: Extent = [anchor[0], top, anchor[0], anchor[1]];
    const isNear = holds(grown(body, reach), x, y) || holds(grown(staff, reach), x, y);
    return isNear || this.#attachments?.hit([pixelX, pixelY], tolerance) ? NEAR : MISS;
  }
}
