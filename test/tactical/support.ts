import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { measureRules } from '../../src/symbols/measures.generated.js';
import { measureKindOf } from '../../src/tactical/kinds.js';
import { geometryFieldsOf } from '../../src/tactical/layout.js';
import { sampleLayout } from '../../src/tactical/samples.js';

export const codeOf = (entity, { version = 13, side = 3, status = 0, echelon = '00' } = {}) =>
  `${version}0${side}25${status}0${echelon}${entity}0000`;

/** The entities that the renderer has in one of its versions: 10 is APP-6D, 11 is 2525D and 15 is 2525E. */
export const entitiesOf = (version) =>
  Object.keys(measureRules).filter((entity) => measureRules[entity].split(' ').includes(String(version)));

export const everyCode = [10, 11, 15].flatMap((version) =>
  entitiesOf(version).map((entity) => codeOf(entity, { version })),
);

export function sampleOf(sidc, { center = [10, 50], metres = 3000, ...fields } = {}) {
  const { form } = measureKindOf(sidc);
  return {
    id: 'a',
    layer: 'default',
    order: 'a0',
    kind: 'control-measure',
    sidc,
    ...geometryFieldsOf(form, sampleLayout(form, center, metres)),
    ...fields,
  };
}

export const textsOf = (drawing) => drawing.filter(({ type }) => type === 'text');
export const pathsOf = (drawing) => drawing.flatMap(({ paths = [] }) => paths);

export async function reopened(overlay) {
  const { bytes } = await writeOverlay(overlay, 'geojson');
  const { overlay: read, problems } = await readOverlay(bytes, { name: 'saved.geojson' });
  return { graphics: [...read.graphics], problems, file: JSON.parse(new TextDecoder().decode(bytes)) };
}
