import { graphicIdOf, type Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { parentIdOf, type Orbat } from '../model/hierarchy.js';
import { sameJson } from '../model/json.js';
import { hasLinkField, linkOf, withLink, type Link } from '../model/link.js';
import { mendLinks, type Mend } from '../model/mend-links.js';
import { graphicChange } from '../model/reconcile.js';
import { graphicKey, parseRecordKey, type RecordKey, type Records } from '../model/records.js';
import type { SharedEntries } from './shared-entries.js';
import { lastMove, removedLink } from './shared-links.js';
import { readRecord } from './shared-records.js';

/** Whether it may change who is under whom. */
export const affectsLinks = (change: Change): boolean =>
  change.type === 'update'
    ? hasLinkField(change.fields) || 'kind' in change.fields
    : change.type === 'add' || change.type === 'remove';

/**
 * Makes a tree of the units that are read from the document. The mends follow from the document alone and are not
 * written into it, so they need no right to write, and end when their cause does.
 */
export class LinkMender {
  /** The units whose link in the editor is not that in the document. */
  readonly mended = new Map<RecordKey, Mend>();

  constructor(
    private readonly overlay: Orbat,
    private readonly entries: SharedEntries,
  ) {}

  /** Whether the document, as it is now, gives the links that the editor has. */
  get isCurrent(): boolean {
    const records = new Map<RecordKey, Graphic | undefined>();
    for (const key of this.mended.keys())
      records.set(key, readRecord(key, this.entries.of(key)).record as Graphic | undefined);
    const mends = this.#find(records, []);
    const isShown = (id: string, link: Link): boolean =>
      sameJson(link, linkOf(this.overlay.graphics.get(id)));
    return (
      [...mends].every(([id, { link }]) => isShown(id, link)) &&
      [...records.values()].every((unit) => !unit || mends.has(unit.id) || isShown(unit.id, linkOf(unit)))
    );
  }

  #find(records: Records, changes: readonly Change[]): Map<string, Mend> {
    const { graphics, hierarchy } = this.overlay;
    const ids = new Set<string>();
    const gone = new Set<string>();
    for (const change of changes) {
      if (change.type === 'remove') gone.add(change.id);
      const id = graphicIdOf(change);
      if (id === undefined || !affectsLinks(change)) continue;
      const parent = change.type === 'add' ? change.graphic.parent : undefined;
      if (change.type === 'update' || parent !== undefined || hierarchy.memberIdsOf(id).size > 0) ids.add(id);
    }
    const added = new Set(changes.flatMap((change) => (change.type === 'add' ? change.graphic.id : [])));
    const graphic = (id: string): Graphic | undefined =>
      // A record that was read may have been set aside since, and is then not added.
      gone.has(id) || !(added.has(id) || graphics.get(id))
        ? undefined
        : ((records.get(graphicKey(id)) as Graphic | undefined) ?? graphics.get(id));
    for (const [key, record] of records) {
      if (record && parentIdOf(record as Graphic) === undefined) continue;
      const { id } = parseRecordKey(key);
      if (!record) for (const member of hierarchy.memberIdsOf(id)) ids.add(member);
      else if (this.mended.has(key) || !graphic((record as Graphic).parent!)) ids.add(id);
    }
    const entriesOf = (id: string) => this.entries.of(graphicKey(id));
    return mendLinks(
      {
        graphic,
        memberIdsOf: (id) => hierarchy.memberIdsOf(id),
        removed: (id) => removedLink(graphicKey(id), entriesOf(id)),
        moveOf: (id) => lastMove(entriesOf(id)),
      },
      ids,
    );
  }

  /**
   * The changes that lead to these records, with the mends, and the mends that are new. All the units that are mended
   * now must be among the records.
   */
  mend(
    records: Records,
    changes: readonly Change[],
  ): { changes: readonly Change[]; news: Map<string, Mend> } {
    const mends = this.#find(records, changes);
    const news = new Map(
      [...mends].filter(([id, { fault }]) => this.mended.get(graphicKey(id))?.fault !== fault),
    );
    this.mended.clear();
    if (mends.size === 0) return { changes, news };
    const mendedChanges = changes.filter((change) => !mends.has(graphicIdOf(change) ?? ''));
    for (const [id, mend] of mends) {
      const [key, before] = [graphicKey(id), this.overlay.graphics.get(id)];
      // A graphic that a page feeds to its own editor would be removed if it were read from the document.
      if (this.entries.has(key)) this.mended.set(key, mend);
      const change = graphicChange(id, before, withLink((records.get(key) ?? before) as Graphic, mend.link));
      if (change) mendedChanges.push(change);
    }
    return { changes: mendedChanges, news };
  }
}
