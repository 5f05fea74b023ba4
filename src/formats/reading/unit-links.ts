// The one step that turns what a file says of parents into a tree, whatever its format. No unit is dropped here.
import { brokenLinks } from '../../model/broken-links.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, MAX_DEPTH, parentIdOf } from '../../model/hierarchy.js';
import { isEmpty } from '../../model/json.js';
import { unitName } from '../../model/unit-name.js';
import { problem, type Problem } from '../../problems/problem.js';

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
): Problem {
  const top = 'It is kept at the top.';
  if (fault === 'missing')
    return problem('missing-parent', `Its parent “${parent}” is no unit in the file. ${top}`, { parent });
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
  // A cycle is cut at its lowest key. Random ids would cut it somewhere else at each reading.
  const keys = graphics.map(({ id }, index) =>
    hasOwnId(index) ? id : `\0${String(index).padStart(9, '0')}`,
  );
  const named = graphics.map((graphic, index) => (isInOrbat(graphic) ? linkOf(graphic, index) : undefined));
  const parentKeys = new Map(
    named.map((link, index) => [
      keys[index]!,
      link?.matches.length === 1 ? keys[link.matches[0]!] : undefined,
    ]),
  );
  const broken = brokenLinks(keys, (key) => parentKeys.get(key));
  const numberOf = (index: number): number | undefined => (items ? items.numbers[index] : index + 1);

  named.forEach((link, index) => {
    if (!link) return;
    const [unit, { matches }] = [graphics[index]!, link];
    const parent = graphics[matches[0] ?? -1];
    const fault = !parent ? 'missing' : matches.length > 1 ? 'ambiguous' : broken.get(keys[index]!);
    if (!fault)
      return void (unit.parent !== parent!.id && linked.set(index, { ...unit, parent: parent!.id }));
    const written = link.written ?? unitName(parent!) ?? parent!.id;
    if (fault !== 'missing' || links?.has(index)) linked.set(index, withoutLink(unit, written, link.column));
    const others = matches.slice(0, MOST_LISTED).map(numberOf).join(', ');
    const { code, message, params } = faultOf(
      fault,
      shortened(written),
      others + (matches.length > MOST_LISTED ? ', …' : ''),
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
