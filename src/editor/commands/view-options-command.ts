import { patched } from '../../model/change.js';
import { frozenJson, isEmpty, isRecord, sameJson } from '../../model/json.js';
import { ProblemError } from '../../problems/problem.js';
import type { LayerViewOptions, ViewOptions } from '../../shown/view-options.js';
import { argumentType, flag, nullable, optional, readArguments } from '../arguments.js';
import { command } from '../extension.js';

type LayersPatch = Readonly<Record<string, { readonly hidden?: boolean | null } | null>>;

const isLayerPatch = (value: unknown): boolean =>
  isRecord(value) &&
  Object.entries(value).every(
    ([name, given]) => name === 'hidden' && optional(nullable(flag)).accepts(given),
  );

const layersPatch = argumentType<LayersPatch>(
  'an object such as {“layer id”: {hidden: true}}',
  (value) => isRecord(value) && Object.values(value).every((layer) => layer === null || isLayerPatch(layer)),
);

/** A layer that is not there yet may be named, since a page sets its view before its overlay has loaded. */
function patchedLayers(layers: ViewOptions['layers'], patch: LayersPatch): ViewOptions['layers'] {
  const next = new Map(Object.entries(layers));
  for (const [id, given] of Object.entries(patch)) {
    const options = given && patched<LayerViewOptions>(next.get(id) ?? {}, given);
    if (options && !isEmpty(options)) next.set(id, options);
    else next.delete(id);
  }
  return Object.fromEntries(next);
}

/** Patches the view options: what is left out stays, and null goes back to what the overlay says. */
export const setViewOptions = command('set-view-options', {
  run(editor, args) {
    // Anything but an object would otherwise pass for an empty patch.
    if (!isRecord(args)) readArguments(args, { layers: layersPatch });
    const { layers, ...others } = readArguments(args, { layers: optional(nullable(layersPatch)) });
    // A misspelt name must not pass for an option that does nothing.
    for (const name of Object.keys(others)) {
      throw new ProblemError('unknown-view-option', `There is no view option named “${name}”.`, { name });
    }
    const before = editor.state.viewOptions;
    const after = { ...before, layers: layers === null ? {} : patchedLayers(before.layers, layers ?? {}) };
    if (!sameJson(before, after)) editor.set({ viewOptions: frozenJson(after) });
  },
});
