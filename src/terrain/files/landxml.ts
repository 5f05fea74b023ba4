import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { US_FOOT } from '../../crs/definition.js';
import { messageOf, type Problem } from '../../problems/problem.js';
import { nextEdge } from '../mesh/mesh.js';
import type { Point3D } from '../tin/elements.js';
import type { Breakline } from '../tin/features.js';
import { decodeText } from '../../text/decode-text.js';
import {
  fileProblem,
  METRES_PER_FOOT,
  refuseDamaged,
  refuseFile,
  type ElevationFile,
  type ElevationReading,
  type PointDataset,
} from './dataset.js';
import { parseDecimal } from './text.js';

const METRES_PER_UNIT = new Map([
  ['millimeter', 0.001],
  ['centimeter', 0.01],
  ['meter', 1],
  ['kilometer', 1000],
  ['inch', METRES_PER_FOOT / 12],
  ['foot', METRES_PER_FOOT],
  ['feet', METRES_PER_FOOT],
  ['USSurveyFoot', US_FOOT.metres],
  ['mile', 5280 * METRES_PER_FOOT],
]);

/** The elements at the end of a path of names, whatever their prefix. */
function select(parent: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (elements, name) =>
      elements.flatMap(({ children }) =>
        children.filter(
          (child): child is XmlElement =>
            child instanceof XmlElement && child.name.slice(child.name.indexOf(':') + 1) === name,
        ),
      ),
    [parent],
  );
}

const wordsOf = (element: XmlElement): string[] => element.text.split(/[\s,]+/).filter(Boolean);

/** LandXML puts northing before easting. */
function pointsOf(file: string, element: XmlElement): Point3D[] {
  const numbers = wordsOf(element).map(parseDecimal);
  const isWhole = element.attributes.id === undefined ? numbers.length % 3 === 0 : numbers.length === 3;
  if (!isWhole || numbers.some(Number.isNaN)) {
    const value = element.text.trim().slice(0, 60);
    refuseFile(
      file,
      'terrain-invalid-landxml-point',
      `"${value}" is not a northing, an easting and a height.`,
      {
        value,
      },
    );
  }
  return Array.from({ length: numbers.length / 3 }, (_, i) => [
    numbers[3 * i + 1]!,
    numbers[3 * i]!,
    numbers[3 * i + 2]!,
  ]);
}

function readFaces(file: string, faces: XmlElement[], points: XmlElement[]): Uint32Array {
  const indices = new Map<string | undefined, number>();
  points.forEach(({ attributes }, index) => {
    const id = attributes.id?.trim();
    if (id === undefined || indices.has(id)) refuseDamaged(file, `point ${index + 1} has no id of its own`);
    indices.set(id, index);
  });
  const visible = faces.filter(({ attributes }) => !['1', 'true'].includes(attributes.i ?? ''));
  return Uint32Array.from(
    visible.flatMap((face) => {
      const corners = wordsOf(face).map(
        (id) => indices.get(id) ?? refuseDamaged(file, `a face uses the missing point ${id}`),
      );
      if (corners.length !== 3 && corners.length !== 4)
        refuseDamaged(file, `a face has ${corners.length} corners`);
      // A grid surface has four-sided faces.
      return corners.slice(2).flatMap((corner, i) => [corners[0]!, corners[i + 1]!, corner]);
    }),
  );
}

/** Makes a test of whether a line runs wholly along the sides of faces. */
function createSideTest(points: readonly Point3D[], faces: Uint32Array): (line: Breakline) => boolean {
  const keyOf = (...ends: unknown[]) => ends.map(String).sort().join(' ');
  const sides = new Set(
    Array.from(faces, (point, corner) => keyOf(points[point], points[faces[nextEdge(corner)]!])),
  );
  return ({ positions }) => positions.slice(1).every((to, i) => sides.has(keyOf(positions[i], to)));
}

function readSurface(
  file: string,
  surface: XmlElement,
  problems: Problem[],
): Pick<PointDataset, 'name' | 'xyz' | 'faces' | 'breaklines'> {
  const name = surface.attributes.name || file;
  const pointElements = select(surface, 'Definition', 'Pnts', 'P');
  const faceElements = select(surface, 'Definition', 'Faces', 'F');
  const lineElements = select(surface, 'SourceData', 'Breaklines', 'Breakline');
  const listsOf = (element: XmlElement, ...path: string[]) =>
    select(element, ...path, 'PntList3D').flatMap((list) => pointsOf(file, list));
  const points =
    pointElements.length > 0
      ? pointElements.flatMap((point) => pointsOf(file, point))
      : listsOf(surface, 'SourceData', 'DataPoints');
  const faces = faceElements.length > 0 ? readFaces(file, faceElements, pointElements) : undefined;

  let breaklines: Breakline[] = lineElements
    .map((line) => ({
      positions: listsOf(line),
      type: line.attributes.desc === 'soft' ? ('soft' as const) : ('hard' as const),
    }))
    .filter(({ positions }) => positions.length > 1);
  // Faces are the finished surface. A source line that they do not follow would change it.
  if (faces && breaklines.length > 0) breaklines = breaklines.filter(createSideTest(points, faces));
  const others = faces
    ? []
    : [
        ...select(surface, 'SourceData', 'Boundaries', 'Boundary'),
        ...select(surface, 'SourceData', 'Contours', 'Contour'),
      ];
  const count = lineElements.length - breaklines.length + others.length;
  if (count > 0) {
    problems.push(
      fileProblem(
        file,
        'terrain-source-lines-unused',
        `source lines of "${name}" that were not applied: ${count}.`,
        { name, count },
      ),
    );
  }
  return { name, xyz: Float64Array.from(points.flat()), faces, breaklines };
}

function parse({ name, bytes }: ElevationFile): XmlElement {
  try {
    return parseXml(decodeText(bytes).trimStart()).root!;
  } catch (error) {
    refuseDamaged(name, messageOf(error).split('\n')[0]!);
  }
}

export function readLandXml(file: ElevationFile): ElevationReading {
  const root = parse(file);
  const { epsgCode = '', ogcWktCode } = select(root, 'CoordinateSystem')[0]?.attributes ?? {};
  const units = [...select(root, 'Units', 'Metric'), ...select(root, 'Units', 'Imperial')];
  const { linearUnit = '', elevationUnit = linearUnit } = units[0]?.attributes ?? {};
  const common = {
    kind: 'points',
    format: 'landxml',
    crs: Number(epsgCode.replace(/^\s*EPSG:/i, '')) || ogcWktCode || undefined,
    metresPerUnit: METRES_PER_UNIT.get(linearUnit),
    // The schema has one word for both feet, so the linear unit tells which.
    metresPerHeightUnit: METRES_PER_UNIT.get(
      elevationUnit === 'feet' && linearUnit === 'USSurveyFoot' ? linearUnit : elevationUnit,
    ),
  } as const;
  const problems: Problem[] = [];
  const datasets = select(root, 'Surfaces', 'Surface').map((surface) => ({
    ...common,
    ...readSurface(file.name, surface, problems),
  }));
  if (datasets.length === 0)
    refuseFile(file.name, 'terrain-no-surface', 'this LandXML file holds no surface.');
  return { datasets, problems };
}
