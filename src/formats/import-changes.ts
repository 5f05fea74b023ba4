import type { EditorState } from '../editor/state.js';
import { difference, type NewChange } from '../model/change.js';
import { byDrawOrder, orderBetween } from '../model/draw-order.js';
import { defaultKindOf, randomId, type Graphic } from '../model/graphic.js';
import { isEmpty } from '../model/json.js';
import { isKind } from '../model/kinds.js';
import { defaultLayer, holdsGraphics, type Overlay } from '../model/overlay.js';
import { replacementChanges } from '../model/replacement.js';
import { isSelectable } from '../shown/editability.js';
import { isLabelField } from '../symbols/label-fields.js';

export const importModes = ['replace', 'add', 'update'] as const;

/** `update` changes the graphics whose ids are in the file, and adds the rest. */
export type ImportMode = (typeof importModes)[number];

type Incoming = Overlay<readonly Graphic[]>;

/**
 * Maps each layer id of the file to the open layer of the same name, or else to one that it adds to `changes`.
 * A file without layers gets a layer that is named after the file.
 */
function layerFinder(
  state: EditorState,
  { layers }: Incoming,
  fileName: string,
  changes: NewChange[],
): (id: string) => string {
  const given = new Map(layers.map((layer) => [layer.id, layer]));
  const found = new Map<string, string>();
  let top = state.layers.at(-1)?.order;
  return (id) => {
    const layer = given.get(id)!;
    if (found.has(id)) return found.get(id)!;
    const name =
      layers.length === 1 && layer.name === defaultLayer.name
        ? fileName.replace(/(.)\.\w+$/, '$1')
        : layer.name;
    const same = state.layers.find((open) =>
      holdsGraphics(layer)
        ? open.name === name && holdsGraphics(open) && isSelectable(state, { layer: open.id })
        : open.id === id,
    );
    found.set(id, same?.id ?? randomId());
    if (!same)
      changes.push({
        type: 'add-layer',
        layer: { ...layer, id: found.get(id)!, name, order: (top = orderBetween(top, undefined)) },
      });
    return found.get(id)!;
  };
}

function merged<Members extends object>(kept: object | undefined, given: Members | undefined) {
  const members = { ...kept, ...given };
  return isEmpty(members) ? undefined : (members as Members);
}

/** A file that only moves the point of a circle, a text or a host's kind does not turn it into a plain shape. */
function updatedKind(before: Graphic, given: Omit<Graphic, 'layer' | 'order'>): string {
  const followsCode = isKind(before, 'unit') || isKind(before, 'shape') || isKind(before, 'control-measure');
  const isPlain = given.kind === defaultKindOf(given) && given.geometry?.type === before.geometry?.type;
  return isPlain && !followsCode ? before.kind : given.kind;
}

/** Whatever the file's format may have had no place for, such as a leader or an unknown field, stays as it is. */
function updated(before: Graphic, { layer, order, ...given }: Graphic): Graphic {
  const kind = updatedKind(before, given);
  const otherLabels = Object.entries(before.labels ?? {}).filter(([field]) => !isLabelField(field));
  // A file that gives a style decides these members, also by leaving them out.
  const { stroke, strokeWidth, dash, fill, fillOpacity, ...notOfShapes } = before.style ?? {};
  const { scale, rotation, textSize, textColor, bold, italic, ...otherStyle } = notOfShapes;
  return {
    ...before,
    ...given,
    kind,
    geometry: given.geometry ?? before.geometry,
    parameters: kind === before.kind ? merged(before.parameters, given.parameters) : given.parameters,
    labels: merged(Object.fromEntries(otherLabels), given.labels),
    style: given.style ? merged(otherStyle, given.style) : before.style,
    foreign: merged(before.foreign, given.foreign),
  };
}

/** GeoJSON has a place for everything, so a graphic takes the file's kind, labels and style as they are. */
function updatedFromGeoJson(before: Graphic, { layer, order, ...given }: Graphic): Graphic {
  const { labels, ...kept } = before;
  const parameters =
    given.kind === before.kind ? merged(before.parameters, given.parameters) : given.parameters;
  return { ...kept, ...given, geometry: given.geometry ?? before.geometry, parameters };
}

export function importChanges(
  state: EditorState,
  { overlay: incoming, format }: { readonly overlay: Incoming; readonly format: string },
  mode: ImportMode,
  fileName: string,
): NewChange[] {
  if (mode === 'replace') return replacementChanges(state, incoming);
  const changes: NewChange[] = [];
  const layerOf = layerFinder(state, incoming, fileName, changes);
  for (const layer of incoming.layers) if (!holdsGraphics(layer)) layerOf(layer.id);
  const groups = new Map<string | undefined, string | undefined>([[undefined, undefined]]);
  for (const graphic of incoming.graphics.toSorted(byDrawOrder(incoming.layers))) {
    const before = state.graphics.get(graphic.id);
    if (before && mode === 'update') {
      const after = (format === 'geojson' ? updatedFromGeoJson : updated)(before, graphic);
      changes.push({ type: 'update', id: before.id, fields: difference(before, after) });
      continue;
    }
    // A second copy of a file must not join the groups of the first.
    if (!groups.has(graphic.group)) groups.set(graphic.group, mode === 'add' ? randomId() : graphic.group);
    const { id, order, ...rest } = graphic;
    changes.push({
      type: 'add',
      graphic: {
        ...rest,
        id: before ? randomId() : id,
        layer: layerOf(graphic.layer),
        group: groups.get(graphic.group),
      },
    });
  }
  return changes;
}
