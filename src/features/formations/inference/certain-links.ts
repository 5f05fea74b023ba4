import type { EditorState } from '../../../editor/state.js';
import { brokenLinks } from '../../../model/broken-links.js';
import { selectableIn } from '../../../shown/editability.js';
import { addToGroup } from '../../../model/group-by.js';
import type { Orbat } from '../../../model/hierarchy.js';
import { keyOf, mayBeAbove, namedUnits, type NamedUnit, type Path } from './named-unit.js';

/** Why a label gives no link. `not-above` is for a name that only units of the same or a lower echelon have. */
export type Doubt = 'missing' | 'ambiguous' | 'not-above' | 'circular' | 'locked';

/** Units of one side that name the same higher formation, and were left for the same reason. */
export interface Unlinked {
  /** As the first of them has it. */
  readonly label: string;
  readonly path: Path;
  readonly doubt: Doubt;
  readonly units: NamedUnit[];
  /** The units that the label may mean. */
  readonly candidates: readonly NamedUnit[];
}

export interface Inference {
  readonly units: readonly NamedUnit[];
  /** The id of each unit's new parent, by the unit's id. */
  readonly parents: ReadonlyMap<string, string>;
  readonly unlinked: readonly Unlinked[];
}

type Finding = { readonly path: Path; readonly candidates: readonly NamedUnit[]; readonly doubt?: Doubt };

/** The names that may be its parent's, the nearest first: the end of a designation such as “A/1-7”, and its label. */
const wantedBy = ({ designation, higherFormation, path }: NamedUnit): Path[] =>
  [designation.length > 1 ? path.slice(1) : [], higherFormation].filter(({ length }) => length > 0);

/** Finds the units that a name may mean. Each name is worked out once for each echelon that asks. */
class Directory {
  readonly #byStart = new Map<string, NamedUnit[]>();
  readonly #byWhole = new Map<string, NamedUnit[]>();
  readonly #inUse = new Set<string>();
  readonly #findings = new Map<string, Finding>();

  constructor(units: readonly NamedUnit[]) {
    for (const named of units) {
      const { side, designation, path } = named;
      for (const wanted of wantedBy(named)) this.#inUse.add(keyOf(side, wanted));
      if (designation.length === 0) continue;
      addToGroup(this.#byWhole, keyOf(side, path), named);
      for (let length = 1; length <= path.length; length += 1)
        addToGroup(this.#byStart, keyOf(side, path.slice(0, length)), named);
    }
  }

  find(member: NamedUnit, path: Path): Finding {
    // A unit without an echelon may match its own label, and so cannot share another's answer.
    const mayBeItself = member.level === undefined && member.path[0] === path[0];
    const key = `${mayBeItself ? member.unit.id : member.level}/${keyOf(member.side, path)}`;
    if (!this.#findings.has(key)) this.#findings.set(key, this.#find(member, path));
    return this.#findings.get(key)!;
  }

  #find(member: NamedUnit, path: Path): Finding {
    const { side } = member;
    // “A/1-7/3” also means the unit “A” in “1-7”. A lone “A” could be in any battalion.
    const shorter = path
      .slice(2)
      .flatMap((_, at) => this.#byWhole.get(keyOf(side, path.slice(0, at + 2))) ?? []);
    const named = [...(this.#byStart.get(keyOf(side, path)) ?? []), ...shorter].filter(
      (one) => one !== member,
    );
    let candidates = named.filter((one) => mayBeAbove(one, member));
    // A path of several parts says more than an echelon, which files often have wrong by one.
    if (candidates.length === 0 && path.length > 1)
      candidates = named.filter(({ level }) => level === member.level);
    // Where the file calls the companies “1/101” and “1/102”, a bare “1” is the unit that has no longer name.
    const plain = candidates.filter(
      (one) => one.path.length <= path.length || !this.#inUse.has(keyOf(side, one.path)),
    );
    if (plain.length === 1 && plain[0]!.path.length <= path.length) candidates = plain;
    if (candidates.length > 0)
      return { path, candidates, doubt: candidates.length > 1 ? 'ambiguous' : undefined };
    return { path, candidates: named, doubt: named.length > 0 ? 'not-above' : 'missing' };
  }
}

/** Works out which units without a parent certainly belong under which. It changes nothing. */
export function inferLinks(state: EditorState): Inference {
  const units = namedUnits(state.present);
  const directory = new Directory(units);
  const canEdit = selectableIn(state);
  const findings = new Map<NamedUnit, Finding>();
  const parents = new Map<string, string>();
  for (const member of units) {
    if (state.present.hierarchy.parentOf(member.unit.id)) continue;
    const all = wantedBy(member).map((path) => directory.find(member, path));
    const finding = all.find(({ doubt }) => doubt !== 'missing') ?? all.at(-1);
    if (!finding) continue;
    findings.set(member, canEdit(member.unit) ? finding : { ...finding, doubt: 'locked' });
    if (!findings.get(member)!.doubt) parents.set(member.unit.id, finding.candidates[0]!.unit.id);
  }
  dropCircular(state.present, parents);

  const unlinked = new Map<string, Unlinked>();
  for (const [member, { path, candidates, doubt = 'circular' }] of findings) {
    if (parents.has(member.unit.id)) continue;
    const { uniqueDesignation = '', higherFormation = '' } = member.unit.labels ?? {};
    const label = path === member.higherFormation ? higherFormation : uniqueDesignation.replace(/^.*?\//, '');
    // Which units an ambiguous name may mean depends on the echelon that asks.
    const key = `${doubt}/${doubt === 'ambiguous' && member.level}/${keyOf(member.side, path)}`;
    if (!unlinked.get(key)?.units.push(member))
      unlinked.set(key, { label: label.trim(), path, doubt, units: [member], candidates });
  }
  return { units, parents, unlinked: [...unlinked.values()] };
}

/** Nothing says which link of a cycle is the wrong one, so none of them is certain. The same goes for an overlong chain. */
function dropCircular({ hierarchy, graphics }: Orbat, parents: Map<string, string>): void {
  const parentOf = (id: string): string | undefined => parents.get(id) ?? hierarchy.parentOf(id)?.id;
  const doubtful = new Set<string>();
  const ids = parents.size > 0 ? Array.from(graphics, ({ id }) => id) : [];
  for (const [id] of brokenLinks(ids, parentOf))
    for (let at: string | undefined = id; at !== undefined && !doubtful.has(at); at = parentOf(at))
      doubtful.add(at);
  for (const id of doubtful) parents.delete(id);
}

export const hasCertainLink = (state: EditorState): boolean => inferLinks(state).parents.size > 0;
