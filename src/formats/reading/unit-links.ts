// The one step that turns what a file says of parents into a tree, whatever its format. No unit is dropped here.
import { brokenLinks, type LinkFault } from '../../model/broken-links.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, MAX_DEPTH, parentIdOf } from '../../model/hierarchy.js';
import { isEmpty } from '../../model/json.js';
import { unitName } from '../../model/unit-name.js';
import { problem, type Problem } from '../../problems/problem.js';
import { amplifiersOf, echelons } from '../../symbols/amplifiers.js';
import { alikeNameSearch } from './alike-names.js';

/** The parent that an item names in a way of its format's own, as by nesting or by name. */
export interface Link {
  /** The indexes, among the file's graphics, of the units that it may mean. Only one makes a link. */
  readonly matches: readonly number[];
  /** As the file has it. */
  readonly written?: string;
  /** The header of its column, under which `written` is kept if no link can be made. */
  readonly column?: string;
}

/** What a reader adds to its graphics for this step. A format with ids may simply set `parent`. */
export interface FileLinks {
  /** By the index of the member. */
  readonly links?: ReadonlyMap<number, Link>;
  /** The number of each graphic's row or feature. */
  readonly items?: { readonly type: 'row' | 'feature'; readonly numbers: readonly (number | undefined)[] };
}

/** The property that keeps a parent which cannot be one, if no column or label does. */
export const UNLINKED = 'unlinkedParent';

const LONGEST_NAME = 40;
const MOST_LISTED = 5;

const shortened = (text: string): string =>
  text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;

function faultOf(
  fault: 'missing' | 'ambiguous' | 'cycle' | 'depth',
  parent: string,
  others: string,
  nearest: string | undefined,
): Problem {
  const top = 'It is kept at the top.';
  if (fault === 'missing') {
    const advice = nearest ? ` Is “${nearest}” meant?` : '';
    const message = `Its parent “${parent}” is no unit in the file. ${top}${advice}`;
    return problem('missing-parent', message, { parent, ...(nearest && { nearest }) });
  }
  if (fault === 'ambiguous') {
    const message = `Its parent “${parent}” may be any of several units (rows ${others}). Give an id, or a path such as A/1-7. ${top}`;
    return problem('ambiguous-parent', message, { parent, others });
  }
  if (fault === 'cycle')
    return problem('circular-parent', `Under “${parent}”, it would be its own superior. ${top}`, { parent });
  const message = `Under “${parent}”, it would be deeper than the limit of ${MAX_DEPTH} levels. ${top}`;
  return problem('parent-too-deep', message, { parent, limit: MAX_DEPTH });
}

export const isAboutLink = ({ code }: Problem): boolean =>
  ['missing-parent', 'ambiguous-parent', 'circular-parent', 'parent-too-deep'].includes(code);

export function withoutProperty<Unit extends Pick<Graphic, 'properties'>>(unit: Unit, name: string): Unit {
  const { [name]: value, ...kept } = unit.properties ?? {};
  return value === undefined ? unit : { ...unit, properties: isEmpty(kept) ? undefined : kept };
}

function withoutLink({ parent, ...unit }: Graphic, written: string, column = UNLINKED): Graphic {
  const isKept = unit.labels?.higherFormation === written;
  return isKept ? unit : { ...unit, properties: { ...unit.properties, [column]: written } };
}

export const onlyMatchOf = (link: Link | undefined): number | undefined =>
  link?.matches.length === 1 ? link.matches[0] : undefined;

/**
 * The indexes of the units that must lose their parent for the rest to be a tree. A cycle is cut at a unit that is of
 * a higher echelon than its parent, if it has one. `id` is only one that the file gives, since random ids would cut
 * it somewhere else at each reading.
 */
export function linksToCut(
  units: readonly { readonly id?: string; readonly sidc?: string }[],
  parentOf: (index: number) => number | undefined,
): Map<number, LinkFault> {
  const ranks = units.map(({ sidc }) => (sidc ? echelons.indexOf(amplifiersOf(sidc).echelon!) : -1));
  // The cut is at the lowest key.
  const keys = units.map(({ id = '' }, index) => {
    const above = ranks[parentOf(index) ?? -1] ?? -1;
    return `${above >= 0 && ranks[index]! > above ? 0 : 1}${id}\0${String(index).padStart(9, '0')}`;
  });
  const indexOf = (key: string): number => Number(key.slice(-9));
  const broken = brokenLinks(keys, (key) => keys[parentOf(indexOf(key)) ?? -1]);
  return new Map(Array.from(broken, ([key, fault]) => [indexOf(key), fault]));
}

/**
 * The graphics that change, by index, with a problem for each link that cannot be made. An id that names no unit stays
 * in `parent`, since the file may be a part of an overlay that has it.
 */
export function linkUnits(
  graphics: readonly Graphic[],
  { links, items }: FileLinks,
  hasOwnId: (index: number) => boolean,
): { linked: Map<number, Graphic>; problems: Problem[] } {
  const [linked, problems] = [new Map<number, Graphic>(), [] as Problem[]];
  if (!links?.size && !graphics.some((graphic) => parentIdOf(graphic) !== undefined))
    return { linked, problems };
  const indexes = new Map(graphics.map(({ id }, index) => [id, index]));
  const linkOf = (unit: Graphic, index: number): Link | undefined => {
    const id = parentIdOf(unit);
    if (links?.has(index) || id === undefined) return links?.get(index);
    const parent = indexes.get(id) ?? -1;
    return isInOrbat(graphics[parent]) ? { matches: [parent] } : { matches: [], written: id };
  };
  const named = graphics.map((graphic, index) => (isInOrbat(graphic) ? linkOf(graphic, index) : undefined));
  const broken = linksToCut(
    graphics.map(({ id, sidc }, index) => ({ id: hasOwnId(index) ? id : undefined, sidc })),
    (index) => onlyMatchOf(named[index]),
  );
  const nameLike = alikeNameSearch(() => graphics.filter(isInOrbat).map((unit) => unitName(unit)));
  const numberOf = (index: number): number | undefined => (items ? items.numbers[index] : index + 1);

  named.forEach((link, index) => {
    if (!link) return;
    const [unit, { matches }] = [graphics[index]!, link];
    const parent = graphics[matches[0] ?? -1];
    const fault = !parent ? 'missing' : matches.length > 1 ? 'ambiguous' : broken.get(index);
    if (!fault)
      return void (unit.parent !== parent!.id && linked.set(index, { ...unit, parent: parent!.id }));
    const written = link.written ?? unitName(parent!) ?? parent!.id;
    if (fault !== 'missing' || links?.has(index)) linked.set(index, withoutLink(unit, written, link.column));
    const others = matches.slice(0, MOST_LISTED).map(numberOf).join(', ');
    const nearest = fault === 'missing' && link.column ? nameLike(written) : undefined;
    const { code, message, params } = faultOf(
      fault,
      shortened(written),
      others + (matches.length > MOST_LISTED ? ', …' : ''),
      nearest && nearest !== unitName(unit) ? shortened(nearest) : undefined,
    );
    const [type, number, name] = [items?.type ?? 'feature', numberOf(index), shortened(unitName(unit) ?? '')];
    const place = number === undefined ? 'A feature' : `${type === 'row' ? 'Row' : 'Feature'} ${number}`;
    problems.push(
      problem(code, `${place}${name && ` (${name})`}: ${message}`, {
        ...params,
        ...(number !== undefined && { [type]: number }),
        ...(name && { itemName: name }),
      }),
    );
  });
  return { linked, problems };
}
