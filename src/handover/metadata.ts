// What another program wrote about a whole (the overlay, a layer or a group) may describe what is left out of it, and
// cannot be checked. Only a security marking stays, since it holds for any part.
import type { Graphic } from '../model/graphic.js';
import { isEmpty, type JsonObject } from '../model/json.js';
import type { Overlay } from '../model/overlay.js';
import { problem, type Problem } from '../problems/problem.js';

const isMarking = (member: string): boolean => member === 'classification' || member === 'securityMarking';
/** A reader puts under `enclosing` what its file says of the groups around a graphic or a layer. */
const isOwn = (member: string): boolean => member !== 'enclosing';
/** A scenario's side names all its groups, also a hidden one, which is on another layer. */
const isOfLayerAlone = (member: string): boolean => isOwn(member) && member !== 'orbatMapper';
/** What our readers note of a graphic's id, names and look. Anything else may say where it is later. */
const isTimeless = (member: string): boolean =>
  isMarking(member) || ['id', 'ownNames', 'kml', 'orbatMapper'].includes(member);

/** A part of an overlay, without what may describe the rest of `all` its graphics, or the times that it lacks. */
export function withoutMetadata(
  part: Overlay<readonly Graphic[]>,
  all: readonly Graphic[],
  lacksTime = false,
): { overlay: Overlay<readonly Graphic[]>; losses: Problem[] } {
  const dropped = new Set<string>();
  function keeping<Holder extends { readonly foreign?: JsonObject }>(
    holder: Holder,
    stays: (member: string) => boolean,
    name?: string,
  ): Holder {
    const { foreign = {}, ...own } = holder;
    const lost = Object.keys(foreign).filter((member) => !stays(member));
    if (lost.length === 0) return holder;
    for (const lostName of name === undefined ? lost : [name]) dropped.add(lostName);
    const kept = Object.fromEntries(Object.entries(foreign).filter(([member]) => stays(member)));
    return (isEmpty(kept) ? own : { ...own, foreign: kept }) as Holder;
  }

  const ids = new Set(part.graphics.map(({ id }) => id));
  const leftOut = all.filter(({ id }) => !ids.has(id));
  const cutLayers = new Set(leftOut.map(({ layer }) => layer));
  // The members of a group may have been parted since, so they are told by what they say of it.
  const enclosingOf = ({ foreign }: Graphic) => foreign?.enclosing && JSON.stringify(foreign.enclosing);
  const cutGroups = new Set(leftOut.map(enclosingOf).filter(Boolean));
  const overlay = {
    settings: keeping(part.settings, isMarking),
    layers: part.layers.map((layer) =>
      keeping(layer, lacksTime || cutLayers.has(layer.id) ? isMarking : isOfLayerAlone, layer.name),
    ),
    graphics: part.graphics
      .map((graphic) =>
        cutGroups.has(enclosingOf(graphic)) ? keeping(graphic, isOwn, 'NVG composites') : graphic,
      )
      .map((graphic) => (lacksTime ? keeping(graphic, isTimeless) : graphic)),
  };
  const names = [...dropped].join(', ').slice(0, 200);
  const message = `What another program wrote about the overlay, a layer, a group or a graphic is left out of a part: ${names}.`;
  return { overlay, losses: dropped.size > 0 ? [problem('loses-metadata', message, { names })] : [] };
}
