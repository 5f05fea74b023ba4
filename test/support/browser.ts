import { resetMouse, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import { assert, util } from 'chai';
import { LazyValue } from '../../src/elements/shared/lazy-value.js';
import '../../src/index.js';

const mounted = [];

/** What elements have asked for and not yet got. */
const awaited = new Set();
const { get } = LazyValue.prototype;
LazyValue.prototype.get = function () {
  if (!this.loaded && !this.failed) awaited.add(this);
  return get.call(this);
};

before(() => setViewport({ width: 1280, height: 900 }));

beforeEach(() => {
  // Behind another tab a page gets hardly any frames, so its tests would crawl instead of failing.
  if (document.hidden) throw new Error('This page is hidden. Has an earlier test opened a tab?');
});

afterEach(async function () {
  // The runner hangs when it tries to send home a failure that holds an element or an editor.
  const { err } = this.currentTest;
  for (const side of err ? ['actual', 'expected'] : []) err[side] &&= util.inspect(err[side], false, 4);
  await resetMouse();
  for (const container of mounted.splice(0)) container.remove();
  awaited.clear();
});

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Long enough for elements to render and the map to paint. */
export async function settle() {
  await nextFrame();
  await nextFrame();
}

/** Waits for something that loads or animates, and gives it. */
export async function until(find, what = String(find)) {
  for (const start = performance.now(); performance.now() - start < 20_000; await nextFrame()) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}`);
}

/** A part that loads late pushes the controls below it aside, so the mouse aims only once all have come. */
async function untilLoaded() {
  for (const part of awaited) {
    await until(() => part.loaded ?? part.failed, 'a part to load');
    awaited.delete(part);
    if (awaited.size === 0) await settle();
  }
}

/** Lit warns of an element that asks to render while it is rendering. */
export function assertNoRenderBeganAnother() {
  assert.isEmpty([...globalThis.litIssuedWarnings].filter((text) => text.includes('scheduled an update')));
}

/** Puts markup at the top left of the page until the test ends, and gives its container. */
export async function mount(markup) {
  const container = document.createElement('div');
  container.style.cssText = 'position: absolute; inset: 0';
  container.innerHTML = markup;
  mounted.push(document.body.appendChild(container));
  await settle();
  return container;
}

/** Every match below `root`, through shadow roots. */
export function all(root, selector) {
  const below = [...(root.shadowRoot?.children ?? []), ...root.children];
  return below.flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...all(element, selector),
  ]);
}

const nameOf = (control) =>
  (control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent).replace(/\s+/g, ' ').trim();

/** The visible control with this name, or whose name matches, as a user would look for it. */
export function control(root, name) {
  const fits = (element) => (name instanceof RegExp ? name.test(nameOf(element)) : nameOf(element) === name);
  const controls = all(root, 'button, input, select, textarea, summary, [role=menuitem], [role=treeitem]');
  return controls.find((element) => fits(element) && element.checkVisibility());
}

/** A place on the page: the middle of an element, or a pixel from its top left corner. */
function placeIn(element, pixel) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + (pixel?.[0] ?? width / 2)), Math.round(top + (pixel?.[1] ?? height / 2))];
}

export async function hover(element, pixel = undefined) {
  await untilLoaded();
  await sendMouse({ type: 'move', position: placeIn(element, pixel) });
  await settle();
}

export async function click(element, pixel = undefined, button = 'left') {
  await untilLoaded();
  element.scrollIntoView({ block: 'nearest' });
  await sendMouse({ type: 'click', position: placeIn(element, pixel), button });
  await settle();
}

/** Waits for the control with this name, and clicks it. */
export const choose = async (root, name) => click(await until(() => control(root, name), `“${name}”`));

/** Opens one of the toolbar's menus, and clicks an item. */
export async function chooseFromMenu(root, menu, name) {
  await choose(root, menu);
  await click(
    await until(() => all(root, '[role=menu] .name').find((item) => item.textContent === name), name),
  );
}

/** Presses at the first pixel and passes through the others. `release` ends the drag. */
export async function hold(element, first, ...others) {
  await untilLoaded();
  element.scrollIntoView({ block: 'nearest' });
  await hover(element, first);
  await sendMouse({ type: 'down' });
  for (const pixel of others) await hover(element, pixel);
}

export async function release() {
  await sendMouse({ type: 'up' });
  await settle();
}

export async function drag(element, ...pixels) {
  await hold(element, ...pixels);
  await release();
}

/** Firefox's driver knows the space bar only by its character. */
const driverKey = (key) => (key === 'Space' ? ' ' : key);

/** Holds keys such as Shift down during `action`. */
export async function holding(keys, action) {
  for (const down of keys.map(driverKey)) await sendKeys({ down });
  try {
    await action();
  } finally {
    for (const up of keys.map(driverKey)) await sendKeys({ up });
  }
}

/** A key, or several joined by plus signs, such as `Control+z`. */
export async function press(keys) {
  // Firefox's driver has no menu key, so there the usual substitute is pressed.
  if (keys === 'ContextMenu' && /Firefox/.test(navigator.userAgent)) return press('Shift+F10');
  const held = keys.split(/\+(?=.)/);
  const key = held.pop();
  await holding(held, () => sendKeys({ press: driverKey(key) }));
  await settle();
}

export async function type(text) {
  await sendKeys({ type: text });
  await settle();
}

/** Replaces the text of a box by typing. */
export async function fill(input, text) {
  await click(input);
  input.select();
  await (text === '' ? press('Delete') : type(text));
}

/** The first map that the editor of this element is on, as tools see it. */
export const viewOf = (element) => element.editor.cameras[0];
