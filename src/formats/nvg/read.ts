import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { isEmpty, type Json, type JsonObject } from '../../model/json.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { measureKindOf } from '../../tactical/file-conventions.js';
import { EMBEDDED_KEY, parseEmbeddedData } from '../geojson/saved-format.js';
import { forEachWithProgress } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { classifyLetteredFields } from '../reading/lettered-fields.js';
import { styleFromCss, clampedNumber } from '../reading/styles.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { hexColor } from '../syntax/colors.js';
import { optionalNumber } from '../syntax/numbers.js';
import {
  childOf,
  childrenOf,
  descendantsOf,
  localName,
  parseXml,
  textAt,
  type Element,
} from '../syntax/parse-xml.js';
import { isShape, shapeOf } from './read-shape.js';
import { idOf, isPlainName, KNOWN_ATTRIBUTES } from './vocabulary.js';

/** What an element inherits from the groups and links around it. */
interface Inherited {
  readonly path: readonly string[];
  readonly group?: Element;
  readonly css: Readonly<Record<string, string>>;
  readonly href?: string;
  readonly speedUnit: string;
}

const DESCRIPTIVE = /^(Schema|metadata|ExtendedData|textInfo|TimeStamp|TimeSpan|extension)$/;

function pairsIn(text: string | undefined, separator: RegExp | string): [string, string][] {
  return (text ?? '').split(separator).flatMap((pair): [string, string][] => {
    const colon = pair.indexOf(':');
    if (pair.trim() === '') return [];
    return [colon < 0 ? ['modifiers', pair] : [pair.slice(0, colon).trim(), pair.slice(colon + 1).trim()]];
  });
}

const cssOf = ({ attributes }: Element, inherited: Inherited): Record<string, string> => ({
  ...inherited.css,
  ...Object.fromEntries(pairsIn(attributes.style, ';')),
});

function dataOf(element: Element): Record<string, string | undefined> {
  const data = childOf(element, 'ExtendedData');
  return {
    description: childOf(element, 'textInfo')?.text || undefined,
    time: textAt(element, 'TimeStamp'),
    begin: textAt(element, 'TimeSpan', 'begin'),
    end: textAt(element, 'TimeSpan', 'end'),
    metadata: textAt(element, 'metadata'),
    extension: textAt(element, 'extension'),
    ...Object.fromEntries(
      (data ? descendantsOf(data, 'SimpleData') : []).map(({ attributes, text }) => [
        attributes.key ?? '',
        text,
      ]),
    ),
  };
}

function readShape(element: Element, inherited: Inherited, collector: Collector): void {
  const name = localName(element);
  const { uri, id, label, symbol = '', modifiers, course, speed, rotation, width } = element.attributes;
  collector.startItem(label);
  // The scheme before the colon is often wrong, so it is ignored. An icon's address is not a code.
  const isCoded = symbol.trim() !== '' && !/^(icon|unknown):/i.test(symbol);
  const sidc = isCoded ? symbol.replace(/^\s*[a-z\d]+:/i, '') : undefined;
  const kind = measureKindOf(sidc);
  const { geometry, conventions, ...shape } = shapeOf(element, kind?.form.type);
  // A semicolon separates two modifiers only where a field letter follows it.
  const { labels, rest, distances, azimuths } = classifyLetteredFields(
    pairsIn(modifiers?.replace(/;\s*$/, ''), /;(?=\s?\w{1,4}:)/),
  );
  const { [EMBEDDED_KEY]: saved, ...data } = dataOf(element);
  const embedded = parseEmbeddedData(saved);
  if (label && label !== shape.parameters?.text) labels.uniqueDesignation ??= label;
  labels.direction ??= optionalNumber(course)?.toString();
  labels.speed ??= optionalNumber(speed)?.toString().concat(` ${inherited.speedUnit}`);

  const hasOnlyCenterLine = conventions?.width !== undefined && !kind;
  if (hasOnlyCenterLine)
    collector.reportItem(
      'center-line-only',
      `This ${name}, ${width} m wide, is drawn as its centre line. Its width is kept for NVG.`,
      { shape: name },
    );
  const unknown = Object.entries({ href: inherited.href, ...element.attributes }).filter(
    ([key, value]) => value && !KNOWN_ATTRIBUTES.has(key) && !/^xmlns/.test(key),
  );
  const foreignAttributes = Object.fromEntries([
    ...unknown.filter(([key]) => isPlainName(key)),
    ...(hasOnlyCenterLine
      ? [
          ['width', width],
          ['#shape', name],
        ]
      : []),
  ]) as JsonObject;
  const css = cssOf(element, inherited);
  const turn = name === 'point' || name === 'text' ? optionalNumber(rotation) : undefined;
  const style =
    name === 'text'
      ? {
          textColor: hexColor(css['font-color'] ?? css.color ?? css.fill),
          textSize: clampedNumber(css['font-size'], 1, 1000),
        }
      : styleFromCss(css);
  const properties: Record<string, Json | undefined> = {
    label:
      label !== labels.uniqueDesignation && !embedded && label !== shape.parameters?.text ? label : undefined,
    icon: /^icon:/i.test(symbol) ? symbol.slice(5) : undefined,
    ...Object.fromEntries(unknown.filter(([key]) => !isPlainName(key))),
    ...rest,
    ...data,
  };
  collector.add(
    {
      ...shape,
      id: idOf(uri ?? id),
      layer: collector.layer(inherited.path.join(' / ') || undefined, { key: inherited.group }),
      sidc,
      labels,
      style: { ...style, rotation: turn ? (360 - turn) % 360 : undefined },
      properties: properties as JsonObject,
      foreign: isEmpty(foreignAttributes) ? undefined : { nvg: foreignAttributes },
    },
    normalizeGeometry(geometry),
    {
      conventions: { distances, azimuths, ...conventions },
      embedded,
      sizes: ['width', 'r', 'rx', 'ry'].flatMap((key) => optionalNumber(element.attributes[key]) ?? []),
      keep: name === 'content-item' || undefined,
    },
  );
}

/** Reads any version of NVG, alone or inside a SOAP envelope. Labelled groups become layers. */
export async function read({ text }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const documents = descendantsOf(parseXml(text), 'nvg');
  if (documents.length === 0)
    throw new ProblemError('unknown-format', 'Its SOAP envelope holds no NVG.', { found: 'SOAP' });
  const items: [Element, Inherited][] = [];
  const gather = (parent: Element, inherited: Inherited): void => {
    for (const element of childrenOf(parent)) {
      const { label, href } = element.attributes;
      const name = localName(element);
      if (name === 'a') gather(element, { ...inherited, href });
      else if (name === 'g')
        gather(element, {
          ...inherited,
          css: cssOf(element, inherited),
          ...(label && { path: [...inherited.path, label], group: element }),
        });
      else if (!DESCRIPTIVE.test(name)) items.push([element, inherited]);
    }
  };
  for (const root of documents)
    gather(root, {
      path: [],
      css: {},
      speedUnit: /^[01]/.test(root.attributes.version ?? '') ? 'kn' : 'km/h',
    });

  const collector = new Collector(options);
  const { classification } = documents[0]!.attributes;
  if (classification)
    collector.reportFile(
      problem('classified-file', `The file is marked “${classification}”.`, { classification }),
    );
  await forEachWithProgress(items, options, ([element, inherited]) => {
    if (isShape(element)) return readShape(element, inherited, collector);
    collector.startItem(element.attributes.label);
    collector.reportItem('unknown-element', `<${element.name}> is not a shape of NVG. It is left out.`, {
      element: element.name,
    });
  });
  return { ...collector.content(), settings: classification ? { foreign: { classification } } : {} };
}
