import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync, strToU8, Zip, ZipPassThrough, zipSync } from 'fflate';
import { gunzip, unzip } from '../../src/archive/unpack.js';
import { readElevation } from '../../src/terrain/files/read.js';

const unlimited = { checkSize: () => {} };
const grid = strToU8('ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n');

function withDeclaredSize(zip, size) {
  const edited = Buffer.from(zip);
  edited.writeUInt32LE(size, edited.lastIndexOf('PK\x01\x02') + 24);
  return edited;
}

describe('a zip', () => {
  it('that was streamed is read whole, though its data holds the signatures of a zip', async () => {
    const inner = zipSync({ 'a.asc': grid });
    const chunks = [];
    const stream = new Zip((_, chunk) => chunks.push(chunk));
    const file = new ZipPassThrough('inner.zip');
    stream.add(file);
    file.push(inner, true);
    stream.end();
    assert.deepEqual([...(await unzip(Buffer.concat(chunks), unlimited))], [['inner.zip', inner]]);
  });

  it('may give its sizes in a ZIP64 field', async () => {
    const size = new Uint8Array(BigUint64Array.of(BigInt(grid.length)).buffer);
    const zip = withDeclaredSize(zipSync({ 'a.asc': [grid, { extra: { 0x7777: size } }] }), 0xffffffff);
    zip.writeUInt16LE(1, zip.lastIndexOf('a.ascww') + 5);
    assert.deepEqual((await unzip(zip, unlimited)).get('a.asc'), grid);
  });

  it('is refused if a deflated file has another size than it declares', async () => {
    for (const [size, message] of [
      [10, /larger than it says/],
      [1000, /incomplete/],
    ])
      await assert.rejects(unzip(withDeclaredSize(zipSync({ 'a.asc': grid }), size), unlimited), {
        code: 'damaged-zip',
        message,
      });
  });
});

describe('a gzip file', () => {
  it('gives all of its members', async () => {
    const joined = Buffer.concat([gzipSync(grid.subarray(0, 50)), gzipSync(grid.subarray(50))]);
    assert.deepEqual(await gunzip(joined, unlimited), grid);
  });

  it('is held to the limit even if it understates its size', async () => {
    const gzip = Buffer.from(gzipSync(new Uint8Array(5000)));
    gzip.writeUInt32LE(10, gzip.length - 4);
    await assert.rejects(
      gunzip(gzip, { checkSize: (size) => assert.ok(size < 1000, 'too large') }),
      /too large/,
    );
  });
});

describe('an archive of terrain', () => {
  const read = (bytes) => readElevation([{ name: 'site.zip', bytes }]);

  it('may hold other archives', async () => {
    const { datasets } = await read(zipSync({ 'a.asc.gz': gzipSync(grid) }));
    assert.deepEqual([datasets[0].name, [...datasets[0].grid.heights]], ['site.zip/a.asc', [1, 2, 3, 4]]);
  });

  it('is refused past the limit, which the archives inside it share', async () => {
    const declaring = (size) => withDeclaredSize(zipSync({ 'a.asc': grid }), size);
    const largeGzip = Buffer.concat([gzipSync(new Uint8Array(2_100_000), { level: 0 }), Buffer.alloc(4)]);
    largeGzip.writeUInt32LE(2e9 + 1, largeGzip.length - 4);
    for (const bytes of [declaring(2e9 + 1), zipSync({ 'inner.zip': declaring(2e9 - 1) }), largeGzip])
      await assert.rejects(read(bytes), { code: 'unzipped-too-large', message: /^site\.zip.*limit of 2 GB/ });
  });

  it('is refused if it is cut short', async () => {
    for (const bytes of [zipSync({ 'a.asc': grid }), gzipSync(grid)])
      for (const length of [5, 30, 45])
        await assert.rejects(read(bytes.subarray(0, length)), { code: 'terrain-file-damaged' });
  });
});
