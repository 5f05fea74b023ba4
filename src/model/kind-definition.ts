import type { GraphicPatch } from './change.js';
import type { Ellipse } from './edges.js';
import type { Geometry } from './geometry.js';
import type { Graphic, GraphicStyle } from './graphic.js';
import type { Rules } from './rules.js';
import type { StyleField } from './style.js';

/** The fields of a graphic that decide where it lies. */
export type GraphicShape = Pick<Graphic, 'kind' | 'geometry' | 'parameters'>;

/** What a rotation and scaling does to one graphic. Its geometry is transformed for it. */
export interface GraphicTransform {
  /** Clockwise. */
  readonly degrees: number;
  readonly factors: readonly [east: number, north: number];
  /** The geometric mean of `factors`, for sizes that have no direction. */
  readonly factor: number;
  /** False when other graphics are transformed with this one. */
  readonly isAlone: boolean;
  /** Each of these gives the value after the transform. */
  readonly length: (metres: number) => number;
  readonly radius: (metres: number) => number;
  readonly azimuth: (degrees: number) => number;
}

/**
 * All that the model knows about one kind of graphic. Lengths are metres, and azimuths are degrees clockwise from
 * north. A file or a host may give any kind any geometry, so a function here gives undefined for one that it does
 * not expect, and the graphic is then treated as that plain geometry.
 */
export interface KindDefinition {
  /** Checked whenever a graphic is added or changed. */
  readonly parameterRules?: Rules;

  /** The members of a style that make a difference to how the graphic is drawn. */
  readonly styleFields: (geometry: Geometry | null) => readonly StyleField[];
  /** Where the kind differs from the defaults in `fullStyleOf`. */
  readonly defaultStyle?: Pick<GraphicStyle, 'strokeWidth' | 'fillOpacity' | 'textSize'>;

  /** Whether it shows `parameters.text`, which the user can edit. */
  readonly hasText?: boolean;
  /** Whether it is drawn as a point symbol, at the overlay's symbol size. */
  readonly hasPointSymbol?: boolean;
  /** Whether its size is in pixels. Its geometry then only places it, and has no length or area to report. */
  readonly isSizedInPixels?: boolean;

  /** Whether it is turned and scaled about its first position when it is alone, as a point is. */
  readonly pivotsOnFirstPosition?: boolean;

  /** The lines or areas that its parameters describe. They are drawn, measured, snapped to and exported. */
  derivedGeometry?(graphic: GraphicShape): Geometry | undefined;
  /** For snapping and for formats that can be more exact than `derivedGeometry`. */
  ellipse?(graphic: GraphicShape): Ellipse | undefined;
  /** What can be snapped to, where that is not its stored or derived geometry. */
  snapGeometry?(graphic: GraphicShape): Geometry | undefined;

  /** The least and the greatest factor that it can be scaled by, if a transform keeps one of its sizes within limits. */
  factorLimits?(graphic: Graphic, isAlone: boolean): readonly [least: number, most: number] | undefined;
  /** The parameters that a transform changes, with their new values. */
  transformParameters?(graphic: Graphic, transform: GraphicTransform): GraphicPatch['parameters'];
  /** The same for its style. */
  transformStyle?(graphic: Graphic, transform: GraphicTransform): GraphicPatch['style'];
}
