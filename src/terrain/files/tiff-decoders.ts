// geotiff decodes Zstandard and LERC with WebAssembly, which `default-src 'self'` forbids. These decoders are plain
// JavaScript.
import { BaseDecoder, getDecoder, type Pool } from 'geotiff';

type DecoderParameters = ConstructorParameters<typeof BaseDecoder>[0] & {
  readonly LercParameters?: readonly number[];
};

const [LERC, ZSTANDARD] = [34887, 50000];
const INTERLEAVED = 1;

async function unpackZstandard(bytes: ArrayBufferLike): Promise<ArrayBufferLike> {
  return (await import('fzstd')).decompress(new Uint8Array(bytes)).slice().buffer;
}

/** Decoders for the additional compression of a LERC block, indexed by its code in the file. */
const wrappers = [
  (bytes: ArrayBufferLike) => Promise.resolve(bytes),
  async (bytes: ArrayBufferLike) => (await import('fflate')).unzlibSync(new Uint8Array(bytes)).slice().buffer,
  unpackZstandard,
];

class ZstandardDecoder extends BaseDecoder {
  override decodeBlock = unpackZstandard;
}

class LercDecoder extends BaseDecoder {
  override async decodeBlock(bytes: ArrayBufferLike): Promise<ArrayBufferLike> {
    const { LercParameters: [, wrapper = 0] = [], planarConfiguration }: DecoderParameters = this.parameters;
    const unwrap = wrappers[wrapper];
    if (!unwrap) throw new Error(`LERC with the additional compression ${wrapper} is not known.`);
    const { default: Lerc } = await import('lerc');
    const { pixels, mask } = Lerc.decode(await unwrap(bytes), {
      returnPixelInterleavedDims: planarConfiguration === INTERLEAVED,
    });
    const values = pixels[0]!;
    // LERC cannot store NaN, and masks such cells instead.
    if (mask && (values instanceof Float32Array || values instanceof Float64Array)) {
      const samples = values.length / mask.length;
      for (const [cell, isValid] of mask.entries())
        if (!isValid) values.fill(NaN, cell * samples, (cell + 1) * samples);
    }
    return values.buffer;
  }
}

function bindParameters(
  compression: number,
  parameters: DecoderParameters,
): ReturnType<Pool['bindParameters']> {
  if (compression === ZSTANDARD) return new ZstandardDecoder(parameters);
  if (compression === LERC) return new LercDecoder(parameters);
  return { decode: async (bytes) => (await getDecoder(compression, parameters)).decode(bytes) };
}

/**
 * Passed as the `pool` of each read instead of being registered, so that a host's own use of geotiff is not
 * affected.
 */
export const decoders = { bindParameters } as Pool;
