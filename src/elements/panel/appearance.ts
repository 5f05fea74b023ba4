import { html, type TemplateResult } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { DEFAULT_STANDARD } from '../../symbols/standard.js';
import {
  availability,
  checkbox,
  explain,
  field,
  select,
  whyNote,
  type BasicView,
} from '../shared/controls.js';
import { slider } from '../shared/slider.js';

const standardChoices = [
  ['2525', 'MIL-STD-2525'],
  ['APP-6', 'NATO APP-6'],
] as const;

/** In pixels. While symbols scale with the map, that is their size on the map that was used last. */
export function presentSymbolSize({ preview, state, cameras: [camera] }: Editor): number {
  const settings = preview.settings ?? state.settings;
  return camera ? Math.round(symbolSizeAt(camera.metresPerPixel(), settings)) : settings.symbolSize;
}

/** The controls that act on every symbol at once. */
export function renderAppearance(view: BasicView): TemplateResult {
  const {
    editor,
    phrases: { panel },
    request,
  } = view;
  const settings = editor.preview.settings ?? editor.state.settings;
  const handlersFor = (command: string, name: string) => ({
    preview: (value: number) => request(command, { [name]: value, preview: true }),
    // A drag commits once. Key presses commit each time, so they are grouped into one undo step.
    commit: (value: number, byKeyboard: boolean) =>
      request(command, { [name]: value, group: byKeyboard ? command : undefined }),
    cancel: () => request('cancel-preview'),
  });
  return html`<h2>${panel.allSymbols}</h2>
    <fieldset ?disabled=${!editor.can('set-symbol-standard')} @pointerenter=${explain}>
      ${whyNote(availability(view, 'set-symbol-standard'))}
      ${field(
        panel.standard,
        select(panel.standard, standardChoices, settings.symbolStandard ?? DEFAULT_STANDARD, (standard) =>
          request('set-symbol-standard', { standard }),
        ),
      )}
    </fieldset>
    <fieldset ?disabled=${!editor.can('set-symbol-size')} @pointerenter=${explain}>
      ${whyNote(availability(view, 'set-symbol-size'))}
      ${slider({ label: panel.size, min: 10, max: 120, value: presentSymbolSize(editor), unit: ' px', ...handlersFor('set-symbol-size', 'size') })}
      ${slider({
        label: panel.rotation,
        min: 0,
        max: 360,
        value: settings.symbolRotation,
        unit: '°',
        ...handlersFor('set-symbol-rotation', 'degrees'),
      })}
      ${checkbox(panel.scaleWithMap, settings.symbolMetres !== undefined, (on) => request('set-scale-with-map', { on }))}
    </fieldset>`;
}
