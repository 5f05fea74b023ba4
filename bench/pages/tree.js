import { createEditor } from '../../src/core.js';
import '../../src/elements/orbat/orbat.js';
import { nextFrame } from '../support/frames.js';

const CODES = ['SFGPUCI----F---', 'SFGPUCA----E---', 'SFGPUCF----D---'];
const MEMBERS = 4;
let tree;

const find = (selector) => tree.shadowRoot.querySelector(selector);
const pointAt = (index) => ({ type: 'Point', coordinates: [9 + (index % 400) / 400, 50 + index / 100_000] });

const press = (key, altKey = false) =>
  find('[role=tree]').dispatchEvent(new KeyboardEvent('keydown', { key, altKey, cancelable: true }));

/** The mean time until the tree has rendered and been laid out. `before` and `after` are not timed. */
async function timed(times, change, { before, after } = {}) {
  let total = 0;
  for (let step = 0; step < times; step += 1) {
    before?.();
    await nextFrame();
    const start = performance.now();
    change(step);
    await tree.updateComplete;
    find('[role=tree]').getBoundingClientRect();
    total += performance.now() - start;
    after?.();
  }
  return total / times;
}

/** In a deep tree each unit has four members, and all are expanded. In a flat one none has a parent. */
export async function show(count, shape) {
  const editor = createEditor();
  const unit = (_, index) => ({
    id: `u${index}`,
    ...(shape === 'deep' && index > 0 && { parent: `u${Math.floor((index - 1) / MEMBERS)}` }),
    sidc: CODES[index % CODES.length],
    labels: { uniqueDesignation: `${index} Bn` },
    geometry: pointAt(index),
  });
  editor.apply(Array.from({ length: count }, unit).map((graphic) => ({ type: 'add', graphic })));
  editor.run('set-tool', { tool: 'edit' });
  tree = Object.assign(document.createElement('fe-orbat'), { editor });
  tree.style.cssText = 'width: 320px; height: 700px';
  document.body.append(tree);
  do await nextFrame();
  while (!find('[role=tree][aria-busy=false]') || !find('.type').textContent.includes(','));
  press('*');
}

/** A formation of five in the deep tree, and the first of its siblings. It is selected, and so in sight. */
function chosen() {
  const { editor } = tree;
  const index = MEMBERS * Math.floor(editor.state.graphics.size / 24) + 1;
  editor.run('select', { ids: [] });
  editor.run('select', { ids: [`u${index}`] });
  return { ids: [`u${index}`], parent: `u${index + 1}` };
}

const undoLast = () => tree.editor.run('undo');

export function reparent(times) {
  const args = chosen();
  return timed(times, () => tree.editor.run('set-parent', args), { after: undoLast });
}

export function undo(times) {
  const args = chosen();
  return timed(times, undoLast, { before: () => tree.editor.run('set-parent', args) });
}

export function reorder(times) {
  chosen();
  return timed(times, () => press('ArrowDown', true), { after: undoLast });
}

export function move(times) {
  const update = (step) => (_, index) => ({
    type: 'update',
    id: `u${index + 500}`,
    fields: { geometry: pointAt(index + step) },
  });
  return timed(times, (step) => tree.editor.apply(Array.from({ length: 100 }, update(step))));
}

/** Scrolls three rows a frame, about the middle of the list. */
export async function scroll(frames) {
  const scroller = find('.scroller');
  const scrollTo = (step) => {
    scroller.scrollTop = scroller.scrollHeight / 2 + 90 * step;
    scroller.dispatchEvent(new Event('scroll'));
  };
  await timed(1, () => scrollTo(-1));
  return timed(frames, scrollTo);
}
