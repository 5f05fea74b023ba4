import { positionsOf } from '../../model/geometry.js';
import { isList, isRecord, type JsonObject } from '../../model/json.js';
import { hasText } from '../../model/kinds.js';
import { childOf, childrenOf, descendantsOf, localName, textAt, type Element } from '../../xml/element.js';
import { parseEmbeddedData } from '../geojson/saved-format.js';
import { classifyForeignProperties, classifyOwnProperties } from '../reading/classify-properties.js';
import type { Collector } from '../reading/collector.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { modesOf, readPlacement } from './altitude-mode.js';
import { balloonOf } from './html.js';
import { wordsOf } from './read-description.js';
import { geometryOf, simpleGeometriesIn } from './read-geometry.js';
import type { FeatureStyle, SharedStyles } from './read-style.js';
import { readTiming, type Times } from './read-time.js';
import type { Unread } from './unread.js';

/** What the placemarks of one file share while they are read. */
export interface PlacemarkContext {
  readonly collector: Collector;
  readonly styles: SharedStyles;
  readonly unread: Unread;
  /** Points that lose their icon, and graphics whose heights are measured from the ground. */
  readonly counts: { icons: number; relativeHeights: number };
  /** Set if times and tracks become states, and then given the earliest of them. */
  readonly timeline: { earliest: number } | undefined;
}

/** Undefined if the feature has none of its own, and so has those of its folder. */
export function timesOf(feature: Element): Times | undefined {
  const [time, begin, end] = [
    textAt(feature, 'TimeStamp', 'when'),
    textAt(feature, 'TimeSpan', 'begin'),
    textAt(feature, 'TimeSpan', 'end'),
  ];
  return (time ?? begin ?? end) === undefined ? undefined : { time, begin, end };
}

function timesOfTracks(parts: readonly Element[]): Times | undefined {
  const times = parts.flatMap((part) => childrenOf(part, 'when'));
  return times.length === 0 ? undefined : { begin: textAt(times[0]), end: textAt(times.at(-1)) };
}

const leavesOf = (element: Element): Element[] =>
  childrenOf(element).length === 0 ? [element] : childrenOf(element).flatMap(leavesOf);

/** KML has three ways to give data: by name, by a schema, and as elements of the writer's own namespace. */
function dataOf(placemark: Element, isOwn: boolean): [string, string][] {
  return childrenOf(childOf(placemark, 'ExtendedData')).flatMap((child): [string, string][] => {
    const name = localName(child);
    if (name === 'Data') return [[child.attributes.name ?? '', childOf(child, 'value')?.text ?? '']];
    if (name === 'SchemaData' || name === 'SimpleData')
      return descendantsOf(child, 'SimpleData').map(({ attributes, text }) => [attributes.name ?? '', text]);
    return isOwn && name === 'graphic'
      ? []
      : leavesOf(child).map((leaf) => [localName(leaf), leaf.text.trim()]);
  });
}

/** A balloon's own text is what a viewer shows, unless it is a pattern that the placemark's values fill in. */
function balloonTextOf(style: FeatureStyle): string | undefined {
  const text = style.element('BalloonStyle', 'text');
  return text?.text.includes('$[') ? undefined : wordsOf(text);
}

export function readPlacemark(
  placemark: Element,
  place: { readonly layer: () => string; readonly times: Times | undefined },
  { collector, styles, unread, counts, timeline }: PlacemarkContext,
): void {
  const embedded = parseEmbeddedData(textAt(placemark, 'ExtendedData', 'graphic'));
  if (embedded?.partOf !== undefined) return;
  const name = (embedded ? childOf(placemark, 'name')?.text : textAt(placemark, 'name')) || undefined;
  collector.startItem(name);
  const parts = simpleGeometriesIn(placemark);
  const times = timesOf(placemark) ?? place.times;
  // Where we have embedded states, the span is only there for other programs.
  const hasStates =
    isRecord(embedded?.fields) && (embedded.fields.states ?? embedded.fields.course) !== undefined;
  const timing = timeline && !hasStates ? readTiming(parts, times, collector) : undefined;
  if (timeline && timing) timeline.earliest = Math.min(timeline.earliest, timing.earliest);
  const whole = normalizeGeometry(geometryOf(parts));
  const read = timing?.start ? { geometry: timing.start } : whole;
  const isPoint = read.geometry?.type === 'Point';
  const data = dataOf(placemark, embedded !== undefined);
  const given = Object.fromEntries(data);
  const { sidc, labels, rest } = embedded
    ? classifyOwnProperties(given)
    : classifyForeignProperties(given, positionsOf(read.geometry)[0]);
  styles.add(placemark);
  const style = styles.of(placemark);
  const isPin = isPoint && !embedded && sidc === undefined;
  const isLabel = isPin && name !== undefined && style.hidesIcon;
  const isText = isLabel || (typeof embedded?.kind === 'string' && hasText({ kind: embedded.kind }));
  if (!isText && name) labels.uniqueDesignation ??= name;
  const isGenerated = embedded && textAt(placemark, 'description') === balloonOf(data).trim();
  const extras = {
    name: isText || name === labels.uniqueDesignation ? undefined : name,
    description: isGenerated
      ? undefined
      : (wordsOf(childOf(placemark, 'description')) ?? balloonTextOf(style)),
    snippet: textAt(placemark, 'Snippet') ?? textAt(placemark, 'snippet'),
    address: textAt(placemark, 'address'),
    phoneNumber: textAt(placemark, 'phoneNumber'),
    author: textAt(placemark, 'author', 'name'),
    link: childOf(placemark, 'link')?.attributes.href,
    ...(!hasStates &&
      !(timing?.hasTimes && timing.states) &&
      (timesOf(placemark) ?? timesOfTracks(parts) ?? times)),
  };
  const members = isText
    ? style.ofText()
    : isPin
      ? style.ofPoint()
      : isPoint
        ? {}
        : style.ofShape(read.geometry);
  const [id, styled] = [embedded?.id ?? placemark.attributes.id, embedded?.styled];
  const placement = readPlacement(parts, whole.geometry, embedded !== undefined);
  collector.add(
    {
      id: typeof id === 'string' && id ? id : undefined,
      ...(isLabel && { kind: 'text', parameters: { text: name } }),
      layer: place.layer(),
      sidc,
      labels,
      style: Object.fromEntries(
        Object.entries(members).filter(([member]) => !isList(styled) || styled.includes(member)),
      ),
      properties: { ...(extras as JsonObject), ...rest },
      states: timing?.states,
      foreign: placement && { kml: placement },
    },
    read,
    // A graphic that is never seen as it is stored has its geometry only in what we embedded.
    { embedded, keep: embedded?.geometry === null || undefined, isUnplacedUnit: hasStates || undefined },
  );

  unread.check(placemark, timing?.start && 'when');
  unread.checkStyle(style);
  if (modesOf(parts).size > 1 && placement) unread.add('MultiGeometry/altitudeMode');
  if (isPin && !style.hidesIcon && style.value('IconStyle', 'Icon', 'href')) counts.icons += 1;
  if (placement?.altitudeMode?.startsWith('relative')) counts.relativeHeights += 1;
}
