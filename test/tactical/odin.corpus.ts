import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { asControlMeasure, centerLineOf, conventionsOfFeature } from '../../src/tactical/file-conventions.js';
import { pathsOf } from './support.js';

test("all 13 lines and areas of ODIN's scenario are drawn, and its arrows have their heads at the last point", async () => {
  const file = join(process.env.FE_CORPUS, 'geojson/odin-scenario-002.json');
  const features = JSON.parse(readFileSync(file, 'utf8')).features.filter(
    ({ geometry }) => geometry.type !== 'Point',
  );
  let arrows = 0;
  for (const feature of features) {
    const { geometry, properties } = feature;
    const { graphic } = asControlMeasure({ sidc: properties.sidc, geometry }, conventionsOfFeature(feature));
    const paths = pathsOf(await asDrawn(graphic, { metresPerPixel: 20 }));
    assert.ok(paths.length > 0, properties.sidc);
    if (!centerLineOf(graphic)) continue;
    arrows += 1;
    const drawnAt = (end) =>
      paths
        .flat()
        .filter((place) => geodesicBetween(end, place).metres < (properties.geometry_width ? 20 : 400))
        .length;
    // The sides of an axis meet only at its tip, and a line has barbs only at its head.
    assert.ok(drawnAt(geometry.coordinates.at(-1)) > drawnAt(geometry.coordinates[0]), properties.sidc);
  }
  assert.deepEqual([features.length, arrows], [13, 4]);
});
