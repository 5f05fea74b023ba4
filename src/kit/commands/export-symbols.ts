// The work of the `export-symbols` command, apart from it so that it loads on first use.
import { between, optional, readArguments } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { OperationControl } from '../../editor/operation.js';
import { pageService } from '../../editor/page.js';
import { handoverOf } from '../../handover/choice.js';
import { handoverArguments } from '../../handover/dimensions.js';
import { checkLayersExist, handoverName, type Handover } from '../../handover/handover.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { isUnit, type Unit } from '../../model/graphic.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { notifyExported } from './export-notice.js';
import { fileNameOf } from './file-name.js';

/** The units that get a picture, bottom first, and what else the zip lacks. Throws if there are none. */
export function unitsToDraw({ flat: overlay }: Handover): { units: Unit[]; problems: Problem[] } {
  const units = overlay.graphics.filter(isUnit).sort(byDrawOrder(overlay.layers));
  if (units.length === 0)
    throw new ProblemError('no-units-chosen', 'No unit is among the layers and sides that are chosen.');
  const count = overlay.graphics.length - units.length;
  const message = `Graphics other than placed units get no picture: ${count.toLocaleString('en')}.`;
  return { units, problems: count > 0 ? [problem('loses-other-graphics', message, { count })] : [] };
}

export const picturesName = (handover: Handover): string =>
  handoverName(handover, fileNameOf(handover.overlay, 'zip'));

export async function exportSymbols(
  editor: Editor,
  args: unknown,
  operation: OperationControl,
): Promise<void> {
  const { frameHeight = 128, ...wanted } = readArguments(args, {
    frameHeight: optional(between(8, 1024)),
    ...handoverArguments,
  });
  checkLayersExist(editor.state, wanted);
  const handover = handoverOf(editor, wanted);
  const zip = await pageService(editor, 'zipOfPictures')(
    unitsToDraw(handover).units,
    frameHeight,
    operation,
    handover.overlay.settings.symbolStandard,
  );
  operation.signal.throwIfAborted();
  pageService(editor, 'download')(zip, picturesName(handover), 'application/zip');
  notifyExported(editor, picturesName(handover), handover, []);
}
