import { zipSync, type Zippable } from 'fflate';
import type { OperationControl } from '../editor/operation.js';
import type { Unit } from '../model/graphic.js';
import { ProblemError } from '../problems/problem.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { symbolCanvas, standaloneSymbol } from './paint/standalone-symbol.js';

const fileSafe = (text: string): string => text.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, 40);

async function pngOf(unit: Unit, frameHeight: number, standard?: SymbolStandard): Promise<Uint8Array> {
  const canvas = symbolCanvas(standaloneSymbol(unit, standard), frameHeight);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (blob) return new Uint8Array(await blob.arrayBuffer());
  const message = `The picture of ${unit.sidc} would be ${canvas.width} pixels wide, which is too much. Shorten its labels.`;
  throw new ProblemError('picture-too-large', message, {
    id: unit.id,
    sidc: String(unit.sidc),
    width: canvas.width,
  });
}

/** A zip with a picture of each unit and its labels, all at one scale: a friendly frame is `frameHeight` pixels high. */
export async function zipOfPictures(
  units: readonly Unit[],
  frameHeight: number,
  operation: OperationControl,
  standard?: SymbolStandard,
): Promise<Uint8Array<ArrayBuffer>> {
  const files: Zippable = {};
  for (const [index, unit] of units.entries()) {
    const number = String(index + 1).padStart(String(units.length).length, '0');
    const name = [number, unit.sidc, unit.labels?.uniqueDesignation ?? '']
      .filter(Boolean)
      .map(fileSafe)
      .join('_');
    files[`${name}.png`] = await pngOf(unit, frameHeight, standard);
    await operation.progress(index / units.length);
  }
  // PNG is compressed already.
  return zipSync(files, { level: 0 });
}
