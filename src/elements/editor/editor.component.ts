import { css, html } from 'lit';
import { ProviderElement } from '../binding/provider-element.js';

/**
 * Owns an editor for the elements inside it, and shows nothing of its own.
 *
 * @tag fe-editor
 * @slot - Any content. The kit's elements in it, however deep, use this editor.
 * @cssprop --fe-surface - The background of panels, bars and menus.
 * @cssprop --fe-sunken - Recessed backgrounds, such as the track of a divided button.
 * @cssprop --fe-raised - The chosen segment of a divided button.
 * @cssprop --fe-border - Lines between and around things.
 * @cssprop --fe-text - Text and icons.
 * @cssprop --fe-muted - Notes and hints.
 * @cssprop --fe-accent - Focus, choice and handles.
 * @cssprop --fe-warning - Warnings.
 * @cssprop --fe-danger - Errors.
 * @cssprop --fe-paper - The ground of symbol previews.
 * @cssprop --fe-font - The `font` shorthand.
 * @cssprop --fe-radius - The radius of corners.
 * @cssprop --fe-space - The unit of spacing.
 */
export class FeEditor extends ProviderElement {
  static override styles = css`
    :host {
      display: contents;
    }

    :host([hidden]) {
      display: none;
    }
  `;

  /** Keys pressed in the host's own content are the host's. */
  protected override takeKeys(): undefined {}

  protected override render() {
    return html`<slot></slot>`;
  }
}
