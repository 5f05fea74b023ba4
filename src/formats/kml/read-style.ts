import type { Geometry } from '../../model/geometry.js';
import { membersOf } from '../../model/geometry.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { DEFAULT_TEXT_SIZE } from '../../model/style.js';
import { childOf, childrenOf, localName, textAt, type Element } from '../../xml/element.js';
import { clampedNumber } from '../reading/styles.js';
import { swapRedAndBlue, withOpacity } from '../syntax/colors.js';
import { optionalNumber } from '../syntax/numbers.js';

const SELECTOR = /^(Style|StyleMap|CascadingStyle)$/;
/** Style maps may name one another in a ring. */
const MOST_STEPS = 8;

export const isFalse = (text: string | undefined): boolean => text === '0' || text === 'false';

const selectorsIn = (element: Element): Element[] =>
  childrenOf(element).filter((child) => SELECTOR.test(localName(child)));

/** The `Style` elements that apply to a feature. The first that has a value decides. */
export class FeatureStyle {
  constructor(
    readonly elements: readonly Element[],
    /** Whether it names a style that is not in the file. */
    readonly isIncomplete: boolean,
  ) {}

  element(...path: string[]): Element | undefined {
    return this.elements.map((style) => childOf(style, ...path)).find(Boolean);
  }

  value(...path: string[]): string | undefined {
    return this.elements.map((style) => textAt(style, ...path)).find(Boolean);
  }

  /** A point without an icon shows only its name. */
  get hidesIcon(): boolean {
    const hasEmptyIcon = this.element('IconStyle', 'Icon') && !this.value('IconStyle', 'Icon', 'href');
    return optionalNumber(this.value('IconStyle', 'scale')) === 0 || Boolean(hasEmptyIcon);
  }

  ofText(): GraphicStyle {
    const scale = optionalNumber(this.value('LabelStyle', 'scale')) ?? 1;
    return {
      textColor: this.#color('LabelStyle')[0],
      textSize: scale === 1 || scale === 0 ? undefined : clampedNumber(scale * DEFAULT_TEXT_SIZE, 4, 400),
    };
  }

  /** An icon's colour tints it, and white leaves it as it is. */
  ofPoint(): GraphicStyle {
    const [tint] = this.#color('IconStyle');
    return { stroke: tint === '#ffffff' ? undefined : tint };
  }

  ofShape(geometry: Geometry | null): GraphicStyle {
    const [stroke, strokeOpacity = 1] = this.#color('LineStyle');
    const [fill, fillOpacity] = isFalse(this.value('PolyStyle', 'fill'))
      ? [undefined, 0]
      : this.#color('PolyStyle');
    const types = membersOf(geometry).map(({ type }) => type);
    const hasLines = types.some((type) => type.endsWith('LineString'));
    const hasStroke = strokeOpacity > 0 && (hasLines || !isFalse(this.value('PolyStyle', 'outline')));
    const hasAreas = types.some((type) => type.endsWith('Polygon'));
    return {
      stroke: stroke && withOpacity(stroke, hasStroke ? strokeOpacity : 1),
      strokeWidth: hasStroke ? clampedNumber(this.value('LineStyle', 'width'), 0, 100) : 0,
      fill,
      fillOpacity: (fill ?? hasAreas) ? fillOpacity : undefined,
    };
  }

  #color(part: string): [hex?: string, opacity?: number] {
    const [, alpha, digits] = /^#?([\da-f]{2})([\da-f]{6})$/i.exec(this.value(part, 'color') ?? '') ?? [];
    return alpha && digits
      ? [`#${swapRedAndBlue(digits).toLowerCase()}`, Math.round(parseInt(alpha, 16) / 2.55) / 100]
      : [];
  }
}

/** The styles of a file that have an id. */
export class SharedStyles {
  readonly #byId = new Map<string, Element>();

  /** Takes in the styles directly inside an element. Google Earth on the web writes their id as `kml:id`. */
  add(holder: Element): void {
    for (const selector of selectorsIn(holder)) {
      const id = Object.entries(selector.attributes).find(([name]) => localName({ name }) === 'id')?.[1];
      if (id !== undefined) this.#byId.set(id, selector);
    }
  }

  /** A placemark's own styles come before the one that it names. Those in a folder or a document are for others. */
  of(feature: Element): FeatureStyle {
    const found: Element[] = [];
    const seen = new Set<Element>();
    let isIncomplete = false;
    const follow = (holder: Element, steps: number): void => {
      if (steps > MOST_STEPS || seen.has(holder)) return;
      seen.add(holder);
      const name = localName(holder);
      if (name === 'Style') return void found.push(holder);
      const isShared = (selector: Element): boolean =>
        /^(Document|Folder)$/.test(name) && Object.keys(selector.attributes).length > 0;
      const pairs = childrenOf(holder, 'Pair').filter(
        (pair) => (textAt(pair, 'key') ?? 'normal') === 'normal',
      );
      for (const inner of [...selectorsIn(holder).filter((selector) => !isShared(selector)), ...pairs])
        follow(inner, steps + 1);
      const url = textAt(holder, 'styleUrl');
      const named = url === undefined ? undefined : this.#byId.get(url.replace(/^(doc\.kml)?#/, ''));
      if (named) follow(named, steps + 1);
      // A cascading style names Google's defaults on the web, and then gives all that matters.
      else if (url !== undefined && name !== 'CascadingStyle') isIncomplete = true;
    };
    follow(feature, 0);
    return new FeatureStyle(found, isIncomplete);
  }
}
