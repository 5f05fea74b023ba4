import type { FileContent, InputFile, Progress, ReaderOptions } from '../../editor/format.js';
import { dateText } from '../../model/time/times.js';
import { problem } from '../../problems/problem.js';
import { childrenOf, localName, textAt, type Element } from '../../xml/element.js';
import { outlineXml } from '../../xml/stream.js';
import { stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { readPlacemark, timesOf, type PlacemarkContext } from './read-placemark.js';
import { isFalse, SharedStyles } from './read-style.js';
import { embeddedTimeOf, type Times } from './read-time.js';
import { Unread } from './unread.js';

/** What the features of a folder or a document get from it and from those around it. */
interface Folder {
  readonly path: readonly string[];
  /** The element that is their layer, and whether that is hidden. */
  readonly layer?: { readonly key: Element; readonly hidden: boolean };
  readonly hidden: boolean;
  readonly times?: Times;
}

/** What a file shares with those that it links to. */
interface Reading extends Omit<PlacemarkContext, 'styles'> {
  /** Each is read once, however many links lead to it, so that a ring of links ends. */
  readonly files: Set<InputFile>;
}

const unsupportedElements = new Map(
  Object.entries({
    NetworkLink: 'A link is followed only to a KML file in the same zip.',
    GroundOverlay: 'A picture laid on the ground is not a graphic.',
    ScreenOverlay: 'A picture fixed to the screen is not a graphic.',
    PhotoOverlay: 'A photograph is not a graphic.',
    Tour: 'A tour is not a graphic.',
  }),
);

const isContainer = (element: Element): boolean => /^(kml|Document|Folder)$/.test(localName(element));
const isInContainers = ({ parent }: Element): boolean =>
  !parent || (isContainer(parent) && isInContainers(parent));
const isHidden = (feature: Element): boolean => isFalse(textAt(feature, 'visibility'));

const isItem = (element: Element): boolean =>
  (localName(element) === 'Placemark' || unsupportedElements.has(localName(element))) &&
  isInContainers(element);

const containersIn = (element: Element): Element[] => [
  element,
  ...childrenOf(element).filter(isContainer).flatMap(containersIn),
];

function folderOf(container: Element, outer: Folder, layerName: string | undefined): Folder {
  const hidden = outer.hidden || isHidden(container);
  return {
    ...outer,
    ...(layerName && { path: [...outer.path, layerName], layer: { key: container, hidden } }),
    hidden,
    times: timesOf(container) ?? outer.times,
  };
}

function foldersIn(root: Element, outermost: Folder, styles: SharedStyles): Map<Element | undefined, Folder> {
  const folders = new Map<Element | undefined, Folder>([[undefined, outermost]]);
  const containers = containersIn(root);
  for (const container of containers) styles.add(container);
  for (const container of containers) {
    // A folder that hides its list is how some programs group the parts of one graphic.
    const isOneGraphic = styles.of(container).value('ListStyle', 'listItemType') === 'checkHideChildren';
    const isLayer =
      !isOneGraphic && container !== root && (localName(container) === 'Folder' || container.parent !== root);
    const layerName = isLayer ? textAt(container, 'name') : undefined;
    folders.set(container, folderOf(container, folders.get(container.parent)!, layerName));
  }
  return folders;
}

/** Only layers can be hidden, so the hidden placemarks of a folder that is shown get one of their own. */
function layerOf(placemark: Element, { path, layer, hidden }: Folder, collector: Collector): string {
  return (hidden || isHidden(placemark)) && !layer?.hidden
    ? collector.layer([...path, 'Hidden placemarks'].join(' / '), { hidden: true })
    : collector.layer(path.join(' / ') || undefined, layer);
}

function reportCounts({ collector, counts: { icons, relativeHeights }, unread }: Reading): void {
  if (icons > 0) {
    const message = `Placemarks that have an icon but no symbol code are drawn as plain points: ${icons}.`;
    collector.reportFile(problem('icons-without-codes', message, { count: icons }));
  }
  if (relativeHeights > 0) {
    const message = `Placemarks whose heights are above the ground or the sea floor, which only KML can say: ${relativeHeights}.`;
    collector.reportFile(problem('relative-heights', message, { count: relativeHeights }));
  }
  collector.reportFile(...unread.problems);
}

/** Before KML 2.1, a link's address was in `Url`. */
function linkedFile(item: Element, file: InputFile): InputFile | undefined {
  const href = textAt(item, 'Link', 'href') ?? textAt(item, 'Url', 'href');
  return href && localName(item) === 'NetworkLink' ? file.linked?.(href) : undefined;
}

/** Reads a file's features into a folder, and gives its root. */
async function readInto(
  outermost: Folder,
  file: InputFile,
  reading: Reading,
  progress: Progress,
): Promise<Element> {
  const { collector, unread, files } = reading;
  files.add(file);
  let done = 0;
  const noted: Progress = { onProgress: (fraction) => progress.onProgress?.((done = fraction)) };
  // A style may come after the placemarks that name it.
  const xml = await outlineXml(file, isItem, stage(noted, 0, 0.2));
  const context = { ...reading, styles: new SharedStyles() };
  const folders = foldersIn(xml.root, outermost, context.styles);
  if (isContainer(xml.root)) unread.check(xml.root, embeddedTimeOf(xml.root, []) && 'ExtendedData');

  const follow = async (link: Element, folder: Folder, linked: InputFile): Promise<void> => {
    if (files.has(linked)) return;
    const name = textAt(link, 'name') ?? linked.name.replace(/.*\/|\.kml$/gi, '');
    await readInto(folderOf(link, folder, name), linked, reading, stage(progress, done, done));
  };
  await xml.forEachItem(stage(noted, 0.2, 1), (item) => {
    const [folder, reason] = [folders.get(item.parent)!, unsupportedElements.get(localName(item))];
    if (!reason)
      return readPlacemark(
        item,
        { layer: () => layerOf(item, folder, collector), times: folder.times },
        context,
      );
    const linked = linkedFile(item, file);
    if (linked) return follow(item, folder, linked);
    collector.startItem(textAt(item, 'name'));
    collector.reportItem('unsupported-element', `${reason} It is left out.`, { element: localName(item) });
  });
  return xml.root;
}

/** Folders and links within a KMZ become layers, and a placemark's name its label T. */
export async function read(file: InputFile, options: ReaderOptions): Promise<FileContent> {
  const reading: Reading = {
    collector: new Collector(options),
    unread: new Unread(),
    counts: { icons: 0, relativeHeights: 0 },
    timeline: options.timeline ? { earliest: Infinity } : undefined,
    files: new Set(),
  };
  const root = await readInto({ path: [], hidden: false }, file, reading, options);
  reportCounts(reading);
  const content = reading.collector.content();
  // Before every time, a file in which everything has one would open as an empty map.
  const { earliest = Infinity } = reading.timeline ?? {};
  const time =
    embeddedTimeOf(root, content.layers ?? []) ??
    (Number.isFinite(earliest) && { startTime: dateText(earliest) });
  return { ...content, settings: { name: textAt(root, 'Document', 'name'), ...time } };
}
