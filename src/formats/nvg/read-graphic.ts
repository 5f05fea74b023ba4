import { randomId } from '../../model/graphic.js';
import type { JsonObject } from '../../model/json.js';
import { measureKindOf } from '../../tactical/file-conventions.js';
import { childOf, childrenOf, localName, type Element } from '../../xml/element.js';
import { EMBEDDED_KEY, parseEmbeddedData } from '../geojson/saved-format.js';
import type { Collector } from '../reading/collector.js';
import { classifyLetteredFields } from '../reading/lettered-fields.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { optionalNumber } from '../syntax/numbers.js';
import { altitudeLabelOf } from './altitudes.js';
import { foreignOf, type Kept, type KeptWithMarking } from './kept.js';
import { noteOfOriginal } from './original-shape.js';
import { asOneGraphic } from './one-graphic.js';
import { isDescriptive, readProperties } from './properties.js';
import { keptOfHolder, withNotes, type Inherited } from './read-groups.js';
import { isKeptAttribute, readKept, unknownAttributesOf } from './read-kept.js';
import { isShape, shapeOf } from './read-shape.js';
import { schemeNote } from './scheme.js';
import { cssOf, readStyle } from './style.js';
import { idOf, isCode, isOwnUri, pairsIn, uriOf } from './vocabulary.js';

/** The composite that a shape is part of. */
interface Composite {
  readonly group: string;
  readonly kept: KeptWithMarking;
}

export const layerOf = ({ layerName, group, foreign }: Inherited, collector: Collector): string =>
  collector.layer(layerName, { key: group, foreign });

/** A URI that the writer would not make of its id must be noted, since it has to stay the same. */
const foreignUri = (uri: string | undefined): string | undefined =>
  uri && uriOf(idOf(uri) ?? '') !== uri ? uri : undefined;

function readGraphic(
  element: Element,
  inherited: Inherited,
  collector: Collector,
  composite?: Composite,
): void {
  const name = localName(element);
  const { uri, id, label, symbol = '', modifiers, course, speed, rotation, width } = element.attributes;
  collector.startItem(label);
  // The scheme before the colon often names the wrong edition, so the code is read by its shape.
  const isCoded = isCode(symbol);
  const sidc = isCoded ? symbol.replace(/^\s*[a-z\d]+:/i, '') : undefined;
  const scheme = isCoded ? /^\s*([a-z\d]+):/i.exec(symbol)?.[1] : undefined;
  // Our own files have `app06` before digits of either standard, and name the standard elsewhere.
  const isOwnFile = isOwnUri(inherited.group?.attributes.uri);
  if (!isOwnFile || scheme !== 'app06') collector.noteStandard(scheme);
  const kind = measureKindOf(sidc);
  const { geometry, conventions, leavesRhumbLines, ...shape } = shapeOf(element, kind?.form.type);
  // A semicolon separates two modifiers only where a field letter follows it.
  const { labels, rest, sizeFields } = classifyLetteredFields(
    pairsIn(modifiers?.replace(/;\s*$/, ''), /;(?=\s?\w{1,4}:)/),
  );
  const { properties: described, layout } = readProperties(element);
  const { [EMBEDDED_KEY]: saved, ...data } = described;
  const embedded = parseEmbeddedData(saved);
  const altitudes = altitudeLabelOf(element.attributes);
  if (label && label !== shape.parameters?.text) labels.uniqueDesignation ??= label;
  labels.direction ??= optionalNumber(course)?.toString();
  labels.speed ??= optionalNumber(speed)?.toString().concat(` ${inherited.speedUnit}`);
  labels.altitudeDepth ??= altitudes;

  const { style, note: styleNote } = readStyle(
    cssOf(element.attributes.style, inherited.css),
    name === 'text',
  );
  const turn = name === 'point' || name === 'text' ? optionalNumber(rotation) : undefined;
  const hasOtherLabel =
    Boolean(label) && !embedded && label !== labels.uniqueDesignation && label !== shape.parameters?.text;
  const icon = /^icon:/i.test(symbol) ? symbol.slice(5) : undefined;
  const count = collector.graphics.length;
  collector.add(
    {
      ...shape,
      id: idOf(uri ?? id),
      layer: layerOf(inherited, collector),
      group: composite?.group,
      sidc,
      labels,
      style: { ...style, rotation: turn ? (360 - turn) % 360 : undefined },
      properties: {
        label: hasOtherLabel ? label : undefined,
        icon,
        ...Object.fromEntries(unknownAttributesOf(element).filter(([key]) => !isKeptAttribute(key, element))),
        ...rest,
        ...data,
      } as JsonObject,
    },
    normalizeGeometry(geometry),
    {
      conventions: { sizeFields, ...conventions },
      embedded,
      sizes: ['width', 'r', 'rx', 'ry'].flatMap((key) => optionalNumber(element.attributes[key]) ?? []),
      keep: name === 'content-item' || undefined,
    },
  );
  const graphic = collector.graphics[count];
  if (!graphic) return;

  const hasOnlyCenterLine = conventions?.width !== undefined && graphic.kind !== 'control-measure';
  if (hasOnlyCenterLine) {
    const message = `This ${name}, ${width} m wide, is drawn as its centre line. Its width is kept for NVG.`;
    collector.reportItem('center-line-only', message, { shape: name, width: String(width) });
  }
  if (leavesRhumbLines) {
    const message = 'Its legs are rhumb lines, but are drawn by the shortest way. They are kept for NVG.';
    collector.reportItem('rhumb-line', message);
  }
  const isOwnChild = (child: Element): boolean =>
    isDescriptive(child) ||
    /^(content|exclude)$/.test(localName(child)) ||
    (name === 'composite' && isShape(child));
  const { all, marking } = withNotes(
    readKept(
      element,
      childrenOf(element).filter((child) => !isOwnChild(child)),
    ),
    {
      href: element.attributes.href ?? inherited.href,
      width: hasOnlyCenterLine ? width : undefined,
      '#shape': hasOnlyCenterLine ? name : undefined,
      '#uri': foreignUri(uri),
      '#scheme': schemeNote(scheme, sidc ?? '', isOwnFile),
      '#altitudeLabel': altitudes && graphic.labels?.altitudeDepth,
      // These were attributes or modifiers, and are properties here.
      '#attributes': [hasOtherLabel && 'label', icon && 'icon'].filter(Boolean).join(' '),
      '#modifiers': Object.keys(rest).join(' '),
    },
  );
  // Our edges are great circles, and a rhumb line is one again only as part of the original shape.
  const { 'leg-type': legType, ...kept }: Kept = {
    ...all,
    ...layout,
    ...styleNote,
    ...noteOfOriginal(element, graphic),
  };
  const own = { all: leavesRhumbLines ? { ...kept, 'leg-type': legType! } : kept, marking };
  const foreign = foreignOf(own, composite && [composite.kept], inherited.enclosing);
  if (foreign) collector.graphics[count] = { ...graphic, foreign: { ...graphic.foreign, ...foreign } };
}

/** Reads a shape, or each part of a composite as a graphic of one group. */
export function readItem(
  element: Element,
  inherited: Inherited,
  collector: Collector,
  composite?: Composite,
): void {
  const { uri, label, symbol, modifiers, style } = element.attributes;
  if (!isShape(element)) {
    collector.startItem(label);
    const message = `<${element.name}> is not a shape of NVG. It is left out.`;
    return collector.reportItem('unknown-element', message, { element: element.name });
  }
  if (localName(element) !== 'composite') return readGraphic(element, inherited, collector, composite);
  const single = asOneGraphic(element);
  if (single) {
    readGraphic(single.element, inherited, collector, composite);
    const names = single.differences.join(', ');
    const message = `Its parts make one graphic, so it lacks what they differ in: ${names}.`;
    if (names) collector.reportItem('composite-parts', message, { names });
    return;
  }
  const notes = { '#uri': foreignUri(uri), '#label': label, '#symbol': symbol, '#modifiers': modifiers };
  const whole = composite ?? {
    group: idOf(uri) ?? randomId(),
    kept: withNotes(keptOfHolder(element), notes),
  };
  const inner = { ...inherited, css: cssOf(style, inherited.css) };
  for (const part of childrenOf(element)) if (!isDescriptive(part)) readItem(part, inner, collector, whole);
  if (symbol && !/^unknown:/i.test(symbol)) {
    const message = `It is drawn as a part of a composite, whose own symbol “${symbol}” is only kept for NVG.`;
    collector.reportItem('composite-symbol', message, { symbol });
  }
  // These may describe any of the parts, so they are not put on one that could be handed over without the others.
  const text = [label, modifiers, childOf(element, 'textInfo')?.text]
    .filter(Boolean)
    .join('; ')
    .slice(0, 200);
  const message = `It is a part of a composite, whose own label “${text}” is only kept for NVG.`;
  if (text) collector.reportItem('composite-label', message, { text });
}
