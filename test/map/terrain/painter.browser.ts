import { expect } from 'chai';
import { terrainsOf } from '../../../src/features/terrain/activate.js';
import { backdropPainters } from '../../../src/map/backdrop-painters.js';
import { MapFrame } from '../../../src/map/map-frame.js';
import { paperPalette } from '../../../src/map/palette.js';
import { webMercator } from '../../../src/map/projection.js';
import { loadProjection } from '../../../src/map/systems/system-projection.js';
import { themeOf } from '../../../src/map/terrain/tiles/colors.js';
import { ridgeFiles } from '../../features/terrain/ridge.js';
import { blankCanvas, colorAt, differences, mountMap, pixelsOf } from '../../support/picture.js';

const bare = { colors: 'none', hillshade: false, contours: false };

/** Paints as printing does: on a frame of its own, once to start the work and once when it has settled. */
async function painted(
  editor,
  { projection = webMercator, ratio = 1, palette = paperPalette, shift = 0 } = {},
) {
  const terrains = terrainsOf(editor);
  const { surface } = terrains.shown[0];
  const at = (east, south) => projection.forward(surface.toPosition([east, -south]));
  const [center, beside] = [at(1000, 1000), at(1004, 1000)];
  const resolution = Math.hypot(beside[0] - center[0], beside[1] - center[1]);
  const frame = new MapFrame(
    projection,
    [center[0] + shift * resolution, center[1]],
    resolution,
    600,
    600,
    ratio,
  );
  const painter = await backdropPainters.get('terrain')({
    editor,
    layer: () => terrains.layers[0],
    palette: () => palette,
    repaint() {},
  });
  const context = blankCanvas(600 * ratio, 600 * ratio);
  painter.paint(context, frame, true);
  await painter.settled();
  painter.paint(context, frame, false);
  painter.dispose();
  const picture = pixelsOf(context);
  const pixelOf = (east, south) =>
    frame.toPixel(surface.toPosition([east, -south])).map((value) => Math.floor(value * ratio));
  return { context, picture, pixelOf, color: (east, south) => [...colorAt(picture, pixelOf(east, south))] };
}

async function ridge(settings = {}) {
  const { editor } = await mountMap();
  await editor.run('add-terrain', { files: ridgeFiles(), ...settings });
  await terrainsOf(editor).settled();
  return editor;
}

const lightness = ([red, green, blue]) => red + green + blue;

describe('the terrain painter', () => {
  it('lights the slope that faces the sun, and leaves voids and the surroundings bare', async () => {
    const editor = await ridge({ contours: false });
    const { color } = await painted(editor);
    expect(lightness(color(950, 500)) - lightness(color(1050, 500))).to.be.above(100);
    expect([color(300, 300)[3], color(1700, 1700)[3], color(-60, 300)[3]]).to.eql([255, 0, 0]);
    editor.run('set-terrain', { sunAzimuth: 90 });
    const turned = await painted(editor);
    expect(lightness(turned.color(950, 500))).to.be.below(lightness(turned.color(1050, 500)));
  });

  it('is dark under light ink', async () => {
    const { color } = await painted(await ridge(), { palette: { ...paperPalette, ink: 'oklch(95% 0 0)' } });
    expect(lightness(color(300, 300))).to.be.below(250);
  });

  it('colours slopes by their class', async () => {
    const { color } = await painted(await ridge({ ...bare, colors: 'slope' }));
    const { slopes } = themeOf(false);
    expect([color(300, 300), color(950, 300)]).to.eql([
      [...slopes[0], 255],
      [...slopes[4], 255],
    ]);
  });

  for (const [name, wkid, ratio] of [
    ['Web Mercator', 3857, 1],
    ['a turned projection, at 300 dpi', 3413, 3.125],
  ]) {
    it(`draws a contour thin and in its place in ${name}`, async () => {
      const editor = await ridge({ ...bare, contours: true, contourInterval: 20 });
      const { picture, pixelOf } = await painted(editor, { projection: await loadProjection(wkid), ratio });
      const inkAt = (east, south) => {
        const [x, y] = pixelOf(east, south);
        return Math.max(...[-1, 0, 1].map((step) => colorAt(picture, [x + step, y])[3]));
      };
      const along = Array.from({ length: 70 }, (_, step) => 300 + 20 * step);
      // Labels may break the line of 120 m here and there.
      expect(along.filter((south) => inkAt(400, south) > 15).length).to.be.above(60);
      expect(along.filter((south) => inkAt(385, south) + inkAt(415, south) > 0).length).to.be.below(10);
    });
  }

  it('shows no seam between tiles, and the same picture after a pan', async () => {
    const editor = await ridge({ contours: false });
    const [{ context, picture, pixelOf }, panned] = [
      await painted(editor),
      await painted(editor, { shift: 37 }),
    ];
    const [x, top] = pixelOf(300, 40);
    const column = Array.from({ length: 470 }, (_, step) => lightness(colorAt(picture, [x, top + step])));
    expect(Math.max(...column) - Math.min(...column)).to.be.below(4);
    expect(
      differences(context.getImageData(37, 0, 500, 600), panned.context.getImageData(0, 0, 500, 600)),
    ).to.equal(0);
  });

  it('tints what is seen, dims what is hidden, and draws the mesh', async () => {
    const editor = await ridge(bare);
    const { surface } = terrainsOf(editor).shown[0];
    await editor.run('set-sight', { range: 900 });
    await editor.run('show-viewshed', { position: surface.toPosition([500, -1000]) });
    const { color } = await painted(editor);
    expect(color(700, 1000)[1]).to.be.above(190);
    expect(color(1200, 1000)[1]).to.be.within(20, 60);
    expect(color(1500, 1000)[3]).to.equal(0);
    editor.run('clear-viewshed');
    editor.run('set-terrain', { mesh: true });
    const { picture } = await painted(editor);
    expect(differences(picture, pixelsOf(blankCanvas(600, 600)))).to.be.within(2000, 100_000);
  });
});
