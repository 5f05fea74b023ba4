import type { Change } from '../../model/change.js';
import { orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { withoutLayerOptions } from '../../shown/view-options.js';
import { between, flag, optional, readArguments, text } from '../arguments.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { editRefusal } from '../../shown/editability.js';
import { selectedGraphics } from '../state.js';
import { editsSelection, removalOf } from './graphic-commands.js';

const enabled = ({ state }: Editor): boolean => !state.readonly;

/** The layer that the arguments name, or else the active one. */
function layerIn({ state }: Editor, args: unknown, forGraphics = false): Layer {
  const { layer: id = state.activeLayer } = readArguments(args, { layer: optional(text) });
  const layer = state.layers.find((other) => other.id === id && (!forGraphics || holdsGraphics(other)));
  if (layer) return layer;
  const message = `There is no layer ${forGraphics ? 'for graphics ' : ''}with the id “${id}”.`;
  throw new ProblemError('unknown-layer', message, { id });
}

function checkName(name: string | undefined): void {
  if (name?.trim() === '') throw new ProblemError('unnamed-layer', 'A layer needs a name.');
}

function unusedName(layers: readonly Layer[], number = layers.filter(holdsGraphics).length + 1): string {
  const name = `Layer ${number}`;
  return layers.some((layer) => layer.name === name) ? unusedName(layers, number + 1) : name;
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
      const { name = unusedName(layers) } = readArguments(args, { name: optional(text) });
      checkName(name);
      const layer = { id: randomId(), name, order: orderBetween(layers.at(-1)?.order, undefined) };
      if (editor.commit([{ type: 'add-layer', layer }])) editor.set({ activeLayer: layer.id });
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
      editor.commit([...removalOf(graphics), { type: 'remove-layer', id: layer.id }]);
    },
  }),
  command('set-active-layer', {
    run: (editor, args) => editor.set({ activeLayer: layerIn(editor, args, true).id }),
  }),
  command('move-to-layer', {
    menus: ['graphic'],
    shortcuts: ['Shift+M'],
    enabled: editsSelection,
    run(editor, args) {
      const fields = { layer: layerIn(editor, args, true).id };
      editor.commit(selectedGraphics(editor.state).map(({ id }) => ({ type: 'update', id, fields })));
    },
  }),
];
