import type { Pixel } from '../../editor/map-view.js';
import { expandExtent, extentContains, extentsIntersect, union, type Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { Unit } from '../../model/graphic.js';
import type { Instruction } from '../../symbols/draw-instructions.js';
import { directionOf } from '../../symbols/label-fields.js';
import { directionArrow, placeLabels, type PlacedLabel } from '../../symbols/label-layout.js';
import { BADGE_DROP, labelsToDraw } from '../../symbols/rolled-up-drawing.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { symbolDrawing, type SymbolDrawing } from '../../symbols/symbol-drawing.js';
import { hasAttachments, leaderOf, type Leader } from '../../tactical/unit-parameters.js';
import { scratchContext } from '../paint/canvas.js';
import { HALO_WIDTH } from '../paint/figure.js';
import { pathOf } from '../paint/instructions.js';
import { arrowExtent, paintInThemeColor } from '../paint/symbol.js';
import type { MapPoint, MapProjection } from '../projection.js';
import type { Scene } from '../scene.js';
import { FigureMark } from './figure-mark.js';
import { tightLabelExtent, type LabelImage, type LabelPainter } from './label-painter.js';
import { DIRECT, MISS, NEAR, type Hit, type Mark } from './mark.js';
import type { SpriteCache } from './sprite-cache.js';
import type { Sprite } from './sprite.js';
import type { OcclusionPass } from './occlusion-pass.js';

/** Labels of symbols smaller than this many pixels would be only a smudge. */
const SMALLEST_LABELLED = 8;

/** The pixel of a unit that is off the map or very far away. It is small enough for engines to store unboxed. */
const OFF_SCREEN = 2 ** 24;
const wholePixel = (pixel: number): number => Math.round(clamp(pixel, -OFF_SCREEN, OFF_SCREEN)) | 0;

/** A unit's sprite, with its labels, direction arrow, range rings and leader line. */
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
  /** The box round the labels and the direction arrow, in symbol units. */
  readonly #labelAndArrowBounds: Extent | undefined;
  readonly #leader: Leader | undefined;
  /** Its range rings and leader line. */
  readonly #attachments: FigureMark | undefined;
  #projection: MapProjection | undefined;
  #point: MapPoint | undefined;
  #sprites: SpriteCache | undefined;
  #sprite!: Sprite;
  /** That box in device pixels from the anchor. Undefined if the symbol is too small to show them. */
  #labelAndArrowPixels: Extent | undefined;
  /** A bit for each label that is crowded out. */
  #crowdedLabelBits = 0;
  #arrow: { readonly degrees: number; readonly instructions: readonly Instruction[] } | undefined;
  /** Kept while it travels, since it is then painted at every frame. */
  #labelImages: LabelImage[] | undefined;
  #showsSprite = false;
  #showsLabelsAndArrow = false;

  constructor(
    public graphic: Unit,
    readonly highlighted: boolean,
    standard: SymbolStandard,
    readonly isTravelling = false,
  ) {
    this.#drawing = symbolDrawing(graphic.sidc, graphic.labels, standard, graphic.rolledUp);
    this.#labels = placeLabels(this.#drawing, labelsToDraw(graphic));
    this.#direction = directionOf(graphic.labels);
    let bounds = this.#direction === undefined ? undefined : arrowExtent(this.#drawing);
    for (const label of this.#labels)
      bounds = bounds ? union(bounds, tightLabelExtent(label)) : tightLabelExtent(label);
    this.#labelAndArrowBounds = bounds;
    this.#leader = leaderOf(graphic);
    this.#attachments = hasAttachments(graphic) ? new FigureMark(graphic, false) : undefined;
  }

  get standard(): SymbolStandard {
    return this.#drawing.standard;
  }

  /** Takes a record that differs in nothing but its position, and returns whether this one does. It must be laid out again. */
  moveTo(graphic: Unit): boolean {
    const old = this.graphic;
    const isAlike =
      graphic.sidc === old.sidc &&
      graphic.labels === old.labels &&
      graphic.style === old.style &&
      graphic.parameters === old.parameters &&
      graphic.rolledUp === old.rolledUp &&
      graphic.layer === old.layer &&
      graphic.order === old.order;
    if (!isAlike || this.#attachments) return false;
    this.graphic = graphic;
    this.#projection = undefined;
    return true;
  }

  get labelsBox(): Extent | undefined {
    const box = this.#labelAndArrowPixels;
    return box && [this.#x + box[0], this.#y + box[1], this.#x + box[2], this.#y + box[3]];
  }

  layOut(scene: Scene, sprites: SpriteCache): void {
    const { frame, symbolSize } = scene;
    if (this.#projection !== frame.projection) {
      this.#projection = frame.projection;
      this.#point = frame.projection.forward(this.graphic.geometry.coordinates);
    }
    if (this.#sprites !== sprites) this.#updateSprite(sprites);
    const point = this.#point;
    const { box } = this.#sprite;
    const labelBox = this.#labelAndArrowPixels ?? box;
    const right = this.#leader ? this.#leader[0] * symbolSize : 0;
    const down = this.#leader ? this.#leader[1] * symbolSize : 0;
    const x = (this.#x = point ? wholePixel((frame.pixelX(point[0]) + right) * frame.ratio) : OFF_SCREEN);
    const y = (this.#y = point ? wholePixel((frame.pixelY(point[1]) + down) * frame.ratio) : OFF_SCREEN);
    this.left = x + Math.min(box[0], labelBox[0]);
    this.top = y + Math.min(box[1], labelBox[1]);
    this.right = x + Math.max(box[2], labelBox[2]);
    this.bottom = y + Math.max(box[3], labelBox[3]);
    this.#crowdedLabelBits = 0;
    if (this.#attachments) this.#layOutAttachments(this.#attachments, scene);
  }

  #layOutAttachments(attachments: FigureMark, scene: Scene): void {
    attachments.layOut(scene);
    if (!(attachments.left <= attachments.right)) return;
    this.left = Math.min(this.left, wholePixel(attachments.left - 1));
    this.top = Math.min(this.top, wholePixel(attachments.top - 1));
    this.right = Math.max(this.right, wholePixel(attachments.right + 1));
    this.bottom = Math.max(this.bottom, wholePixel(attachments.bottom + 1));
  }

  #updateSprite(sprites: SpriteCache): void {
    const { ratio } = sprites;
    this.#sprites = sprites;
    this.#labelImages = this.isTravelling ? [] : undefined;
    const { transform } = (this.#sprite = sprites.get(this.#drawing, this.graphic.style, this.highlighted));
    const bounds = 100 * transform.scale >= SMALLEST_LABELLED * ratio ? this.#labelAndArrowBounds : undefined;
    this.#labelAndArrowPixels = bounds && transform.pixelsAround(bounds, HALO_WIDTH * ratio);
  }

  cull(pass: OcclusionPass, isOpaque: boolean): boolean {
    const x = this.#x;
    const y = this.#y;
    const { frames } = pass;
    const labelBox = this.#labelAndArrowPixels;
    this.#showsSprite = !this.#sprite.isHidden(frames, x, y);
    this.#showsLabelsAndArrow =
      labelBox !== undefined &&
      !frames.hides(x + labelBox[0], y + labelBox[1], x + labelBox[2], y + labelBox[3]);
    if (this.#showsLabelsAndArrow && pass.thinningBox) this.#thinLabels(pass, pass.thinningBox);
    if (this.#showsLabelsAndArrow && this.#sprite.transform.degrees !== 0)
      this.#showsLabelsAndArrow = !frames.hidesAll(this.#rotatedLabelAndArrowTiles(), x, y);
    if (this.#showsSprite && isOpaque) this.#sprite.cover(frames, x, y);
    return this.#showsSprite || this.#showsLabelsAndArrow || this.#attachments !== undefined;
  }

  #rotatedLabelAndArrowTiles(): Extent[] {
    return this.#sprite.transform.pixelsAroundTiles(
      this.#labelAndArrowBounds!,
      HALO_WIDTH * this.#sprites!.ratio,
      4,
      1,
    );
  }

  #thinLabels(pass: OcclusionPass, thinningBox: Extent): void {
    const { transform } = this.#sprite;
    const labelsBox = this.labelsBox!;
    const boxes = this.#labels.map((label) =>
      transform.pixelsAround(tightLabelExtent(label), 0, this.#x, this.#y),
    );
    if (!this.highlighted && extentsIntersect(labelsBox, thinningBox)) {
      const thinned = boxes.reduce((bits, box, index) => bits | (+pass.isCrowded(box) << index), 0);
      if (thinned !== this.#crowdedLabelBits) pass.noteLabelChange(labelsBox);
      this.#crowdedLabelBits = thinned;
    }
    for (const box of boxes) pass.addLabel(box);
  }

  paint(painter: LabelPainter, scene: Scene): void {
    this.#attachments?.paint(painter, scene);
    if (this.#showsSprite) this.#sprite.paint(painter.context, this.#x, this.#y);
    if (!this.#showsLabelsAndArrow) return;
    this.#labels.forEach((label, index) => {
      if ((this.#crowdedLabelBits & (1 << index)) !== 0) return;
      const [{ transform }, images] = [this.#sprite, this.#labelImages];
      if (!images) return painter.paint(label, transform, this.#x, this.#y);
      const { image, left, top } = (images[index] ??= painter.imageOf(label, transform));
      painter.context.drawImage(image, this.#x + left, this.#y + top);
    });
    if (this.#direction !== undefined) this.#paintArrow(painter.context, scene, this.#direction);
  }

  /** The arrow keeps its true bearing however the symbol is turned. */
  #paintArrow(context: CanvasRenderingContext2D, { frame, palette }: Scene, bearing: number): void {
    const { transform } = this.#sprite;
    const degrees = Math.round(
      frame.screenAngle(this.graphic.geometry.coordinates, bearing) - transform.degrees,
    );
    if (this.#arrow?.degrees !== degrees)
      this.#arrow = { degrees, instructions: directionArrow(this.#drawing, degrees) };
    context.save();
    transform.applyTo(context, this.#x, this.#y);
    paintInThemeColor(context, this.#arrow.instructions, palette.ink);
    context.restore();
  }

  hit([pixelX, pixelY]: Pixel, tolerance: number, { frame: { ratio } }: Scene): Hit {
    const { transform } = this.#sprite;
    const { frame, extent, anchor } = this.#drawing;
    const [x, y] = transform.symbolPointAt(pixelX * ratio - this.#x, pixelY * ratio - this.#y);
    const reach = (tolerance * ratio) / transform.scale;
    const isInBox = extentContains(frame ? expandExtent(frame.extent, 1) : extent, x, y);
    if (isInBox && (!frame || scratchContext().isPointInPath(pathOf(frame.outline), x, y))) return DIRECT;
    const [left, top, right, bottom] = frame?.extent ?? extent;
    // The amplifiers above the frame and the staff of a headquarters count as near hits.
    const body: Extent = [left, Math.min(top, extent[1]), right, bottom];
    const staff: Extent = [anchor[0], top, anchor[0], anchor[1]];
    // So do the stack and the number of a formation that is rolled up.
    const stack: Extent = this.graphic.rolledUp ? [left, top, extent[2], bottom + BADGE_DROP] : body;
    const isNear = [body, staff, stack].some((box) => extentContains(expandExtent(box, reach), x, y));
    return isNear || this.#attachments?.hit([pixelX, pixelY], tolerance) ? NEAR : MISS;
  }
}
