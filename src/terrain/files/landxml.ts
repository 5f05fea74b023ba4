import { US_FOOT } from '../../crs/definition.js';
import { encodingProblems } from '../../encoding/problems.js';
import type { TextFile } from '../../encoding/text-file.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import { childrenOf, localName, type Element } from '../../xml/element.js';
import { streamXml } from '../../xml/stream.js';
import { nextEdge } from '../mesh/mesh.js';
import type { ProgressOptions } from '../progress.js';
import type { Point3D } from '../tin/elements.js';
import type { Breakline } from '../tin/features.js';
import {
  fileProblem,
  METRES_PER_FOOT,
  refuseDamaged,
  refuseFile,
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
const XML_FAULT = /^(damaged-xml|file-cut-short|xml-entity|too-deep)$/;

/** The elements at the end of a path of names, whatever their prefix. */
function select(parent: Element, ...path: string[]): Element[] {
  return path.reduce((elements, name) => elements.flatMap((element) => childrenOf(element, name)), [parent]);
}

const wordsOf = (element: Element): string[] => element.text.split(/[\s,]+/).filter(Boolean);

/** LandXML puts northing before easting. */
function pointsOf(file: string, element: Element): Point3D[] {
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

/** The points and faces of one surface, kept as numbers as the file hands them over. */
class Definition {
  readonly xyz: number[] = [];
  hasFaces = false;
  readonly #indices = new Map<string | number, number>();
  /** Three for each triangle. They are looked up at the end, since faces may come before their points. */
  readonly #cornerIds: (string | number)[] = [];
  #firstWithoutId: number | undefined;

  constructor(private readonly file: string) {}

  addPoint(element: Element): void {
    const [index, id] = [this.xyz.length / 3, keyOf(element.attributes.id?.trim() ?? '')];
    if (id === '' || this.#indices.has(id)) this.#firstWithoutId ??= index + 1;
    this.#indices.set(id, index);
    for (const point of pointsOf(this.file, element)) this.xyz.push(...point);
  }

  addFace(element: Element): void {
    this.hasFaces = true;
    if (['1', 'true'].includes(element.attributes.i ?? '')) return;
    const ids = wordsOf(element).map(keyOf);
    if (ids.length !== 3 && ids.length !== 4) refuseDamaged(this.file, `a face has ${ids.length} corners`);
    // A grid surface has four-sided faces.
    for (let last = 2; last < ids.length; last += 1)
      this.#cornerIds.push(ids[0]!, ids[last - 1]!, ids[last]!);
  }

  faces(): Uint32Array {
    if (this.#firstWithoutId) refuseDamaged(this.file, `point ${this.#firstWithoutId} has no id of its own`);
    return new Uint32Array(this.#cornerIds.length).map((_, corner) => {
      const id = this.#cornerIds[corner]!;
      return this.#indices.get(id) ?? refuseDamaged(this.file, `a face uses the missing point ${id}`);
    });
  }
}

/** Most ids are small numbers, which take a fraction of the memory of strings. */
const keyOf = (id: string): string | number => (/^[1-9]\d{0,8}$/.test(id) ? Number(id) : id);

/** The lines that run wholly along the sides of faces. */
function linesAlongSides(lines: readonly Breakline[], xyz: Float64Array, faces: Uint32Array): Breakline[] {
  const sideOf = (...ends: unknown[]): string => ends.map(String).sort().join(' ');
  const placeOf = (point: number): string => xyz.subarray(3 * point, 3 * point + 3).join();
  const places = new Set(lines.flatMap(({ positions }) => positions.map(String)));
  const isOnLine = new Uint8Array(xyz.length / 3).map((_, point) => +places.has(placeOf(point)));
  const sides = new Set<string>();
  faces.forEach((from, corner) => {
    const to = faces[nextEdge(corner)]!;
    if (isOnLine[from] && isOnLine[to]) sides.add(sideOf(placeOf(from), placeOf(to)));
  });
  return lines.filter(({ positions }) =>
    positions.slice(1).every((to, i) => sides.has(sideOf(positions[i], to))),
  );
}

function readSurface(
  file: string,
  surface: Element,
  definition: Definition | undefined,
  problems: Problem[],
): Pick<PointDataset, 'name' | 'xyz' | 'faces' | 'breaklines'> {
  const name = surface.attributes.name || file;
  const lineElements = select(surface, 'SourceData', 'Breaklines', 'Breakline');
  const listsOf = (element: Element, ...path: string[]) =>
    select(element, ...path, 'PntList3D').flatMap((list) => pointsOf(file, list));
  const xyz = Float64Array.from(
    definition?.xyz.length ? definition.xyz : listsOf(surface, 'SourceData', 'DataPoints').flat(),
  );
  const faces = definition?.hasFaces ? definition.faces() : undefined;

  let breaklines: Breakline[] = lineElements
    .map((line) => ({
      positions: listsOf(line),
      type: line.attributes.desc === 'soft' ? ('soft' as const) : ('hard' as const),
    }))
    .filter(({ positions }) => positions.length > 1);
  // Faces are the finished surface. A source line that they do not follow would change it.
  if (faces && breaklines.length > 0) breaklines = linesAlongSides(breaklines, xyz, faces);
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
  return { name, xyz, faces, breaklines };
}

const isPointOrFace = (element: Element): boolean =>
  element.parent !== undefined &&
  /^(Pnts\/P|Faces\/F)$/.test(`${localName(element.parent)}/${localName(element)}`);

/** The file without its points and faces, and those by their surface. */
async function parse(
  file: string,
  text: TextFile,
  progress: ProgressOptions,
): Promise<[Element, Map<Element | undefined, Definition>]> {
  const definitions = new Map<Element | undefined, Definition>();
  try {
    const { root } = await streamXml(text, isPointOrFace, progress, (item) => {
      const surface = item.parent?.parent?.parent;
      const definition = definitions.get(surface) ?? new Definition(file);
      definitions.set(surface, definition);
      if (localName(item) === 'P') definition.addPoint(item);
      else definition.addFace(item);
    });
    return [root, definitions];
  } catch (error) {
    if (!(error instanceof ProblemError) || !XML_FAULT.test(error.code)) throw error;
    refuseDamaged(file, error.message.replace(/\.$/, ''));
  }
}

export async function readLandXml(
  file: string,
  text: TextFile,
  progress: ProgressOptions,
): Promise<ElevationReading> {
  const [root, definitions] = await parse(file, text, progress);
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
  const problems = encodingProblems(text.encoding).map(({ code, message, params }) =>
    fileProblem(file, code, message, params),
  );
  const datasets = select(root, 'Surfaces', 'Surface').map((surface) => ({
    ...common,
    ...readSurface(file, surface, definitions.get(surface), problems),
  }));
  if (datasets.length === 0) refuseFile(file, 'terrain-no-surface', 'this LandXML file holds no surface.');
  return { datasets, problems };
}
