import { ProblemError } from '../problems/problem.js';
import { decodeText } from '../encoding/text-file.js';
import { definitionOfWkid, wktOfWkid } from './catalogue.js';
import {
  DEGREE,
  geographicOn,
  GREENWICH,
  METRE,
  WGS84,
  type AngularUnit,
  type Datum,
  type Definition,
  type LinearUnit,
  type PrimeMeridian,
  type Projection,
  type VerticalSystem,
} from './definition.js';
import { invalidValue, missingPart } from './errors.js';
import { resolveProjection } from './projection.js';
import { readProjString } from './read-proj-string.js';
import { nodesOfProjJson, type ProjJson } from './read-projjson.js';
import { readVerticalWkt, readWkt } from './read-wkt.js';
import { readWorkstationPrj } from './read-workstation.js';

/** A system given by its parts. Without a `projection` it is geographic. */
export interface CustomSystem {
  readonly name: string;
  /** Your own, or the WKID of any system on the datum that you want. WGS 84 by default. */
  readonly datum?: Datum | number;
  readonly primeMeridian?: PrimeMeridian;
  readonly angularUnit?: AngularUnit;
  readonly projection?: Projection;
  /** Of projected coordinates. Metres by default. */
  readonly unit?: LinearUnit;
}

/** A WKID, the text or bytes of a definition, parsed PROJJSON, or a system's parts. */
export type SpatialReferenceSource = number | string | Uint8Array | CustomSystem | ProjJson;

const WKID =
  /^(?:(?:\+?init=)?(?:epsg|esri|wkid)\s*[: ]\s*|urn:[\w:-]*:(?:epsg|esri):[\d.]*:?|https?:\S*\/(?:epsg|esri)(?:\/[\d.]+\/|\.xml#))??(\d+)(?:\s*\+\s*(\d+))?(?:\s+\+(?:no_defs|type=crs))*$/i;
const CRS84 = /^(?:\S*[:/])?crs:?84$/i;
const ESRI_UNKNOWN = '{B286C06B-0879-11D2-AACA-00C04FA33C20}';

/** Undoes what editors, word processors and C programs do to text. */
function normalizeText(text: string): string {
  const straight = text.includes('"') ? text : text.replace(/[“”„]/g, '"');
  return straight
    .replace(/[\p{Cf}]|[^\P{Cc}\s]/gu, '')
    .replaceAll('−', '-')
    .trim()
    .replace(/^(["'])(\+.*)\1$/s, '$2');
}

async function readText(text: string): Promise<Definition> {
  const [, wkid, verticalWkid] = WKID.exec(text) ?? [];
  if (wkid) {
    const vertical = verticalWkid ? await verticalSystem(Number(verticalWkid)) : undefined;
    return { ...(await definitionOfWkid(Number(wkid))), vertical };
  }
  if (CRS84.test(text)) return { ...geographicOn(WGS84), wkid: 4326, areaOfUse: [-180, -90, 180, 90] };
  if (text.startsWith('{') && text.includes('"')) return readWkt(nodesOfProjJson(text));
  if (/^\w+\s*[[(]/.test(text)) return readWkt(text);
  if (/(^|\s)\+?proj\s*=/i.test(text)) return readProjString(text);
  if (/^\s*projection\s+\w/im.test(text)) return readWorkstationPrj(text);
  if (text === '' || text.toUpperCase() === ESRI_UNKNOWN) {
    throw new ProblemError(
      'crs-unstated',
      'The text is empty, or says that the coordinate system is unknown.',
    );
  }
  const start = text.slice(0, 40);
  throw new ProblemError(
    'crs-unrecognized',
    `"${start}" is not a WKID, WKT, PROJJSON, a PROJ string or a .prj file.`,
    {
      start,
    },
  );
}

async function readCustom(system: CustomSystem): Promise<Definition> {
  const {
    name,
    datum = WGS84,
    primeMeridian = GREENWICH,
    angularUnit = DEGREE,
    projection,
    unit = METRE,
  } = system;
  if (typeof name !== 'string') throw missingPart('name');
  const base = geographicOn(typeof datum === 'number' ? (await definitionOfWkid(datum)).datum : datum);
  const resolved =
    projection &&
    resolveProjection(projection.method, Object.entries(projection.parameters), base.datum.spheroid);
  return { ...base, name, primeMeridian, angularUnit, plane: resolved && { projection: resolved, unit } };
}

function requirePositive(name: string, value: number): void {
  if (!(value > 0 && value < Infinity)) throw invalidValue(name, value);
}

function checkDefinition(definition: Definition): Definition {
  const { datum, primeMeridian, angularUnit, plane, vertical } = definition;
  const { semiMajorAxis, inverseFlattening } = datum.spheroid;
  requirePositive('semi-major axis', semiMajorAxis);
  requirePositive('unit size', angularUnit.degrees);
  if (plane) requirePositive('unit size', plane.unit.metres);
  if (vertical) requirePositive('unit size', vertical.unit.metres);
  if (inverseFlattening !== 0 && !(inverseFlattening > 1 && inverseFlattening < Infinity)) {
    throw invalidValue('inverse flattening', inverseFlattening);
  }
  if (!(Math.abs(primeMeridian.degrees) <= 180)) throw invalidValue('prime meridian', primeMeridian.degrees);
  return definition;
}

/** A host's own parts may have a `type` too, so it must be one of PROJJSON's. */
const isProjJson = (source: CustomSystem | ProjJson): source is ProjJson =>
  'type' in source && /CRS$|^CoordinateMetadata$/.test(source.type);

export async function readDefinition(source: SpatialReferenceSource): Promise<Definition> {
  if (typeof source === 'number') return definitionOfWkid(source);
  if (source instanceof Uint8Array) return readDefinition(await decodeText(source));
  if (typeof source === 'string') return checkDefinition(await readText(normalizeText(source)));
  return checkDefinition(isProjJson(source) ? readWkt(nodesOfProjJson(source)) : await readCustom(source));
}

/** The vertical system with a WKID, or the one in some WKT or PROJJSON. */
export async function verticalSystem(source: number | string): Promise<VerticalSystem> {
  const text = normalizeText(String(source));
  const [, wkid] = WKID.exec(text) ?? [];
  const vertical = readVerticalWkt(
    wkid ? await wktOfWkid(Number(wkid)) : text.startsWith('{') ? nodesOfProjJson(text) : text,
  );
  if (!vertical) {
    const start = text.slice(0, 40);
    throw new ProblemError('crs-not-vertical', `"${start}" is not a vertical coordinate system.`, { start });
  }
  requirePositive('unit size', vertical.unit.metres);
  return vertical;
}
