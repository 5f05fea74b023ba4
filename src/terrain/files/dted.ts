import { fileProblem, refuseDamaged, type ElevationFile, type ElevationReading } from './dataset.js';

// The layout is that of MIL-PRF-89020B: three text headers, then a record for each meridian, south to north.
const LABEL_LENGTH = 80;
const HEADERS_LENGTH = LABEL_LENGTH + 648 + 2700;
const DATUM_OFFSET = LABEL_LENGTH + 144;
const RECORD_MARK = 0xaa;
const RECORD_HEAD = 8;
const CHECKSUM_LENGTH = 4;
const VOID = 0xffff;
const TENTHS_PER_DEGREE = 36_000;

/** Reads DDDMMSSH. */
function parseAngle(text: string): number {
  const [, degrees, minutes, seconds, hemisphere] = /^(\d{3})(\d\d)(\d\d)([NSEW])$/.exec(text) ?? [];
  return (
    (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600) *
    (hemisphere === 'S' || hemisphere === 'W' ? -1 : 1)
  );
}

/**
 * Decodes a height, which is a sign and a magnitude. An impossibly deep one is read as two's complement, as some
 * programs write it.
 */
function heightOf(word: number): number {
  if (word === VOID || word === 0x8001) return NaN;
  if (word < 0x8000) return word;
  return word < 0xc000 ? 0x8000 - word : word - 0x10000;
}

export function readDted({ name, bytes }: ElevationFile): ElevationReading {
  const opening = String.fromCharCode(...bytes.subarray(0, HEADERS_LENGTH));
  // Copies from tape start with volume and file labels.
  const start = opening.indexOf('UHL');
  const field = (offset: number, length: number) => opening.slice(start + offset, start + offset + length);
  const [west, south] = [parseAngle(field(4, 8)), parseAngle(field(12, 8))];
  const [width, height] = [
    Number(field(20, 4)) / TENTHS_PER_DEGREE,
    Number(field(24, 4)) / TENTHS_PER_DEGREE,
  ];
  const [columns, rows] = [Number(field(47, 4)), Number(field(51, 4))];
  if (Number.isNaN(west + south) || ![width, height, columns, rows].every((value) => value > 0)) {
    refuseDamaged(name, 'its header has no origin, spacing or size');
  }
  const recordLength = RECORD_HEAD + 2 * rows + CHECKSUM_LENGTH;
  const length = start + HEADERS_LENGTH + columns * recordLength;
  if (bytes.length < length) refuseDamaged(name, `it has ${bytes.length} of ${length} bytes`);

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const heights = new Float32Array(columns * rows);
  let count = 0;
  for (let column = 0, record = start + HEADERS_LENGTH; column < columns; column++, record += recordLength) {
    if (bytes[record] !== RECORD_MARK)
      refuseDamaged(name, `column ${column + 1} does not start where it should`);
    for (let row = 0; row < rows; row++) {
      heights[(rows - 1 - row) * columns + column] = heightOf(view.getUint16(record + RECORD_HEAD + 2 * row));
    }
    const end = record + recordLength - CHECKSUM_LENGTH;
    if (bytes.subarray(record, end).reduce((sum, byte) => sum + byte, 0) !== view.getUint32(end)) count++;
  }

  const extent = [
    west - width / 2,
    south - height / 2,
    west + (columns - 0.5) * width,
    south + (rows - 0.5) * height,
  ] as const;
  const crs = field(DATUM_OFFSET, 5) === 'WGS72' ? 4322 : 4326;
  const message = `columns that fail their checksum, and may hold wrong heights: ${count}.`;
  return {
    datasets: [
      {
        kind: 'grid',
        format: 'dted',
        name,
        crs,
        metresPerHeightUnit: 1,
        grid: { columns, rows, extent, heights },
      },
    ],
    problems: count > 0 ? [fileProblem(name, 'terrain-invalid-checksum', message, { count })] : [],
  };
}
