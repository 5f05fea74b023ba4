import { Circle, Dot, MapPinOff, Pentagon, Ruler, Spline, Type, type IconNode } from 'lucide';
import type { Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { entryForKind, type KindTable } from '../../model/kinds.js';

type IconChoice = (geometry: Geometry) => IconNode;

const byGeometry: IconChoice = ({ type }) =>
  type.endsWith('Point') ? Dot : type.endsWith('String') ? Spline : Pentagon;

const round: IconChoice = (geometry) => (geometry.type === 'Point' ? Circle : byGeometry(geometry));

const kindIcons: KindTable<IconChoice> = {
  unit: byGeometry,
  'control-measure': byGeometry,
  shape: byGeometry,
  circle: round,
  ellipse: round,
  text: () => Type,
  callout: () => Type,
  dimension: () => Ruler,
};

/** The icon in the row of a graphic that has no point symbol to show. */
export const graphicIcon = ({ kind, geometry }: Graphic): IconNode =>
  geometry ? (entryForKind(kindIcons, kind) ?? byGeometry)(geometry) : MapPinOff;
