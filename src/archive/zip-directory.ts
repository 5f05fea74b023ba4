// Of fflate's two zip readers, one cannot be cancelled and cuts off a file that understates its size without a word.
// The other finds the end of a streamed file by searching for signatures, which also occur in the data.

export interface ZipEntry {
  readonly name: Uint8Array;
  /** Whether the zip says that the name is UTF-8. */
  readonly isUnicode: boolean;
  readonly isEncrypted: boolean;
  /** 0 for stored, and 8 for deflated. */
  readonly method: number;
  /** The size that the file claims to have once it is unpacked. */
  readonly size: number;
  readonly packed: Uint8Array;
}

const [END_OF_DIRECTORY, ZIP64_LOCATOR, DIRECTORY_ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const END_RECORD_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
/** A size or an offset with this value is really in the entry's ZIP64 field. */
const IN_ZIP64 = 0xffffffff;
const [ZIP64_FIELD, UNICODE_PATH_FIELD] = [1, 0x7075];
const UNICODE_FLAG = 0x800;

/** The files that a zip's central directory lists. Throws if the directory is missing or points outside the zip. */
export function zipDirectory(zip: Uint8Array): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const uint16 = (at: number): number => view.getUint16(at, true);
  const uint32 = (at: number): number => view.getUint32(at, true);
  const uint64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = zip.length - END_RECORD_BYTES;
  const earliest = Math.max(0, end - LONGEST_COMMENT);
  while (end >= earliest && uint32(end) !== END_OF_DIRECTORY) end -= 1;
  if (end < earliest) throw new Error('its list of files is missing');
  const end64 = end >= 20 && uint32(end - 20) === ZIP64_LOCATOR ? uint64(end - 12) : undefined;
  const count = end64 === undefined ? uint16(end + 10) : uint64(end64 + 32);

  const entries: ZipEntry[] = [];
  for (let at = end64 === undefined ? uint32(end + 16) : uint64(end64 + 48); entries.length < count;) {
    if (uint32(at) !== DIRECTORY_ENTRY) throw new Error('its list of files is broken');
    const extras = at + 46 + uint16(at + 28);
    const comment = extras + uint16(at + 30);
    const extraField = (id: number): number | undefined => {
      for (let field = extras; field + 4 <= comment; field += 4 + uint16(field + 2))
        if (uint16(field) === id) return field;
      return undefined;
    };
    // WinZip and WinRAR give the name a second time, in UTF-8, after a version and a checksum.
    const second = extraField(UNICODE_PATH_FIELD);
    const unicodeName = second ? zip.subarray(second + 9, second + 4 + uint16(second + 2)) : undefined;
    let wide = (extraField(ZIP64_FIELD) ?? comment) - 4;
    const sizeAt = (place: number): number =>
      uint32(place) === IN_ZIP64 ? uint64((wide += 8)) : uint32(place);
    const [size, packedSize, header] = [sizeAt(at + 24), sizeAt(at + 20), sizeAt(at + 42)];
    const start = header + 30 + uint16(header + 26) + uint16(header + 28);
    entries.push({
      name: unicodeName?.length ? unicodeName : zip.subarray(at + 46, extras),
      isUnicode: Boolean(unicodeName?.length) || (uint16(at + 8) & UNICODE_FLAG) !== 0,
      isEncrypted: ((uint16(at + 8) | uint16(header + 6)) & 1) === 1,
      method: uint16(at + 10),
      size,
      packed: zip.subarray(start, start + packedSize),
    });
    at = comment + uint16(at + 32);
  }
  return entries;
}
