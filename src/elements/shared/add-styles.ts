import type { CSSResult, CSSResultGroup } from 'lit';

function sheetsOf(styles: CSSResultGroup): CSSStyleSheet[] {
  if (Array.isArray(styles)) return styles.flatMap(sheetsOf);
  return [(styles as CSSResult).styleSheet ?? (styles as CSSStyleSheet)];
}

/** Adds styles that were loaded late to those that an element has. */
export function addStyles({ shadowRoot }: Pick<Element, 'shadowRoot'>, styles: CSSResultGroup): void {
  if (shadowRoot) shadowRoot.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets, ...sheetsOf(styles)];
}
