import type { Change, NewChange } from '../../model/change.js';
import { byOrder, orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { unusedName } from '../../model/layer-names.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { withoutLayerOptions } from '../../shown/view-options.js';
import { between, flag, optional, readArguments, text } from '../arguments.js';
import { copiesOf } from '../copies.js';
import { deletionOf } from '../deletion.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { editRefusal } from '../../shown/editability.js';
import { findPageService } from '../page.js';
import { selectedGraphics } from '../state.js';
import { editsSelection } from './graphic-commands.js';

const enabled = ({ state }: Editor): boolean => !state.readonly;

/** The layer that the arguments name, or else the active one. */
function layerIn({ state }: Editor, args: unknown, forGraphics = false): Layer {
  const { layer: id = state.activeLayer } = readArguments(args, { layer: optional(text) });
  const layer = state.layers.find((other) => other.id === id && (!forGraphics || holdsGraphics(other)));
  if (layer) return layer;
  const message = `There is no layer ${forGraphics ? 'for graphics ' : ''}with the id “${id}”.`;
  throw new ProblemError('unknown-layer', message, { id });
}

/** A page may give two layers one name. Only the box in which people type a name refuses that. */
function checkName(name: string | undefined): void {
  if (name?.trim() === '') throw new ProblemError('unnamed-layer', 'A layer needs a name.');
}

function newLayerName(editor: Editor): string {
  const { layers } = editor.state;
  const nameOf = findPageService(editor, 'nameLayer') ?? ((number: number) => `Layer ${number}`);
  return unusedName(layers, nameOf, layers.filter(holdsGraphics).length + 1);
}

function reordering(layers: readonly Layer[], layer: Layer, index: number): Change[] {
  const others = layers.filter((other) => other !== layer);
  let order = others[index - 1]?.order;
  // Two people may have given their layers one key, and no key lies between those.
  const tied = others.slice(index).filter((other) => other.order === order);
  const above = others[index + tied.length]?.order;
  return [layer, ...tied].map(({ id }) => {
    order = orderBetween(order, above);
    return { type: 'update-layer', id, fields: { order } };
  });
}

export const layerCommands = [
  command('add-layer', {
    shortcuts: ['Shift+L'],
    enabled,
    run(editor, args) {
      const { layers } = editor.state;
      const { name = newLayerName(editor) } = readArguments(args, { name: optional(text) });
      checkName(name);
      const layer = { id: randomId(), name, order: orderBetween(layers.at(-1)?.order, undefined) };
      if (editor.commit([{ type: 'add-layer', layer }])) editor.set({ activeLayer: layer.id });
    },
  }),
  command('duplicate-layer', {
    enabled,
    run(editor, args) {
      const { layers, graphics, selection } = editor.state;
      const original = layerIn(editor, args, true);
      const numbered = (number: number): string => `${original.name.replace(/ \(\d\d?\)$/, '')} (${number})`;
      const { name = unusedName(layers, numbered, 2) } = readArguments(args, { name: optional(text) });
      checkName(name);
      // A copy is made in order to be changed, so it is not locked.
      const { locked, ...layer } = { ...original, id: randomId(), name };
      const members = [...graphics].filter((graphic) => graphic.layer === original.id).sort(byOrder);
      const changes: NewChange[] = [
        { type: 'add-layer', layer },
        ...reordering(layers, layer, layers.indexOf(original) + 1),
      ];
      // The copies cover their originals, so a drag on what looks selected must move the copy.
      const passedOn = new Set(selection);
      copiesOf(members, editor.state.stored).forEach((copy, at) => {
        changes.push({ type: 'add', graphic: { ...copy, layer: layer.id } });
        if (passedOn.delete(members[at]!.id)) passedOn.add(copy.id);
      });
      // Unlike `commit`, this does not select all that it adds.
      if (editor.apply(changes, { origin: 'user', timeless: true }) && !layer.hidden)
        editor.set({ activeLayer: layer.id, selection: passedOn });
    },
  }),
  command('set-layer', {
    enabled,
    run(editor, args) {
      const { name, hidden, locked, opacity, preview, group } = readArguments(args, {
        name: optional(text),
        hidden: optional(flag),
        locked: optional(flag),
        opacity: optional(between(0, 1)),
        preview: optional(flag),
        group: optional(text),
      });
      checkName(name);
      const nullIfDefault = <Value>(usual: Value, value: Value) => (value === usual ? null : value);
      const fields = {
        name,
        hidden: nullIfDefault(false, hidden),
        locked: nullIfDefault(false, locked),
        opacity: nullIfDefault(1, opacity),
      };
      const { id } = layerIn(editor, args);
      const changes = [{ type: 'update-layer', id, fields } as const];
      editor.showPreview(preview ? changes : []);
      if (preview || !editor.commit(changes, group) || hidden === undefined) return;
      // This person's own choice for the layer is dropped, since it would mask what they have just done.
      editor.set({ viewOptions: withoutLayerOptions(editor.state.viewOptions, [id]) });
    },
  }),
  command('reorder-layer', {
    enabled,
    run(editor, args) {
      const { layers } = editor.state;
      const index = Math.round(readArguments(args, { index: between(0, layers.length - 1) }).index);
      const layer = layerIn(editor, args);
      if (layers[index] !== layer) editor.commit(reordering(layers, layer, index));
    },
  }),
  command('remove-layer', {
    enabled,
    run(editor, args) {
      const layer = layerIn(editor, args);
      const refusal = editRefusal(editor.state, { layer: layer.id });
      if (refusal?.code === 'layer-locked') return editor.report(refusal);
      const graphics = [...editor.state.graphics].filter((graphic) => graphic.layer === layer.id);
      editor.commit([
        ...deletionOf(editor.state, graphics, editor.state.stored),
        { type: 'remove-layer', id: layer.id },
      ]);
    },
  }),
  command('set-active-layer', {
    run: (editor, args) => editor.set({ activeLayer: layerIn(editor, args, true).id }),
  }),
  command('move-to-layer', {
    menus: ['graphic'],
    shortcuts: ['Shift+M'],
    // The key does nothing in Navigate, but a control that names the layer works in any mode.
    enabled: (editor, args) =>
      isRecord(args) && args.layer
        ? enabled(editor) && editor.state.selection.size > 0
        : editsSelection(editor),
    run(editor, args) {
      const fields = { layer: layerIn(editor, args, true).id };
      editor.commit(selectedGraphics(editor.state).map(({ id }) => ({ type: 'update', id, fields })));
    },
  }),
];
