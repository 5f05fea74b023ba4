// The columns by which someone may choose to match rows. A file that is no sheet has its fields in their place.
import type { ColumnRole } from '../../editor/format.js';
import { ProblemError } from '../../problems/problem.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { Reading } from '../read-for-editor.js';
import { isLinkRole } from '../spreadsheet/tree-roles.js';
import { cellText, placeChecksumOf, plainKey, rowsOf, type Keyed } from './rows.js';

export interface KeyColumn {
  readonly header: string;
  readonly role: ColumnRole;
}

/** Gives an empty text for a row that has no key. */
export type KeyOf = (row: Keyed) => string;

/** The labels and properties that any of the file's graphics has. */
export function fieldsIn({ overlay }: Reading): string[] {
  const fields = new Set<string>();
  for (const { labels, properties } of overlay.graphics) {
    for (const field in labels) fields.add(field);
    for (const field in properties) fields.add(field);
  }
  return [...fields];
}

export function keyColumnsOf(reading: Reading): KeyColumn[] {
  const { columns } = reading.decisions;
  // The cells that make the tree are not kept, unless they are a label too.
  const isKey = ({ role, treeRole }: NonNullable<typeof columns>[number]): boolean =>
    !['ignore', 'fe', 'kind', 'crs'].includes(role) && !(isLinkRole(treeRole) && role === 'property');
  if (columns) return columns.filter(isKey);
  const hasIds = rowsOf(reading).some(({ id }) => id !== undefined);
  const roles = [...(hasIds ? (['id'] as const) : []), 'position', 'sidc', 'layer'] as const;
  return [
    ...roles.map((role) => ({ header: role, role })),
    ...fieldsIn(reading)
      .filter((field) => !roles.some((role) => role === field))
      .map((header): KeyColumn => ({ header, role: isLabelField(header) ? header : 'property' })),
  ];
}

function valueIn({ header, role }: KeyColumn, row: Keyed): string | undefined {
  const { labels, properties, sidc, geometry } = row.content;
  if (role === 'id' || role === 'layer') return row[role];
  if (role === 'uniqueDesignation') return row.name;
  if (role === 'higherFormation') return row.formation;
  if (role === 'property' || isLabelField(role))
    return cellText(role === 'property' ? properties?.[header] : (labels?.[role] ?? properties?.[header]));
  if (['sidc', 'symbol', 'affiliation', 'echelon', 'status'].includes(role)) return sidc;
  return geometry ? placeChecksumOf(row.content) : undefined;
}

/** Throws if the file lacks one of the columns. */
export function keyOfColumns(reading: Reading, headers: readonly string[]): KeyOf {
  const offered = keyColumnsOf(reading);
  const columns = headers.map((header) => {
    const column = offered.find((other) => other.header === header);
    if (column) return column;
    const message = `${reading.name} has no column “${header}” by which to match its rows.`;
    throw new ProblemError('unknown-column', message, { column: header, source: reading.name });
  });
  return (row) => {
    const values = columns.map((column) => plainKey(valueIn(column, row)));
    return values.some(Boolean) ? values.join('\n') : '';
  };
}
