import type { WriteResult, WriterOptions } from '../../editor/format.js';
import type { Graphic } from '../../model/graphic.js';
import { parentIdOf } from '../../model/hierarchy.js';
import type { Overlay } from '../../model/overlay.js';
import { isLabelField, labelFields } from '../../symbols/label-fields.js';
import { pack } from '../embedded-data.js';
import { forEachWithProgress } from '../progress.js';
import { Losses } from '../writing/losses.js';
import { propertyText } from '../writing/plain-parts.js';
import { isOwnHeader, OWN_HEADERS } from './column-roles.js';
import { codeCell, csvBytes, escapeFormula, positionCells, relationshipCell } from './csv-cells.js';

const MOST_PROPERTY_COLUMNS = 900;

/** One row to a graphic. What has no column of its own goes in `fe`, as JSON. */
export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  if (options.taskOrganization)
    return (await import('./write-task-organization.js')).writeTaskOrganization(overlay, options);
  const losses = new Losses();
  const linkHeaders = overlay.graphics.some(parentIdOf) ? ['parent', 'relationship'] : [];
  losses.checkOverlay(overlay);
  const layerNames = new Map(overlay.layers.map(({ id, name }) => [id, name]));
  const propertyColumns = new Set<string>();
  const hasColumn = (key: string): boolean =>
    propertyColumns.has(key) ||
    (key !== '' &&
      !/[\r\n]/.test(key) &&
      !isOwnHeader(key) &&
      !linkHeaders.includes(key) &&
      propertyColumns.size < MOST_PROPERTY_COLUMNS &&
      propertyColumns.add(key).has(key));
  const used = new Set<string>(options.notation ? ['position'] : ['longitude', 'latitude']);
  const rows: Map<string, string>[] = [];
  await forEachWithProgress(overlay.graphics, options, (graphic) => {
    const { id, kind, sidc = '', style, foreign } = graphic;
    losses.check(graphic, ['curves', 'property-types']);
    const { cells, written } = positionCells(graphic, options, losses);
    const row = new Map<string, string>(
      Object.entries({
        id: escapeFormula(id),
        layer: escapeFormula(layerNames.get(graphic.layer) ?? ''),
        kind: escapeFormula(kind),
        ...cells,
      }),
    );
    row.set('sidc', codeCell(graphic, options, losses));
    const { parent, relationship, ...unlinked } = graphic;
    const hasLinkCells = parentIdOf(graphic) && (relationship === undefined || relationshipCell(graphic));
    if (hasLinkCells)
      row.set('parent', escapeFormula(parent!)).set('relationship', relationshipCell(graphic));
    if (graphic.resources) losses.add('embedded-resources', graphic);
    // A carriage return in a cell would come back as a line feed.
    const labels = Object.entries(graphic.labels ?? {}).filter(([field, text]) => {
      if (isLabelField(field)) row.set(field, escapeFormula(text));
      return !isLabelField(field) || text.includes('\r');
    });
    const properties = Object.entries(graphic.properties ?? {}).filter(([key, value]) => {
      if (hasColumn(key))
        row.set(key, typeof value === 'number' ? String(value) : escapeFormula(propertyText(value)));
      return !propertyColumns.has(key) || propertyText(value).includes('\r');
    });
    const rest = JSON.stringify({
      ...pack(hasLinkCells ? unlinked : graphic, written, { style, foreign, labels, properties }),
      kind: undefined,
      // A sheet has no place for settings, and any of its rows may be deleted.
      standard: sidc && overlay.settings.symbolStandard === 'APP-6' ? 'APP-6' : undefined,
    });
    if (rest !== '{}') row.set('fe', rest);
    for (const header of row.keys()) used.add(header);
    rows.push(row);
  });
  const optional = [
    'longitude',
    'latitude',
    'elevation',
    'position',
    ...labelFields,
    ...propertyColumns,
    'wkt',
    'fe',
  ];
  const headers = [...OWN_HEADERS, ...linkHeaders, ...optional.filter((header) => used.has(header))];
  const table = [
    headers.map(escapeFormula),
    ...rows.map((row) => headers.map((header) => row.get(header) ?? '')),
  ];
  return { bytes: csvBytes(table), problems: losses.problems };
}
