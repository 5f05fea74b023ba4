import type { ImportRequest } from '../../formats/importing.js';
import { writeOverlay, type ReadResult } from '../../formats/index.js';

/** A reference layer reads its file for itself, so choices made in the dialog are handed on as their result. */
export async function referenceFile(
  { file, crs, swapAxes, columns, answers, part, moment, encoding, keepUnplaced }: ImportRequest,
  { overlay }: ReadResult,
): Promise<File> {
  if (
    [crs, swapAxes, columns, answers, part, moment, encoding, keepUnplaced].every(
      (choice) => choice === undefined,
    )
  )
    return file;
  return new File([(await writeOverlay(overlay)).bytes], file.name);
}
