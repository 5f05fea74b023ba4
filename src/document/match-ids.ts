// A file without ids gets new ones at each reading. To be compared with a draft, it must first be given the draft's.
import { withGeneratedId } from '../model/generated-ids.js';
import type { Graphic } from '../model/graphic.js';
import { groupBy } from '../model/group-by.js';
import { MAX_DEPTH } from '../model/hierarchy.js';
import { sameJson } from '../model/json.js';
import { overlayOf } from '../model/record-sets.js';
import { graphicKey, layerKey, recordsOf, type AllRecords } from '../model/records.js';
import { shortName } from '../model/unit-name.js';
import { hashOf } from '../storage/fingerprint.js';

/** A parent's id differs at each reading too, so a unit is known by the names of its superiors. */
type Trait = (graphic: Graphic, superiors: string) => unknown;
type Described = (graphic: Graphic) => unknown;

const content = ({ id, layer, order, parent, memberOrder, ...rest }: Graphic): unknown => rest;

function superiorNames(records: AllRecords, graphic: Graphic): string {
  let names = '';
  let unit: Graphic | undefined = graphic;
  // The limit also ends a cycle, which records that no editor has taken may hold.
  for (let depth = 0; unit?.parent !== undefined && depth < MAX_DEPTH; depth += 1) {
    unit = records.get(graphicKey(unit.parent)) as Graphic | undefined;
    names += `${unit && (shortName(unit) ?? unit.sidc)}\n`;
  }
  return names;
}

/** From the surest to the least sure. Graphics that are wholly alike may be paired in any way; others must be unique. */
const TRAITS: readonly (readonly [trait: Trait, mustBeUnique: boolean])[] = [
  [({ id, layer, parent, ...rest }, superiors) => [rest, superiors], false],
  [(graphic, superiors) => [content(graphic), superiors], false],
  [(graphic, superiors) => superiors && [superiors, shortName(graphic) ?? ''], true],
  [({ sidc, labels, properties }) => (labels ?? properties) && [sidc, labels, properties], true],
  [({ labels }) => labels?.uniqueDesignation && [labels.uniqueDesignation, labels.higherFormation], true],
  [({ geometry }) => geometry, true],
  // A superior may have been renamed.
  [content, false],
];

const groupedBy = (graphics: Iterable<Graphic>, trait: Described): Map<number, Graphic[]> =>
  groupBy(graphics, (graphic) => {
    const value = trait(graphic);
    return value ? hashOf(value) : undefined;
  });

/** The known id of each graphic that is recognised. */
function pairedIds(
  arrived: Set<Graphic>,
  known: Set<Graphic>,
  source: AllRecords,
  earlier: AllRecords,
): Map<string, string> {
  const ids = new Map<string, string>();
  for (const [trait, mustBeUnique] of TRAITS) {
    if (arrived.size === 0) break;
    const ofArrived: Described = (graphic) => trait(graphic, superiorNames(source, graphic));
    const ofKnown: Described = (graphic) => trait(graphic, superiorNames(earlier, graphic));
    const knownGroups = groupedBy(known, ofKnown);
    for (const [hash, group] of groupedBy(arrived, ofArrived)) {
      const others = knownGroups.get(hash) ?? [];
      if (mustBeUnique && (group.length > 1 || others.length > 1)) continue;
      group.forEach((graphic, index) => {
        const other = others[index];
        if (!other || !sameJson(ofArrived(graphic), ofKnown(other))) return;
        ids.set(graphic.id, other.id);
        arrived.delete(graphic);
        known.delete(other);
      });
    }
  }
  return ids;
}

/**
 * Gives the function that renames the source's records, or those of an overlay made from it, to their ids in `known`.
 * Ids that the file gave are kept, unless `isUnchanged` says that the source is the same but for its ids.
 */
export function matchIds(
  source: AllRecords,
  known: AllRecords,
  isUnchanged: boolean,
): (records: AllRecords) => AllRecords {
  const [arrived, earlier] = [overlayOf(source), overlayOf(known)];
  const graphicIds = pairedIds(
    new Set(
      arrived.graphics.filter(
        (graphic) => (isUnchanged || withGeneratedId.has(graphic)) && !known.has(graphicKey(graphic.id)),
      ),
    ),
    new Set(earlier.graphics.filter(({ id }) => !source.has(graphicKey(id)))),
    source,
    known,
  );
  const layerIds = new Map<string, string>();
  const unpaired = earlier.layers.filter(({ id }) => !source.has(layerKey(id)));
  for (const layer of arrived.layers.filter(({ id }) => !known.has(layerKey(id)))) {
    const index = unpaired.findIndex(({ name, source }) => name === layer.name && !source && !layer.source);
    if (index >= 0) layerIds.set(layer.id, unpaired.splice(index, 1)[0]!.id);
  }
  if (graphicIds.size + layerIds.size === 0) return (records) => records;

  return (records) => {
    const { graphics, layers, settings } = overlayOf(records);
    return recordsOf({
      settings,
      layers: layers.map((layer) => Object.freeze({ ...layer, id: layerIds.get(layer.id) ?? layer.id })),
      graphics: graphics.map((graphic) => {
        const [id, layer] = [graphicIds.get(graphic.id), layerIds.get(graphic.layer)];
        const parent = graphicIds.get(graphic.parent ?? '');
        if ((id ?? layer ?? parent) === undefined) return graphic;
        return Object.freeze({
          ...graphic,
          id: id ?? graphic.id,
          layer: layer ?? graphic.layer,
          ...(parent && { parent }),
        });
      }),
    });
  };
}

/** Whether two overlays have a graphic in common: one that is wholly alike, or has the same id, code and labels. */
export function shareAGraphic(one: AllRecords, other: AllRecords): boolean {
  const [first, second] = [overlayOf(one).graphics, overlayOf(other).graphics];
  const named: Described = ({ id, sidc, labels }) => labels && [id, sidc, labels];
  return [content, named].some((trait) => {
    const groups = groupedBy(first, trait);
    return [...groupedBy(second, trait)].some(([hash, [graphic]]) =>
      groups.get(hash)?.some((alike) => sameJson(trait(alike), trait(graphic!))),
    );
  });
}
