import { problem, type Problem } from '../../problems/problem.js';
import { childrenOf, localName, textAt, type Element } from '../../xml/element.js';
import { optionalNumber } from '../syntax/numbers.js';
import type { FeatureStyle } from './read-style.js';

const STYLES = 'Style StyleMap CascadingStyle styleUrl';
const FEATURE = `name visibility open balloonVisibility TimeStamp TimeSpan ${STYLES}`;
const CONTAINER = `${FEATURE} Document Folder Schema`;
const GEOMETRIES = 'Point LineString LinearRing Polygon Model Track MultiGeometry MultiTrack';
const PLACEMENT = 'extrude tessellate altitudeMode';

/** The children of each element that are read, or that change nothing on a map, such as whether a folder is open. */
const KNOWN_CHILDREN = new Map(
  Object.entries({
    kml: CONTAINER,
    Document: CONTAINER,
    Folder: CONTAINER,
    Placemark: `${FEATURE} ${GEOMETRIES} description Snippet snippet address phoneNumber author link ExtendedData`,
    MultiGeometry: `${PLACEMENT} ${GEOMETRIES}`,
    MultiTrack: 'altitudeMode interpolate Track',
    Track: `${PLACEMENT} coord`,
    Model: 'altitudeMode Location',
    Point: `${PLACEMENT} coordinates`,
    LineString: `${PLACEMENT} coordinates`,
    LinearRing: `${PLACEMENT} coordinates`,
    Polygon: `${PLACEMENT} outerBoundaryIs innerBoundaryIs`,
  }).map(([name, children]) => [name, new Set(children.split(' '))]),
);

const NAMES_SHOWN = 20;

/** Notes what a file says that has no place in an overlay, so that one problem can name it all. */
export class Unread {
  readonly #names = new Set<string>();

  add(name: string): void {
    this.#names.add(name);
  }

  /** Looks through an element and the geometries or containers in it. An empty child says nothing, and `read` names one that has been read. */
  check(element: Element, read?: string): void {
    const name = localName(element);
    for (const child of childrenOf(element)) {
      if (localName(child) === read) continue;
      if (!KNOWN_CHILDREN.get(name)?.has(localName(child))) {
        if (child.text.trim() || childrenOf(child).length > 0) this.add(`${name}/${child.name}`);
      } else if (KNOWN_CHILDREN.has(localName(child))) this.check(child, read);
    }
  }

  checkStyle(style: FeatureStyle): void {
    if (style.isIncomplete) this.add('styleUrl');
    if (optionalNumber(style.value('IconStyle', 'heading'))) this.add('IconStyle/heading');
    for (const name of ['outerColor', 'physicalWidth'])
      if (style.value('LineStyle', name)) this.add(`LineStyle/gx:${name}`);
    const parts = style.elements.flatMap((element) => childrenOf(element));
    if (parts.some((part) => textAt(part, 'colorMode') === 'random')) this.add('colorMode');
  }

  get problems(): Problem[] {
    if (this.#names.size === 0) return [];
    const names =
      [...this.#names].slice(0, NAMES_SHOWN).join(', ') + (this.#names.size > NAMES_SHOWN ? ', …' : '');
    return [
      problem('unread-elements', `An overlay has no place for these, so they are left out: ${names}.`, {
        names,
      }),
    ];
  }
}
