// What a map really shows, for browser tests. Give it `basemap="none"`, so that only the overlay leaves ink.
import { mount, settle, viewOf } from './browser.js';

/** A bare map of 700 by 500 pixels named `ops`, with `beside` in a column to its right. */
export async function mountMap(beside = '', attributes = '') {
  const page = await mount(`
    <fe-map id="ops" ${attributes} basemap="none" center="10, 50" zoom="10" style="width: 700px; height: 500px"></fe-map>
    <div style="position: absolute; inset: 0 auto 0 720px; width: 320px; overflow: auto">${beside}</div>`);
  const map = page.querySelector('fe-map');
  return { page, map, editor: map.editor };
}

/** Adds a unit at a pixel, outside the history, and gives its id. */
export async function addUnit(map, pixel, fields = {}) {
  const geometry = { type: 'Point', coordinates: viewOf(map).toPosition(pixel) };
  const graphic = { sidc: 'SFGPUCI--------', geometry, ...fields };
  const [{ id }] = map.editor.apply([{ type: 'add', graphic }], { undoable: false });
  await settle();
  return id;
}

export const pixelOf = (map, id) =>
  viewOf(map).toPixel(map.editor.state.graphics.get(id).geometry.coordinates).map(Math.round);

export function blankCanvas(width, height) {
  return new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
}

export const pixelsOf = (context) => context.getImageData(0, 0, context.canvas.width, context.canvas.height);

/** The map's canvases, one over another. The top one holds handles and other feedback. */
export function pictureOf(map, { withFeedback = false } = {}) {
  const canvases = [...map.map.getViewport().querySelectorAll('canvas')];
  const context = blankCanvas(map.clientWidth, map.clientHeight);
  for (const canvas of withFeedback ? canvases : canvases.slice(0, -1)) context.drawImage(canvas, 0, 0);
  return pixelsOf(context);
}

const near = (red, green, blue) => (r, g, b, alpha) =>
  alpha > 200 && Math.abs(r - red) + Math.abs(g - green) + Math.abs(b - blue) < 40;

export const colors = {
  any: (r, g, b, alpha) => alpha > 0,
  dark: (r, g, b, alpha) => alpha > 100 && r + g + b < 380,
  cyan: near(0, 255, 255),
  friend: near(128, 224, 255),
  hostile: near(255, 128, 128),
  neutral: near(170, 255, 170),
  unknown: near(255, 255, 128),
};

export const colorAt = ({ data, width }, [x, y]) =>
  data.subarray(4 * (y * width + x), 4 * (y * width + x + 1));

/** The box around the pixels of a colour, or undefined if there are none. */
export function boxOf({ data, width, height }, isColor = colors.any) {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, at = 0; y < height; y += 1) {
    for (let x = 0; x < width; x += 1, at += 4) {
      if (data[at + 3] === 0 || !isColor(data[at], data[at + 1], data[at + 2], data[at + 3])) continue;
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x + 1), Math.max(bottom, y + 1)];
    }
  }
  const middle = [(left + right) / 2, (top + bottom) / 2];
  return right > left
    ? { left, top, right, bottom, width: right - left, height: bottom - top, middle }
    : undefined;
}

/** How many pixels differ by more than `tolerance` out of 255, in opacity or in the light that they add. */
export function differences({ data: a }, { data: b }, tolerance = 0) {
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    let gap = Math.abs(a[at + 3] - b[at + 3]);
    for (let channel = at; channel < at + 3; channel += 1)
      gap = Math.max(gap, Math.abs(a[channel] * a[at + 3] - b[channel] * b[at + 3]) / 255);
    if (gap > tolerance) count += 1;
  }
  return count;
}
