import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { isEmpty, type Json, type JsonObject } from '../../model/json.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { measureKindOf } from '../../tactical/foreign.js';
import { OWN_KEY, ownData } from '../geojson/saved-format.js';
import { paced } from '../pace.js';
import { Collector } from '../reading/collector.js';
import { sortFields } from '../reading/lettered-fields.js';
import { styleFromCss, within } from '../reading/styles.js';
import { tidyGeometry } from '../reading/tidy-geometry.js';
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

/** What an element takes from the groups and links around it. */
interface Surroundings {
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

const cssOf = ({ attributes }: Element, around: Surroundings): Record<string, string> => ({
  ...around.css,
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

function readShape(element: Element, around: Surroundings, found: Collector): void {
  const name = localName(element);
  const { uri, id, label, symbol = '', modifiers, course, speed, rotation, width } = element.attributes;
  found.next(label);
  // The scheme is often wrong, so only the code's own shape counts. An icon's address is not a code.
  const isCoded = symbol.trim() !== '' && !/^(icon|unknown):/i.test(symbol);
  const sidc = isCoded ? symbol.replace(/^\s*[a-z\d]+:/i, '') : undefined;
  const kind = measureKindOf(sidc);
  const { geometry, conventions, ...shape } = shapeOf(element, kind?.form.type);
  // A semicolon divides only where a field letter follows it.
  const { labels, rest, distances, azimuths } = sortFields(
    pairsIn(modifiers?.replace(/;\s*$/, ''), /;(?=\s?\w{1,4}:)/),
  );
  const { [OWN_KEY]: saved, ...data } = dataOf(element);
  const own = ownData(saved);
  if (label && label !== shape.parameters?.text) labels.uniqueDesignation ??= label;
  labels.direction ??= optionalNumber(course)?.toString();
  labels.speed ??= optionalNumber(speed)?.toString().concat(` ${around.speedUnit}`);

  const hasOnlyCenterLine = conventions?.width !== undefined && !kind;
  if (hasOnlyCenterLine)
    found.complain(
      'center-line-only',
      `This ${name}, ${width} m wide, is drawn as its centre line. Its width is kept for NVG.`,
      { shape: name },
    );
  const unknown = Object.entries({ href: around.href, ...element.attributes }).filter(
    ([key, value]) => value && !KNOWN_ATTRIBUTES.has(key) && !/^xmlns/.test(key),
  );
  const passedOn = Object.fromEntries([
    ...unknown.filter(([key]) => isPlainName(key)),
    ...(hasOnlyCenterLine
      ? [
          ['width', width],
          ['#shape', name],
        ]
      : []),
  ]) as JsonObject;
  const css = cssOf(element, around);
  const turn = name === 'point' || name === 'text' ? optionalNumber(rotation) : undefined;
  const style =
    name === 'text'
      ? {
          textColor: hexColor(css['font-color'] ?? css.color ?? css.fill),
          textSize: within(css['font-size'], 1, 1000),
        }
      : styleFromCss(css);
  const properties: Record<string, Json | undefined> = {
    label: label !== labels.uniqueDesignation && !own && label !== shape.parameters?.text ? label : undefined,
    icon: /^icon:/i.test(symbol) ? symbol.slice(5) : undefined,
    ...Object.fromEntries(unknown.filter(([key]) => !isPlainName(key))),
    ...rest,
    ...data,
  };
  found.add(
    {
      ...shape,
      id: idOf(uri ?? id),
      layer: found.layer(around.path.join(' / ') || undefined, { key: around.group }),
      sidc,
      labels,
      style: { ...style, rotation: turn ? (360 - turn) % 360 : undefined },
      properties: properties as JsonObject,
      foreign: isEmpty(passedOn) ? undefined : { nvg: passedOn },
    },
    tidyGeometry(geometry),
    {
      conventions: { distances, azimuths, ...conventions },
      embedded: own,
      sizes: ['width', 'r', 'rx', 'ry'].flatMap((key) => optionalNumber(element.attributes[key]) ?? []),
      keep: name === 'content-item' || undefined,
    },
  );
}

/** Any version, by local names, alone or inside a SOAP envelope. Labelled groups become layers. */
export async function read({ text }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const documents = descendantsOf(parseXml(text), 'nvg');
  if (documents.length === 0)
    throw new ProblemError('unknown-format', 'Its SOAP envelope holds no NVG.', { found: 'SOAP' });
  const items: [Element, Surroundings][] = [];
  const gather = (parent: Element, around: Surroundings): void => {
    for (const element of childrenOf(parent)) {
      const { label, href } = element.attributes;
      const name = localName(element);
      if (name === 'a') gather(element, { ...around, href });
      else if (name === 'g')
        gather(element, {
          ...around,
          css: cssOf(element, around),
          ...(label && { path: [...around.path, label], group: element }),
        });
      else if (!DESCRIPTIVE.test(name)) items.push([element, around]);
    }
  };
  for (const root of documents)
    gather(root, {
      path: [],
      css: {},
      speedUnit: /^[01]/.test(root.attributes.version ?? '') ? 'kn' : 'km/h',
    });

  const found = new Collector(options);
  const { classification } = documents[0]!.attributes;
  if (classification)
    found.note(problem('classified-file', `The file is marked “${classification}”.`, { classification }));
  await paced(items, options, ([element, around]) => {
    if (isShape(element)) return readShape(element, around, found);
    found.next(element.attributes.label);
    found.complain('unknown-element', `<${element.name}> is not a shape of NVG. It is left out.`, {
      element: element.name,
    });
  });
  return { ...found.content(), settings: classification ? { foreign: { classification } } : {} };
}
