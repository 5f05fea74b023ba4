import { html, nothing, type TemplateResult } from 'lit';
import { Copy, FolderOpen, Trash2 } from 'lucide';
import { editRefusal, isSelectable } from '../../shown/editability.js';
import { nameClash } from '../../model/layer-names.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { localizedMessage } from '../phrases/phrases.js';
import {
  availability,
  explain,
  field,
  iconButton,
  whyNote,
  type Availability,
  type View,
} from '../shared/controls.js';
import { chooseFiles } from '../shared/files.js';
import { icon } from '../shared/icons.js';
import { slider } from '../shared/slider.js';
import { typedBox } from '../shared/typed-box.js';

export function chooseFilesButton({ phrases, request }: View, { id }: Layer): TemplateResult {
  const choose = async (): Promise<void> => {
    const files = await chooseFiles({ multiple: true });
    if (files.length > 0) request('supply-layer', { layer: id, files });
  };
  const run = (): void => void choose();
  return iconButton(phrases.layers.supply, icon(FolderOpen), { enabled: true, named: true, run });
}

function nameBox(view: View, id: string): TemplateResult {
  const { state } = view.editor;
  // The stored name, without the number that the list may have added to it.
  const text = state.layers.find((layer) => layer.id === id)?.name;
  const check = (name: string): string => localizedMessage(view.phrases, nameClash(state.layers, name, id));
  const commit = (name: string): void => view.request('set-layer', { layer: id, name: name.trim() });
  return html`<input type="text" autocomplete="off" ${typedBox(view, { text, check, commit })} />`;
}

/** A button's options when it is disabled for this reason, if there is one. */
const unless = (reason: string | undefined): Availability | undefined =>
  reason ? { enabled: false, why: () => reason } : undefined;

function graphicsButtons(view: View, { id: layer }: Layer, { count, duplicate }: OpenRow): TemplateResult {
  const { editor, phrases, request } = view;
  const { state } = editor;
  const select = (): void => {
    const members = [...state.present.graphics].filter((graphic) => graphic.layer === layer);
    request('select', { ids: members.map(({ id }) => id) });
  };
  const closed = isSelectable(state, { layer })
    ? undefined
    : localizedMessage(phrases, editRefusal(state, { layer }));
  return html`${iconButton(phrases.layers.select, nothing, {
    enabled: true,
    ...unless(count === 0 ? phrases.layers.isEmpty : closed),
    named: true,
    run: select,
  })}
  ${iconButton(phrases.layers.moveHere, nothing, {
    ...(unless(closed) ?? availability(view, 'move-to-layer', { layer })),
    named: true,
    run: () => request('move-to-layer', { layer }),
  })}
  ${iconButton(phrases.commands['duplicate-layer'], icon(Copy), {
    ...availability(view, 'duplicate-layer'),
    named: true,
    run: duplicate,
  })}`;
}

function whyNotRemovable({ editor: { state }, phrases }: View, layer: Layer): string | undefined {
  const refusal = editRefusal(state, { layer: layer.id });
  if (refusal?.code === 'layer-locked') return localizedMessage(phrases, refusal);
  const isLast = holdsGraphics(layer) && state.layers.filter(holdsGraphics).length === 1;
  return isLast ? phrases.layers.isLast : undefined;
}

interface OpenRow {
  readonly count: number;
  readonly duplicate: () => void;
  readonly remove: () => void;
}

/** The options shown below a layer's row when it is expanded. */
export function renderOptions(view: View, layer: Layer, row: OpenRow): TemplateResult {
  const { editor, phrases, request } = view;
  const { id } = layer;
  const { opacity = 1 } = editor.preview.layers?.find((shown) => shown.id === id) ?? layer;
  const supply = editor.state.contents.has(id) ? chooseFilesButton(view, layer) : nothing;
  return html`<div class="options stack">
    <fieldset ?disabled=${!editor.can('set-layer')} @pointerenter=${explain}>
      ${whyNote(availability(view, 'set-layer'))} ${field(phrases.layers.name, nameBox(view, id))}
      ${slider({
        label: phrases.layers.opacity,
        min: 0,
        max: 100,
        value: opacity * 100,
        unit: '%',
        preview: (value) => request('set-layer', { layer: id, opacity: value / 100, preview: true }),
        commit: (value, byKeyboard) =>
          request('set-layer', { layer: id, opacity: value / 100, group: byKeyboard ? id : undefined }),
        cancel: () => request('cancel-preview'),
      })}
    </fieldset>
    <div class="row wrap actions">
      ${holdsGraphics(layer) ? graphicsButtons(view, layer, row) : supply}
      ${iconButton(phrases.layers.remove, icon(Trash2), {
        ...(unless(whyNotRemovable(view, layer)) ?? availability(view, 'remove-layer')),
        named: true,
        run: row.remove,
      })}
    </div>
  </div>`;
}
