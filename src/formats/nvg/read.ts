import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { isEmpty, sameJson } from '../../model/json.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { descendantsOf, type Element } from '../../xml/element.js';
import { outlineXml } from '../../xml/stream.js';
import { stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { layerOf, readItem } from './read-graphic.js';
import { foreignOfDocument, inheritanceIn, itemFinder, keptOfHolder } from './read-groups.js';

/** Reads any version of NVG, alone or inside a SOAP envelope. Labelled groups become layers. */
export async function read(file: InputFile, options: ReaderOptions): Promise<FileContent> {
  const xml = await outlineXml(file, itemFinder(), stage(options, 0, 0.2));
  const documents = descendantsOf(xml.root, 'nvg');
  if (documents.length === 0)
    throw new ProblemError('unknown-format', 'Its SOAP envelope holds no NVG.', { found: 'SOAP' });

  const collector = new Collector(options);
  const [foreign, ...ofOthers] = documents.map(foreignOfDocument);
  for (const classification of new Set(
    documents.flatMap(({ attributes }) => attributes.classification || []),
  ))
    collector.reportFile(
      problem('classified-file', `The file is marked “${classification}”.`, { classification }),
    );
  if (ofOthers.some((other) => other && !sameJson(other, foreign))) {
    const message = 'It holds several NVG documents, and only the first one’s marking and metadata are kept.';
    collector.reportFile(problem('several-documents', message, { count: documents.length }));
  }

  const inheritance = inheritanceIn(documents);
  const withItems = new Set<Element>();
  await xml.forEachItem(stage(options, 0.2, 1), (item) => {
    for (let holder = item.parent; holder && !withItems.has(holder); holder = holder.parent)
      withItems.add(holder);
    readItem(item, inheritance.get(item.parent)!, collector);
  });
  // An empty group needs a layer only to keep what is said of it.
  for (const [holder, inherited] of inheritance)
    if (holder && holder === inherited.group && !withItems.has(holder) && !isEmpty(keptOfHolder(holder).all))
      layerOf(inherited, collector);
  return { ...collector.content(), settings: foreign ? { foreign } : {} };
}
