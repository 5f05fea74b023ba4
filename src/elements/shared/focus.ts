/** The element that has the focus, however deep in shadow roots. */
export function focusedElement(root: DocumentOrShadowRoot): Element | null {
  let focused = root.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Unlike `:focus`, this also holds while the window is in the background. */
export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as ShadowRoot).activeElement === element;
