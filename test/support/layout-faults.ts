/** Runs in the page. Lists the text that is cut off at a side, and the controls that something else lies on. */
function findFaults() {
  const faults = [];
  const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.getRootNode().host;
  const ancestorsOf = (node) => (node ? [node, ...ancestorsOf(parentOf(node))] : []);
  const below = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? below(element.shadowRoot) : []),
    ]);
  const topmostAt = (x, y, root = document) => {
    const element = root.elementFromPoint(x, y);
    return element?.shadowRoot && element.shadowRoot !== root
      ? (topmostAt(x, y, element.shadowRoot) ?? element)
      : element;
  };
  const clippersOf = (element) =>
    ancestorsOf(element)
      .map((ancestor) => ({
        ancestor,
        style: getComputedStyle(ancestor),
        box: ancestor.getBoundingClientRect(),
      }))
      .filter(({ style }) => style.overflowX !== 'visible' && style.display !== 'contents');

  function checkText(element, node) {
    const range = document.createRange();
    range.selectNode(node);
    const { left, right, width } = range.getBoundingClientRect();
    const clippers = clippersOf(element);
    // What scrolls sideways can be reached, and what is clipped to a pixel is for screen readers.
    if (width === 0 || clippers.some(({ box }) => box.width <= 1)) return;
    if (clippers.some(({ ancestor, style }) => ancestor.role === 'grid' && style.overflowX !== 'hidden'))
      return;
    const button = element.closest('button, label');
    const limits = [...clippers.map(({ box }) => box), { left: 0, right: innerWidth }];
    if (button && !element.closest('.tip')) limits.push(button.getBoundingClientRect());
    if (limits.some((box) => left < box.left - 1 || right > box.right + 1))
      faults.push(`cut off: ${node.data.trim()}`);
  }

  function checkControl(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    const isScrolledAway = ({ style, box }) =>
      style.overflowY !== 'hidden' && (y < box.top || y > box.bottom || x < box.left || x > box.right);
    if (width <= 1 || clippersOf(element).some(isScrolledAway)) return;
    if (!ancestorsOf(topmostAt(x, y)).includes(element))
      faults.push(
        `covered: ${element.ariaLabel ?? (element.textContent.trim() || element.outerHTML.slice(0, 80))}`,
      );
  }

  for (const element of below(document.body)) {
    if (!element.checkVisibility({ visibilityProperty: true, opacityProperty: true })) continue;
    for (const node of element.childNodes)
      if (node.nodeType === 3 && node.data.trim()) checkText(element, node);
    if (element.matches('button, input, select, summary')) checkControl(element);
  }
  return faults;
}

export const layoutFaults = (page) => page.evaluate(findFaults);
