import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { problem } from '../../problems/problem.js';
import { childrenOf, localName, textAt, type Element } from '../../xml/element.js';
import { outlineXml } from '../../xml/stream.js';
import { stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { readPlacemark, timesOf, type PlacemarkContext, type Times } from './read-placemark.js';
import { isFalse, SharedStyles } from './read-style.js';
import { Unread } from './unread.js';

/** What the features of a folder or a document get from it and from those around it. */
interface Folder {
  readonly path: readonly string[];
  /** The element that is their layer, and whether that is hidden. */
  readonly layer?: { readonly key: Element; readonly hidden: boolean };
  readonly hidden: boolean;
  readonly times?: Times;
}

const unsupportedElements = new Map(
  Object.entries({
    NetworkLink: 'A link to another file is never followed.',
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

function foldersIn(root: Element, styles: SharedStyles): Map<Element | undefined, Folder> {
  const folders = new Map<Element | undefined, Folder>([[undefined, { path: [], hidden: false }]]);
  const containers = containersIn(root);
  for (const container of containers) styles.add(container);
  for (const container of containers) {
    const [outer, name] = [folders.get(container.parent)!, textAt(container, 'name')];
    const hidden = outer.hidden || isHidden(container);
    // A folder that hides its list is how some programs group the parts of one graphic.
    const isOneGraphic = styles.of(container).value('ListStyle', 'listItemType') === 'checkHideChildren';
    const isLayer =
      name &&
      !isOneGraphic &&
      container !== root &&
      (localName(container) === 'Folder' || container.parent !== root);
    folders.set(container, {
      ...outer,
      ...(isLayer && { path: [...outer.path, name], layer: { key: container, hidden } }),
      hidden,
      times: timesOf(container) ?? outer.times,
    });
  }
  return folders;
}

/** Only layers can be hidden, so the hidden placemarks of a folder that is shown get one of their own. */
function layerOf(placemark: Element, { path, layer, hidden }: Folder, collector: Collector): string {
  return (hidden || isHidden(placemark)) && !layer?.hidden
    ? collector.layer([...path, 'Hidden placemarks'].join(' / '), { hidden: true })
    : collector.layer(path.join(' / ') || undefined, layer);
}

function reportCounts({ collector, counts: { icons, relativeHeights }, unread }: PlacemarkContext): void {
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

/** Folders become layers, and a placemark's name its label T. */
export async function read(file: InputFile, options: ReaderOptions): Promise<FileContent> {
  // A style may come after the placemarks that name it.
  const xml = await outlineXml(file, isItem, stage(options, 0, 0.2));
  const [collector, styles, unread] = [new Collector(options), new SharedStyles(), new Unread()];
  const context = { collector, styles, unread, counts: { icons: 0, relativeHeights: 0 } };
  const folders = foldersIn(xml.root, styles);
  if (isContainer(xml.root)) unread.check(xml.root);
  await xml.forEachItem(stage(options, 0.2, 1), (item) => {
    const [folder, reason] = [folders.get(item.parent)!, unsupportedElements.get(localName(item))];
    if (!reason)
      return readPlacemark(
        item,
        { layer: () => layerOf(item, folder, collector), times: folder.times },
        context,
      );
    collector.startItem(textAt(item, 'name'));
    collector.reportItem('unsupported-element', `${reason} It is left out.`, { element: localName(item) });
  });
  reportCounts(context);
  return { ...collector.content(), settings: { name: textAt(xml.root, 'Document', 'name') } };
}
