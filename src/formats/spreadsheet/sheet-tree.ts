// Joins the rows of a sheet into a tree, from their levels and their parent cells.
import type { NewGraphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { MAX_DEPTH } from '../../model/hierarchy.js';
import { nameKey } from '../../model/name-key.js';
import { problem, type Problem } from '../../problems/problem.js';
import { affiliationOf, isAffiliation } from '../../symbols/affiliation.js';
import type { Link } from '../reading/unit-links.js';
import type { Level } from './level-paths.js';
import { onSide } from './on-side.js';
import { findParents, onlyParentOf, type Member } from './parent-names.js';

/** What a row says of its place in the tree. */
export interface TreeRow {
  readonly number: number;
  /** As it was read, also if the row is left out. */
  readonly draft: NewGraphic;
  readonly path?: readonly Level[];
  readonly written?: string;
  readonly column?: string;
  /** Whether it has a parent cell with nothing in it, and no levels in its place. */
  readonly isParentEmpty: boolean;
  /** Whether it has a cell for its code or its side, which then stands even if it says “unknown”. */
  readonly statesSide: boolean;
}

interface Node extends Member {
  /** Undefined for a formation that only the level cells of its members name. */
  readonly number?: number;
  /** Undefined if it is not among the graphics. */
  readonly graphic?: NewGraphic;
  readonly statesSide?: boolean;
}

/** Gives the code of a formation that has no row, from its level and the code of its first member. */
export type SymbolOfLevel = (level: Level, member: string | undefined) => string;

export interface SheetTree {
  readonly graphics: NewGraphic[];
  readonly numbers: (number | undefined)[];
  readonly links: Map<number, Link>;
  readonly problems: Problem[];
  /** The numbers of the rows that have taken a superior's side. */
  readonly sided: ReadonlySet<unknown>;
}

/** Enough to list some of the rows that an ambiguous name may mean. */
const MOST_MATCHES = 6;

function sideOf({ sidc = '' }: NewGraphic): string | undefined {
  const side = affiliationOf(sidc);
  return side === 'unknown' ? undefined : side;
}

/** Undefined unless the unit has no side of its own, and a superior has one. */
function withSuperiorsSide(node: Node): NewGraphic | undefined {
  const { graphic, side, statesSide } = node;
  if (!graphic?.sidc || side || statesSide) return undefined;
  let above = onlyParentOf(node);
  for (let step = 0; above && !above.side && step < MAX_DEPTH; step += 1) above = onlyParentOf(above);
  return isAffiliation(above?.side) ? onSide(graphic, above.side) : undefined;
}

/** Gives the keys of a row's superiors and of itself. Two sides may each have a “1 Bde”, which are then kept apart. */
function pathKeys(rows: readonly TreeRow[]): (row: TreeRow) => string[] {
  const topOf = ({ path }: TreeRow) => path && nameKey(path[0]!.text);
  const isShared = (some: readonly TreeRow[]): boolean =>
    some.filter(({ path }) => path!.length === 1).length !== 1 &&
    ['friend', 'hostile'].every((side) => some.some(({ draft }) => sideOf(draft) === side));
  const shared = new Set([...groupBy(rows, topOf)].flatMap(([top, some]) => (isShared(some) ? top : [])));
  return (row) => {
    let key = shared.has(topOf(row)!) && sideOf(row.draft) === 'hostile' ? 'hostile' : '';
    return (row.path ?? []).map(({ text }) => (key += `\n${nameKey(text)}`));
  };
}

/** The rows' nodes with their parents by level, each after the formations that it is the first to imply. */
function withLevels(rows: readonly TreeRow[], nodes: readonly Node[], symbolOf?: SymbolOfLevel): Node[] {
  const keysOf = pathKeys(rows);
  const keys = rows.map(keysOf);
  const byPath = new Map<string, Node[]>();
  const byRow = new Map<string, Node[]>();
  nodes.forEach((node, index) => {
    const key = keys[index]!.at(-1);
    if (key === undefined) return;
    if (!byPath.get(key)?.push(node)) byPath.set(key, [node]);
    byRow.set(node.number + key, [node]);
  });
  return rows.flatMap(({ path = [], draft, written }, index) => {
    const [node, implied] = [nodes[index]!, [] as Node[]];
    if (written !== undefined) return node;
    let parents: Node[] | undefined;
    path.slice(0, -1).forEach((level, depth) => {
      const key = keys[index]![depth]!;
      if (!byPath.has(key)) {
        const graphic = symbolOf && {
          kind: 'unit',
          geometry: null,
          sidc: symbolOf(level, draft.sidc),
          labels: { uniqueDesignation: level.text },
          ...(draft.layer && { layer: draft.layer }),
        };
        implied.push({ name: level.text, side: node.side, graphic, parents });
        byPath.set(key, implied.slice(-1));
      }
      parents = byRow.get(level.row + key) ?? byPath.get(key);
    });
    node.parents = parents;
    return [...implied, node];
  });
}

/**
 * `graphics` are those of the rows, by their numbers. With `symbolOf`, the tree is made whole: a formation that has no
 * row becomes a unit, and a unit without a side takes its superior's.
 * Otherwise its members go under the next superior that is among the graphics, as do those of a row that is left out.
 */
export function sheetTreeOf(
  rows: readonly TreeRow[],
  graphics: ReadonlyMap<number, NewGraphic>,
  symbolOf?: SymbolOfLevel,
): SheetTree {
  const ofRows = rows.map(({ number, draft, path, written, column, statesSide }): Node => ({
    statesSide,
    number,
    graphic: graphics.get(number),
    id: draft.id,
    name: draft.labels?.uniqueDesignation ?? path?.at(-1)?.text,
    side: sideOf(draft),
    written,
    column,
  }));
  const nodes = withLevels(rows, ofRows, symbolOf);
  const inOrder = findParents(nodes);
  const kept = nodes.filter(({ graphic }) => graphic);
  const indexes = new Map<Member, number>(kept.map((node, index) => [node, index]));
  const links = new Map<number, Link>();
  kept.forEach((node, index) => {
    let below: Member = node;
    for (
      let step = 0;
      step < MAX_DEPTH && onlyParentOf(below) && !indexes.has(onlyParentOf(below)!);
      step += 1
    )
      below = onlyParentOf(below)!;
    if (!below.parents) return;
    const matches = below.parents.slice(0, MOST_MATCHES).map((parent) => indexes.get(parent) ?? -1);
    if (matches.includes(-1) || (below !== node && matches.length !== 1)) return;
    links.set(index, { matches, written: node.written, column: node.column });
  });

  const withSides = kept.map((node) => symbolOf && withSuperiorsSide(node));
  const problems: Problem[] = [];
  if (inOrder) {
    const { column = '', written: text = '' } = inOrder;
    const message = `Column “${column}”: Several units have one name, such as “${text}”. The nearest above is taken, since the rows follow the tree.`;
    problems.push(problem('parents-by-order', message, { column, text }));
  }
  return {
    graphics: kept.map(({ graphic }, index) => withSides[index] ?? graphic!),
    sided: new Set(kept.flatMap(({ number }, index) => (withSides[index] && number) ?? [])),
    numbers: kept.map(({ number }) => number),
    links,
    problems,
  };
}
