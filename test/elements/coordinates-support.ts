import 'axe-core/axe.js';
import { assert } from 'chai';
import { all, control, fill, press, until } from '../support/browser.js';

export function assertNear(actual, expected, tolerance) {
  assert.lengthOf(actual, expected.length);
  expected.forEach((value, index) => assert.closeTo(actual[index], value, tolerance));
}

export async function assertAccessible(element) {
  const { violations } = await globalThis.axe.run(element);
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

/** Types into the box with this name, and presses Enter. */
export async function enter(root, name, text) {
  await fill(await until(() => control(root, name), `“${name}”`), text);
  await press('Enter');
}

export const textIn = (root, selector) =>
  all(root, selector)
    .map(({ textContent }) => textContent.trim())
    .join('');

export function errorsOf(provider) {
  const codes = [];
  provider.addEventListener('fe-error', ({ detail }) => codes.push(detail.code));
  return codes;
}

/** The colour of the topmost canvas that has painted a pixel of a map. */
export function colorAt(map, [x, y]) {
  const colors = all(map, '.ol-layers canvas').map((canvas) => [
    ...canvas.getContext('2d').getImageData(x, y, 1, 1).data,
  ]);
  return colors
    .findLast(([, , , alpha]) => alpha === 255)
    ?.slice(0, 3)
    .join();
}
