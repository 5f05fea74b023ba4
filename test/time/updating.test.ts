import { expect } from 'chai';
import { it } from 'node:test';
import { writeOverlay } from '../../src/formats/index.js';
import { plan, point, unit } from './support.js';

const sheet = (...rows) =>
  new File(
    [
      ['Name,SIDC,Longitude,Latitude', ...rows.map(([name, x]) => `${name},SFGPUCI--------,${x},50`)].join(
        '\n',
      ),
    ],
    'units.csv',
  );

it('a sheet that updates the overlay at a phase says how things stand then', async () => {
  const { editor, at } = plan();
  const places = (time) =>
    at(time) &&
    Array.from(
      editor.state.present.graphics,
      ({ labels, geometry }) => labels.uniqueDesignation + geometry.coordinates[0],
    );
  const update = (...rows) =>
    editor.run('import', { file: sheet(...rows), mode: 'update', missing: 'remove' });
  await editor.run('import', { file: sheet(['A', 1], ['B', 2], ['C', 3]) });
  at('PT1H');
  await update(['A', 4], ['B', 2], ['D', 5]);
  at('PT2H');
  // A is back where it began, and the row of C, which is gone, must not rewrite its past.
  await update(['A', 1], ['B', 2], ['C', 9], ['D', 5]);
  expect(editor.state.notice.details.map(({ message }) => message).join()).to.include(
    'not there at this time',
  );
  expect([null, 'PT1H', 'PT2H'].map(places)).to.eql([
    ['A1', 'B2', 'C3'],
    ['A4', 'B2', 'D5'],
    ['A1', 'B2', 'D5'],
  ]);
});

it('a saved file with time updates the stored records, whatever time is looked at', async () => {
  const [mine, theirs] = [0, 1].map(() =>
    plan([unit('a', [0, 0], { states: { s: { time: 'PT1H', geometry: point(1, 0) } } })]),
  );
  theirs.edit('a', { geometry: point(1, 0) });
  theirs.at('PT2H');
  theirs.edit('a', { geometry: point(2, 0) });
  mine.at('PT1H');
  const file = new File([(await writeOverlay(theirs.editor.state)).bytes], 'plan.geojson');
  await mine.editor.run('import', { file, mode: 'update' });
  expect(mine.stored('a')).to.eql(theirs.stored('a'));
});
