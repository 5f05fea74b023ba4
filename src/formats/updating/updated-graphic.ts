// What a row makes of the graphic that it updates.
import { geodesicBetween } from '../../crs/geodesy.js';
import { pointAt, type Geometry } from '../../model/geometry.js';
import { defaultKindOf, type Graphic, type NewGraphic } from '../../model/graphic.js';
import { isEmpty, isRecord, sameJson, type JsonObject } from '../../model/json.js';
import { isKind } from '../../model/kinds.js';
import { isState } from '../../model/time/state.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { Reading } from '../read-for-editor.js';
import { propertyText } from '../writing/plain-parts.js';

type Given = Omit<NewGraphic, 'id' | 'layer' | 'order' | 'importedFrom'> & Pick<Graphic, 'kind'>;

/** A spreadsheet rounds degrees to 15 digits, and our CSV in a grid rounds to the metre. */
const [ROUNDING_METRES, GRID_METRES] = [0.001, 1];

function merged<Members extends object>(kept: object | undefined, given: Members | undefined) {
  const members = { ...kept, ...given };
  return isEmpty(members) ? undefined : (members as Members);
}

const membersWhere = (record: object | undefined, isKept: (name: string) => boolean): object =>
  Object.fromEntries(Object.entries(record ?? {}).filter(([name]) => isKept(name)));

/** A file that only moves the point of a circle, a text or a host's kind does not turn it into a plain shape. */
function updatedKind(before: Graphic, given: Given): string {
  const followsCode = isKind(before, 'unit') || isKind(before, 'shape') || isKind(before, 'control-measure');
  const isPlain = given.kind === defaultKindOf(given) && given.geometry?.type === before.geometry?.type;
  return isPlain && (!followsCode || given.sidc === undefined) ? before.kind : given.kind;
}

/** A format that holds only text gives a number back as text, which is no change. */
function withTypesOf(before: JsonObject | undefined, given: JsonObject | undefined): JsonObject | undefined {
  if (!before || !given || sameJson(before, given)) return given;
  return Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      Object.hasOwn(before, name) && propertyText(before[name]!) === value ? before[name]! : value,
    ]),
  );
}

/** A row that gives the same place in fewer digits does not move its graphic, and one without a height keeps it. */
function placeOfRow(before: Geometry | null, given: Geometry | null, tolerance: number): Geometry | null {
  if (before?.type !== 'Point' || given?.type !== 'Point' || sameJson(before, given)) return given;
  const isSame = geodesicBetween(before.coordinates, given.coordinates).metres < tolerance;
  const [longitude, latitude] = (isSame ? before : given).coordinates;
  const heights = (given.coordinates.length > 2 ? given : before).coordinates.slice(2);
  return { ...given, ...pointAt([longitude, latitude, ...heights]) };
}

/** The members of `foreign` that a file of each format decides, also by leaving them out. */
const FOREIGN_MEMBERS = new Map([
  ['kml', ['kml']],
  ['nvg', ['nvg', 'enclosing', 'securityMarking']],
]);

function withoutForeignOf(format: string, graphic: Graphic): Graphic {
  const decided = graphic.foreign && FOREIGN_MEMBERS.get(format);
  if (!decided) return graphic;
  return {
    ...graphic,
    foreign: membersWhere(graphic.foreign, (member) => !decided.includes(member)) as JsonObject,
  };
}

/** Whatever the file's format may have had no place for, such as a leader or an unknown field, stays as it is. */
function updated(before: Graphic, given: Given): Graphic {
  const kind = updatedKind(before, given);
  // A file that gives a style decides these members, also by leaving them out.
  const { stroke, strokeWidth, dash, fill, fillOpacity, ...notOfShapes } = before.style ?? {};
  const { scale, rotation, textSize, textColor, bold, italic, ...otherStyle } = notOfShapes;
  return {
    ...before,
    ...given,
    kind,
    geometry: given.geometry ?? before.geometry,
    parameters: kind === before.kind ? merged(before.parameters, given.parameters) : given.parameters,
    labels: merged(
      membersWhere(before.labels, (field) => !isLabelField(field)),
      given.labels,
    ),
    properties: withTypesOf(before.properties, given.properties ?? before.properties),
    style: given.style ? merged(otherStyle, given.style) : before.style,
    foreign: merged(before.foreign, given.foreign),
  };
}

/** GeoJSON has a place for everything, so a graphic takes the file's kind, labels and style as they are. */
function updatedFromGeoJson(before: Graphic, given: Given): Graphic {
  const { labels, ...kept } = before;
  const parameters =
    given.kind === before.kind ? merged(before.parameters, given.parameters) : given.parameters;
  return { ...kept, ...given, geometry: given.geometry ?? before.geometry, parameters };
}

/** A new version of a source decides only the labels and properties that it has, or had the last time. */
function withUsersFields(
  before: Graphic,
  after: Graphic,
  given: Given,
  fields: ReadonlySet<string>,
): Graphic {
  const isUsers = (field: string): boolean => !fields.has(field);
  return {
    ...after,
    labels: merged(membersWhere(before.labels, isUsers), given.labels),
    properties: merged(membersWhere(before.properties, isUsers), given.properties && after.properties),
  };
}

/** Another program's file has no place for a leader, so the user's stays. */
function updatedFromSource(before: Graphic, given: Given): Graphic {
  const after = updated(before, given);
  const leader = after.kind === before.kind ? before.parameters?.leader : undefined;
  return leader === undefined ? after : { ...after, parameters: { ...after.parameters, leader } };
}

/** A file sets the states that it has. The others may have been recorded here, and stay. */
export function withOwnStates(before: Graphic, after: Graphic): Graphic {
  const [own, given] = [before.states, after.states];
  const areStates = [own, given].every((states) => isRecord(states) && Object.values(states).some(isState));
  return areStates && own !== given ? { ...after, states: { ...own, ...given } } : after;
}

/** `fields` are those of the source, and undefined if the file is taken for an export of the graphics themselves. */
export function graphicUpdater(
  { sheet, format, isSavedFile, decisions }: Reading,
  fields: ReadonlySet<string> | undefined,
): (before: Graphic, row: NewGraphic) => Graphic {
  const isInGrid = sheet?.isOwnExport && !decisions.columns?.some(({ role }) => role === 'latitude');
  // `UpdatedLinks` decides a unit's place in the tree.
  return (present, { id, layer, order, importedFrom, parent, relationship, memberOrder, ...rest }) => {
    const before = withoutForeignOf(format, present);
    const given = { ...rest, kind: rest.kind ?? defaultKindOf(rest) };
    // The graphics of a source were given groups of their own when they were added.
    if (fields) delete given.group;
    if (sheet) {
      const geometry = placeOfRow(before.geometry, given.geometry, isInGrid ? GRID_METRES : ROUNDING_METRES);
      // The row was read with the graphic's properties, so it has all that are to stay.
      const properties = withTypesOf(before.properties, given.properties);
      return { ...updated(before, { ...given, geometry }), properties };
    }
    if (!fields) return (format === 'geojson' ? updatedFromGeoJson : updated)(before, given);
    const after = (isSavedFile ? updatedFromGeoJson : updatedFromSource)(before, given);
    return withUsersFields(before, after, given, fields);
  };
}
