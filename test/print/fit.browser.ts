import { assert } from 'chai';
import { extentOf } from '../../src/geometry/extent.js';
import { wideGraphics } from '../support/wide-graphics.js';
import { editorWith, exported, pictureOf } from './support.js';

describe('a fitted page', () => {
  for (const [name, graphics] of Object.entries(wideGraphics)) {
    it(`holds all of ${name}, and is not much larger`, async () => {
      const { data, width, height } = await pictureOf(
        (await exported(editorWith(...graphics), 'png', { dpi: 96 })).file,
        96,
      );
      // The frame is 34 pixels inside the paper.
      const inked = [];
      for (let y = 36; y < height - 36; y += 1)
        for (let x = 36; x < width - 36; x += 1) if (data[4 * (y * width + x)] < 128) inked.push([x, y]);
      const [left, top, right, bottom] = extentOf(inked);
      assert.isAbove(Math.min(left, top, width - 1 - right, height - 1 - bottom), 36);
      assert.isAbove(Math.max((right - left) / width, (bottom - top) / height), 0.5);
    });
  }
});
