import type { Layer } from '../model/overlay.js';
import { problem, type Problem } from '../problems/problem.js';

const lacking = new Map([
  ['scan', 'The scan’s picture is'],
  ['terrain', 'The terrain’s heights are'],
  ['reference', 'The reference layer’s data is'],
]);

/** A file names its scans, terrain and reference layers, but does not hold them. Its writer and its reader are both told. */
export const sourceDataLosses = (layers: readonly Layer[]): Problem[] =>
  layers.flatMap(({ name, source }) => {
    if (!source) return [];
    const { type, name: file } = source;
    const message = `${name}: ${lacking.get(type) ?? 'The layer’s data is'} not in the file. It needs “${file}” too.`;
    return problem('loses-source-data', message, { name, type, file });
  });
