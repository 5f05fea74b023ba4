// What the writer and the reader of a task organisation agree on.
import type { ColumnRole } from '../../editor/format.js';
import type { Geometry } from '../../model/geometry.js';
import { isBareName } from '../../model/unit-name.js';
import type { Table } from './table.js';

/** These are for people to read. The rest of the row already says the same. */
const DERIVED = /^((Echelon|Side|Type in words)$|Total (personnel|equipment|supplies): )/;
const ROLES = new Map<string, ColumnRole>([
  ['Designation', 'uniqueDesignation'],
  ['Higher formation', 'higherFormation'],
  ['Note', 'property'],
]);

/** Whether we wrote it. In any other sheet, a column such as Echelon may be the only place that says it. */
export const isTaskOrganization = ({ headers, isOwnExport }: Table): boolean =>
  !isOwnExport && ['Level 1', 'Type in words', 'SIDC'].every((name) => headers.includes(name));

export const roleInTaskOrganization = (header: string): ColumnRole | undefined =>
  DERIVED.test(header) ? 'ignore' : ROLES.get(header);

/** What stands in a level's cell for a unit without a full name: “2 (Battalion)”, but “2 Bn”. */
export const levelName = (designation: string, echelon: string | undefined): string =>
  echelon && isBareName(designation) ? `${designation} (${echelon})` : designation;

/** To about a metre, like the grid reference beside it. */
export const roundedDegrees = (degrees: number): string => degrees.toFixed(5);

/** Whether a row still has the position that was written for this point. */
export const isRoundedFrom = (
  read: Geometry | null | undefined,
  point: Geometry | null | undefined,
): boolean =>
  read?.type === 'Point' &&
  point?.type === 'Point' &&
  ([0, 1] as const).every(
    (axis) => read.coordinates[axis] === Number(roundedDegrees(point.coordinates[axis])),
  );
