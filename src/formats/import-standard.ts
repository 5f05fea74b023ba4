// Which standard an overlay has after a file is taken in. Only replacing it may change how its symbols look.
import type { NewChange } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import { problem, type Problem } from '../problems/problem.js';
import { DEFAULT_STANDARD, type SymbolStandard } from '../symbols/standard.js';
import type { Reading } from './read-for-editor.js';

function hasCodes(graphics: Iterable<Graphic>): boolean {
  for (const { sidc } of graphics) if (sidc !== undefined) return true;
  return false;
}

/** A file that names no standard keeps the user's choice, unless it is a saved overlay, which is then one of 2525. */
export function standardAfter(open: Overlay, reading: Reading, mode: string): SymbolStandard | undefined {
  const [present, given] = [open.settings.symbolStandard, reading.overlay.settings.symbolStandard];
  if (mode === 'replace') return reading.isSavedFile ? given : (given ?? present);
  return present ?? (mode === 'add' && !hasCodes(open.graphics) ? given : undefined);
}

/** An overlay that has neither a standard nor a symbol takes the standard of the first file that is added. */
export function standardChanges(open: Overlay, reading: Reading): NewChange[] {
  const symbolStandard = standardAfter(open, reading, 'add');
  return symbolStandard === open.settings.symbolStandard
    ? []
    : [{ type: 'update-settings', fields: { symbolStandard } }];
}

/** The reading, with a problem at the top if its symbols will be drawn by another standard than their own. */
export function withStandardProblem(open: Overlay, reading: Reading, mode: string): Reading {
  const { graphics, settings } = reading.overlay;
  const file = settings.symbolStandard ?? (reading.isSavedFile ? DEFAULT_STANDARD : undefined);
  const overlay = standardAfter(open, reading, mode) ?? DEFAULT_STANDARD;
  if (!file || file === overlay || !hasCodes(graphics)) return reading;
  const message = `The file is in ${file}, but this overlay is drawn by ${overlay}, so some of its symbols may look different. The overlay's standard is set under All symbols.`;
  const warning: Problem = problem('other-standard', message, { file, overlay });
  return { ...reading, problems: [warning, ...reading.problems] };
}
