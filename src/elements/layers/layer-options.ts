import { html, nothing, type TemplateResult } from 'lit';
import { FolderOpen, Trash2 } from 'lucide';
import { editRefusal, isSelectable } from '../../shown/editability.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { field, iconButton, valueOf, type View } from '../shared/controls.js';
import { chooseFiles } from '../shared/files.js';
import { icon } from '../shared/icons.js';
import { slider } from '../shared/slider.js';

export function chooseFilesButton({ phrases, request }: View, { id }: Layer): TemplateResult {
  const choose = async (): Promise<void> => {
    const files = await chooseFiles({ multiple: true });
    if (files.length > 0) request('supply-layer', { layer: id, files });
  };
  const run = (): void => void choose();
  return iconButton(phrases.layers.supply, icon(FolderOpen), { enabled: true, named: true, run });
}

function nameBox({ request }: View, { id, name }: Layer): TemplateResult {
  const change = (event: Event): void => {
    if (valueOf(event).trim()) request('set-layer', { layer: id, name: valueOf(event) });
  };
  const restore = ({ target }: Event): void => void ((target as HTMLInputElement).value = name);
  const escape = (event: KeyboardEvent): void => void (event.key === 'Escape' && restore(event));
  return html`<input type="text" .value=${name} @change=${change} @keydown=${escape} @blur=${restore} />`;
}

function graphicsButtons({ editor, phrases, request }: View, layer: Layer, count: number): TemplateResult {
  const select = (): void => {
    const members = [...editor.state.graphics].filter((graphic) => graphic.layer === layer.id);
    request('select', { ids: members.map(({ id }) => id) });
  };
  const button = (name: string, enabled: boolean, run: () => void) =>
    iconButton(name, nothing, {
      enabled: enabled && isSelectable(editor.state, { layer: layer.id }),
      named: true,
      run,
    });
  return html`${button(phrases.layers.select, count > 0, select)}
  ${button(phrases.layers.moveHere, editor.can('move-to-layer'), () => request('move-to-layer', { layer: layer.id }))}`;
}

/** The options shown below a layer's row when it is expanded. */
export function renderOptions(view: View, layer: Layer, count: number, remove: () => void): TemplateResult {
  const { editor, phrases, request } = view;
  const { id } = layer;
  const { opacity = 1 } = editor.preview.layers?.find((shown) => shown.id === id) ?? layer;
  const isLocked = editRefusal(editor.state, { layer: id })?.code === 'layer-locked';
  const isLast = holdsGraphics(layer) && editor.state.layers.filter(holdsGraphics).length === 1;
  const supply = editor.state.contents.has(id) ? chooseFilesButton(view, layer) : nothing;
  return html`<div class="options stack">
    <fieldset ?disabled=${!editor.can('set-layer')}>
      ${field(phrases.layers.name, nameBox(view, layer))}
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
      ${holdsGraphics(layer) ? graphicsButtons(view, layer, count) : supply}
      ${iconButton(phrases.layers.remove, icon(Trash2), {
        enabled: editor.can('remove-layer') && !isLocked && !isLast,
        named: true,
        run: remove,
      })}
    </div>
  </div>`;
}
