import { previousEdge } from '../mesh/mesh.js';
import type { Point3D } from '../tin/elements.js';
import type { Breakline } from '../tin/features.js';
import { decodeText } from '../../encoding/text-file.js';
import { fileProblem, refuseDamaged, refuseFile, type ElevationReading } from './dataset.js';

// Numbers in these files are big-endian, and indices start at 1.
const INDEX_HEADER = 100;
const EDGE_RECORD = 16;
const HARD_EDGE = 4;
/** The height of the four nodes that enclose the data is the lowest single-precision number. */
const VOID_BELOW = -1e38;

type OpenPart = (part: string, length: number) => DataView;

/** Makes a test of whether a triangle is outside the data area. */
function readMask(open: OpenPart): (triangle: number) => boolean {
  // The index gives the second record's offset in 16-bit words. The mask's bits follow its header and three counts.
  const record = 2 * open('tmsx.adf', INDEX_HEADER + 16).getUint32(INDEX_HEADER + 8);
  const bitCount = open('tmsk.adf', record + 20).getUint32(record + 16);
  const mask = open('tmsk.adf', record + 20 + 4 * Math.ceil(bitCount / 32));
  return (triangle) =>
    triangle < bitCount &&
    ((mask.getUint32(record + 20 + 4 * (triangle >> 5)) >>> (triangle & 31)) & 1) === 1;
}

/** Reads the files of one folder, which are keyed by their names in lower case. */
export async function readEsriTin(
  name: string,
  parts: ReadonlyMap<string, Uint8Array>,
): Promise<ElevationReading> {
  const open: OpenPart = (part, length) => {
    const bytes = parts.get(part);
    if (!bytes)
      refuseFile(
        name,
        'terrain-part-missing',
        `this Esri TIN has no ${part}. Give every file of its folder.`,
        { part },
      );
    if (bytes.length < length) refuseDamaged(name, `${part} has ${bytes.length} of ${length} bytes`);
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  };
  const header = open(parts.has('tdenv.adf') ? 'tdenv.adf' : 'tdenv9.adf', 8);
  const [nodeCount, triangleCount] = [header.getUint32(0), header.getUint32(4)];
  const [xy, z] = [open('tnxy.adf', 16 * nodeCount), open('tnz.adf', 4 * nodeCount)];
  const corners = open('tnod.adf', 12 * triangleCount);
  const isMasked = readMask(open);
  const edges = parts.has('teval.adf') ? open('tedg.adf', 12 * triangleCount) : undefined;

  const points: Point3D[] = [];
  const pointOfNode = Array.from({ length: nodeCount }, (_, node) =>
    z.getFloat32(4 * node) > VOID_BELOW
      ? points.push([xy.getFloat64(16 * node), xy.getFloat64(16 * node + 8), z.getFloat32(4 * node)]) - 1
      : undefined,
  );
  const pointAt = (slot: number) =>
    pointOfNode[corners.getInt32(4 * slot) - 1] ??
    refuseDamaged(name, 'a triangle uses a node that has no height');

  const faces: number[] = [];
  const breaklines: Breakline[] = [];
  for (let slot = 0; slot < 3 * triangleCount; slot++) {
    if (isMasked(Math.floor(slot / 3))) continue;
    faces.push(pointAt(slot));
    // A breakline's edge holds a negated record number. That record gives its twin and its type.
    const record = -(edges?.getInt32(4 * slot) ?? 0);
    if (record <= 0) continue;
    const records = open('teval.adf', EDGE_RECORD * record);
    const twin = records.getInt32(EDGE_RECORD * (record - 1)) - 1;
    if (twin > slot && !isMasked(Math.floor(twin / 3))) continue;
    const type = records.getInt32(EDGE_RECORD * (record - 1) + 8) === HARD_EDGE ? 'hard' : 'soft';
    breaklines.push({ positions: [points[pointAt(previousEdge(slot))]!, points[pointAt(slot)]!], type });
  }

  // An unknown coordinate system is written as a class id in braces.
  const prj = (await decodeText(parts.get('prj.adf') ?? new Uint8Array())).trim();
  const crs = prj === '' || prj.startsWith('{') ? undefined : prj;
  const hasTags = parts.has('tnval.adf') || parts.has('ttval.adf');
  return {
    datasets: [
      {
        kind: 'points',
        format: 'esri-tin',
        name,
        crs,
        xyz: Float64Array.from(points.flat()),
        faces: Uint32Array.from(faces),
        breaklines,
      },
    ],
    problems: hasTags
      ? [fileProblem(name, 'terrain-tags-unread', 'the tags of its nodes and triangles were not read.')]
      : [],
  };
}
