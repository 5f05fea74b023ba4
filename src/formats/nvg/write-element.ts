// Writes one graphic as an element, and reports what that cannot hold.
import type { Graphic } from '../../model/graphic.js';
import { directionOf } from '../../symbols/label-fields.js';
import { withoutPrefix } from '../../symbols/parse-sidc.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { layoutOf } from '../../tactical/layout.js';
import { letteredSizesOf } from '../../tactical/size-fields.js';
import { pack } from '../embedded-data.js';
import { EMBEDDED_KEY } from '../geojson/saved-format.js';
import { tag } from '../syntax/write-xml.js';
import { Losses } from '../writing/losses.js';
import { letteredLabels, propertyText } from '../writing/plain-parts.js';
import { altitudeAttributes, altitudeLabelOf } from './altitudes.js';
import { keptText, type Kept } from './kept.js';
import { describingChildren, hasPlace, type DescribingContext } from './properties.js';
import { changesStandard, schemeOf } from './scheme.js';
import { writeStyle } from './style.js';
import { keptAttributes, keptUri } from './write-kept.js';
import { degrees, type Shape } from './write-shape.js';

const HAS_ALTITUDES = /^(polygon|circle|ellipse|rect|arcband|corridor|orbit)$/;

function checkLosses(graphic: Graphic, { name, isOriginal }: Shape, losses: Losses): void {
  if (!isOriginal) losses.check(graphic, ['curves']);
  losses.check(graphic, ['m-values', 'rings', 'leaders', 'labels', 'property-types', 'characters']);
  losses.checkFields(graphic, 'embedded-fields');
  if (graphic.geometry)
    losses.checkKind(graphic, {
      unit: null,
      'control-measure': null,
      shape: null,
      circle: name === 'circle' ? null : 'kinds',
      ellipse: name === 'ellipse' ? null : 'kinds',
      text: name === 'text' ? null : 'kinds',
      callout: 'kinds',
      dimension: 'kinds',
    });
  if (name !== 'point') losses.check(graphic, ['heights']);
  if (!isOriginal && layoutOf(graphic).distances.length > 0 && name !== 'circle' && name !== 'corridor')
    losses.add('sizes', graphic);
  const turns = name === 'point' ? (['rotation'] as const) : [];
  losses.checkStyle(
    graphic,
    name === 'text'
      ? ['textColor', 'textSize', 'bold', 'italic', 'rotation']
      : ['stroke', 'strokeWidth', 'dash', 'fill', 'fillOpacity', ...turns],
  );
}

/** The speed in km/h, if the label gives it in that unit or in knots. */
function speedOf({ labels }: Graphic): number | undefined {
  const [, number, unit] = /^(\d+(?:\.\d+)?) ?(km\/h|kn)$/.exec(labels?.speed ?? '') ?? [];
  return number === undefined ? undefined : Number((Number(number) * (unit === 'kn' ? 1.852 : 1)).toFixed(6));
}

export interface Context extends DescribingContext {
  readonly scheme: string | undefined;
  readonly standard: SymbolStandard | undefined;
  readonly losses: Losses;
}

export function elementOf(
  graphic: Graphic,
  shape: Shape,
  kept: Kept,
  { scheme, standard, losses, ...context }: Context,
): string {
  const { name } = shape;
  checkLosses(graphic, shape, losses);
  const properties = new Map(
    Object.entries(graphic.properties ?? {}).filter(([, value]) => propertyText(value) !== ''),
  );
  /** Takes out a property that the file had in another place, where it goes again. */
  const restore = (note: string, key: string): string | undefined => {
    const value = properties.get(key);
    if (typeof value !== 'string' || /[;\n]/.test(value) || !keptText(kept, note)?.split(' ').includes(key))
      return undefined;
    properties.delete(key);
    return value;
  };
  const keptAndAltitudes = {
    ...keptAttributes(kept),
    ...altitudeAttributes(graphic.labels?.altitudeDepth, kept, HAS_ALTITUDES.test(name)),
  };
  const labels = letteredLabels(graphic).filter(
    ({ field, text }) => field !== 'altitudeDepth' || text !== altitudeLabelOf(keptAndAltitudes as Kept),
  );
  const modifiers = [
    ...labels.map(({ letter, text }) => [letter, text.replaceAll(';', ',')]),
    ...letteredSizesOf(graphic),
    ...(name === 'text' ? [] : [...properties.keys()].map((key) => [key, restore('#modifiers', key)])),
  ];
  const code = withoutPrefix(graphic.sidc ?? '').replace(/[\r\n]/g, ' ');
  if (code && !scheme && changesStandard(code, kept, standard)) losses.add('standard', graphic);
  const icon = code || name === 'text' ? undefined : restore('#attributes', 'icon');
  // Modifiers have no way to escape a semicolon, and text has no modifiers, so those labels are embedded.
  const exactLabels = labels
    .filter(({ text }) => name === 'text' || /;|^\s|\s$/.test(text))
    .map(({ field, text }) => [field, text] as const);
  const unplaced = [...properties].filter(([key]) => !hasPlace(key, kept));
  const packed = pack(graphic, shape, { labels: exactLabels, properties: unplaced });
  const embedded = JSON.stringify(
    shape.isOriginal
      ? { ...packed, kind: undefined, parameters: undefined, geometry: undefined, checksum: undefined }
      : packed,
  );
  // Beside embedded data our reader takes the label for the designation alone, so another one stays a property.
  const designation = graphic.labels?.uniqueDesignation || undefined;
  const label = (embedded === '{}' && designation && restore('#attributes', 'label')) || designation;

  const [direction, turn] = [directionOf(graphic.labels), graphic.style?.rotation];
  const attributes = {
    uri: keptUri(graphic.id, kept),
    label,
    symbol: code ? `${scheme ?? schemeOf(code, kept, standard)}:${code}` : icon && `icon:${icon}`,
    modifiers:
      name === 'text'
        ? undefined
        : modifiers.flatMap(([letter, text]) => (text ? `${letter}:${text}` : [])).join(';') || undefined,
    ...shape.attributes,
    course: name === 'point' && direction !== undefined ? degrees(direction) : undefined,
    speed: name === 'point' ? speedOf(graphic) : undefined,
    ...((name === 'point' || name === 'text') && turn && { rotation: degrees(-turn) }),
    style: writeStyle(graphic, name === 'text', kept),
    ...keptAndAltitudes,
  };
  const data = [...properties].filter(([key]) => hasPlace(key, kept));
  if (embedded !== '{}') data.push([EMBEDDED_KEY, embedded]);
  const onDamage = (): void => losses.add('foreign', graphic);
  return tag(name, attributes, describingChildren(data, kept, { ...context, onDamage }), shape.content);
}
