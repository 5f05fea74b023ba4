// How a shared document grows while 200 units are each moved 1,000 times, and what compacting it gives back.
import { Doc, encodeStateAsUpdate } from 'yjs';
import { createEditor } from '../src/core.js';
import { compact, share } from '../src/sync/index.js';
import { seededRandom } from './support/frames.js';

const [UNITS, MOVES] = [200, 1000];

const kilobytesOf = (doc) => encodeStateAsUpdate(doc).length / 1000;

export default function sharing() {
  const random = seededRandom(1);
  const place = () => ({ type: 'Point', coordinates: [10 + random(), 50 + random()] });
  // Yjs picks client ids of 32 bits, and each overwritten value keeps one.
  const [doc, compacted] = [1, 2].map((id) => Object.assign(new Doc(), { clientID: 2 ** 31 + id }));
  const editor = createEditor({ extensions: [share(doc)] });
  const newUnit = () => ({ type: 'add', graphic: { sidc: 'SFGPUCI--------', geometry: place() } });
  editor.apply(Array.from({ length: UNITS }, newUnit));
  const atFirst = kilobytesOf(doc);
  for (let move = 0; move < MOVES; move += 1) {
    const moved = ({ id }) => ({ type: 'update', id, fields: { geometry: place() } });
    editor.apply(Array.from(editor.state.graphics, moved), { undoable: false });
  }
  compact(doc, compacted);
  const row = (name, size) => ({
    name,
    baseline: 'its first size',
    ratio: atFirst / size,
    medians: [size, atFirst],
    unit: 'kB',
  });
  return [
    row('A document after 200,000 moves', kilobytesOf(doc)),
    row('The same, compacted', kilobytesOf(compacted)),
  ];
}
