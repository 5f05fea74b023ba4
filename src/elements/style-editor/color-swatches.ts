import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { scratchContext } from '../../map/paint/canvas.js';
import type { Phrases } from '../phrases/phrases.js';
import { valueOf } from '../shared/controls.js';

/** These colours are legible on both light and dark maps. */
const presetColors = {
  blue: '#1f6fe0',
  red: '#e0281e',
  green: '#1d9a3f',
  yellow: '#f2c200',
  purple: '#9040d0',
};

/** A colour input takes only six hexadecimal digits, and a file may have any CSS colour. */
function hexOf(color: string): string {
  const context = scratchContext();
  context.fillStyle = '#808080';
  // A colour box has no opacity, which a line from a file may have.
  context.fillStyle = color.replace(/^(#[\da-f]{6})[\da-f]{2}$/i, '$1');
  return context.fillStyle.startsWith('#') ? context.fillStyle : '#808080';
}

/** `current` is null for the automatic colour, and undefined where the graphics differ. */
export function colorSwatches(
  label: string,
  current: string | null | undefined,
  { style: texts, panel }: Phrases,
  change: (color: string | null, preview: boolean) => void,
): TemplateResult {
  const choices = [['automatic', null], ...Object.entries(presetColors)] as [
    keyof typeof texts.colors,
    string | null,
  ][];
  const isCustom = typeof current === 'string' && !Object.values(presetColors).includes(current);
  return html`<div class="property" role="group" aria-label=${label}>
    <span aria-hidden="true"
      >${label}${current === undefined ? html`<small>${panel.mixed}</small>` : nothing}</span
    >
    <div class="swatches">
      ${choices.map(
        ([name, color]) =>
          html`<button
            type="button"
            class="swatch ${color ? '' : 'automatic'}"
            title=${texts.colors[name]}
            aria-label=${texts.colors[name]}
            aria-pressed=${current === color}
            .style=${color ? `--_swatch: ${color}` : ''}
            @click=${() => change(color, false)}
          ></button>`,
      )}
      <span
        class="swatch custom ${isCustom ? 'chosen' : ''}"
        .style=${isCustom ? `--_swatch: ${hexOf(current)}` : ''}
        ><input
          type="color"
          title=${texts.colors.other}
          aria-label=${label}
          .value=${live(hexOf(current ?? '#808080'))}
          @input=${(event: Event) => change(valueOf(event), true)}
          @change=${(event: Event) => change(valueOf(event), false)}
      /></span>
    </div>
  </div>`;
}

export const colorStyles = css`
  .swatches {
    display: flex;
    justify-content: space-between;
    padding-block: 3px;
  }

  .swatches .swatch,
  .swatches button.swatch[aria-pressed]:enabled:hover {
    position: relative;
    width: 22px;
    height: 22px;
    border: 1px solid var(--_border);
    border-radius: 50%;
    background: var(--_swatch);
    forced-color-adjust: none;
  }

  .automatic {
    --_swatch: linear-gradient(135deg, transparent 46%, var(--_muted) 0 54%, transparent 0);
  }

  .custom {
    --_swatch: conic-gradient(#e55, #ec3, #4c6, #4ae, #a6e, #e55);
  }

  .swatch[aria-pressed='true'],
  .swatch.chosen,
  .swatch:has(:focus-visible) {
    box-shadow:
      0 0 0 2px var(--_surface),
      0 0 0 3.5px var(--_accent);
  }

  .swatches .swatch input[type='color'][title] {
    position: absolute;
    inset: 0;
    min-height: 0;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  :disabled .swatches {
    opacity: 0.45;
  }

  small {
    display: block;
    color: var(--_muted);
    line-height: 1;
  }
`;
