// An order of battle from Spatial Illusions: nested `{options, subOrganizations}` with milsymbol's option names.
import type { InputFile, ReaderOptions } from '../../editor/format.js';
import { isList, isRecord, type JsonObject } from '../../model/json.js';
import { forEachWithProgress } from '../progress.js';
import { classifyOwnProperties } from '../reading/classify-properties.js';
import { Collector } from '../reading/collector.js';
import type { ReadContent } from '../reading/complete-overlay.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import type { Link } from '../reading/unit-links.js';
import { hexColor } from '../syntax/colors.js';
import { parseJson } from '../syntax/parse-json.js';

/** An unknown ground symbol: a frame without an icon. */
const UNKNOWN = 'SUGP-----------';

/** Its codes may start with 30, which is no version of the standards. The other digits are read as those of version 10. */
const OWN_VERSION = /^30(?=\d{18})/;

interface Entry {
  readonly item: unknown;
  /** The index of the entry that holds it. */
  readonly parent?: number;
}

function entriesOf(items: unknown, parent?: number, entries: Entry[] = []): Entry[] {
  for (const item of isList(items) ? items : items ? [items] : []) {
    const index = entries.push({ item, parent }) - 1;
    if (isRecord(item)) entriesOf(item.subOrganizations, index, entries);
  }
  return entries;
}

/** What is neither the code, a label nor the colour, such as `stack`, is kept as a property. */
function readUnit({ options, subOrganizations, ...others }: JsonObject, collector: Collector): void {
  const { fillColor, reinforced, ...given } = isRecord(options) ? options : {};
  const fill = hexColor(fillColor);
  const { sidc, labels, rest } = classifyOwnProperties({
    ...(reinforced && { reinforcedReduced: reinforced }),
    ...given,
    ...(fillColor && !fill && { fillColor }),
  });
  collector.startItem(labels.uniqueDesignation);
  if (!sidc) collector.reportItem('no-sidc', 'It has no symbol code or type, so it is drawn as unknown.');
  const properties = Object.entries({ ...others, ...rest }).filter(([, value]) => value !== '');
  collector.add(
    {
      sidc: sidc?.replace(OWN_VERSION, '10') || UNKNOWN,
      labels,
      style: { fill },
      properties: Object.fromEntries(properties),
    },
    normalizeGeometry(null),
    { isUnplacedUnit: true },
  );
}

export async function read({ text }: InputFile, options: ReaderOptions): Promise<ReadContent> {
  const collector = new Collector(options);
  const links = new Map<number, Link>();
  const graphicIndexes: number[] = [];
  await forEachWithProgress(entriesOf(parseJson(text)), options, ({ item, parent }) => {
    const index = collector.graphics.length;
    graphicIndexes.push(index);
    if (!isRecord(item)) {
      const found = JSON.stringify(item).slice(0, 40);
      collector.startItem();
      return collector.reportItem('not-a-feature', `${found} is not a feature, and is left out.`, { found });
    }
    readUnit(item as JsonObject, collector);
    if (parent !== undefined) links.set(index, { matches: [graphicIndexes[parent]!] });
  });
  return { ...collector.content(), links };
}
