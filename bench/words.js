// Whether a sheet's type cells cost about the same when they all differ as when they are all alike.
import { readOverlay } from '../src/formats/index.js';

const [ROWS, ROUNDS] = [3000, 9];
const TYPES = [
  'Mech Inf',
  'Armoured recce',
  'Field artillery',
  'PzGren',
  'Engineers',
  'Signals',
  'génie',
  'Medical',
];
const SIZES = ['Coy', 'Bn', 'Bn HQ', 'Platoon', 'Brigade'];

/** Letters that no two numbers share, so that nothing remembered from one cell or round helps with another. */
const lettersOf = (number) => Array.from(String(number), (digit) => 'bcdfghklmn'[digit]).join('');

const cellsOf = {
  repeated: () => '12 Mech Inf Bn',
  understood: (number) => `${number} ${TYPES[number % TYPES.length]} ${SIZES[number % SIZES.length]}`,
  unknown: (number) =>
    `${TYPES[number % TYPES.length]} qu${lettersOf(number)} ${SIZES[number % SIZES.length]}`,
};

async function measure(kind, round) {
  const rows = Array.from({ length: ROWS }, (_, index) => {
    const cell = cellsOf[kind](10_000 + round * ROWS + index);
    return `${index},${cell},Blue,${47 + (index % 317) / 317},${11 + index / ROWS}`;
  });
  const [file, start] = [['Name,Type,Side,Latitude,Longitude', ...rows].join('\n'), performance.now()];
  const { problems } = await readOverlay(file);
  const cost = performance.now() - start;
  if (problems.length !== (kind === 'unknown' ? ROWS : 0))
    throw new Error(`${problems.length} ${kind} rows were flagged.`);
  return cost;
}

export default async function words() {
  const costs = { repeated: [], understood: [], unknown: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const kind of Object.keys(costs)) costs[kind].push(await measure(kind, round));
  const median = (kind) => costs[kind].sort((a, b) => a - b)[ROUNDS >> 1];
  return ['understood', 'unknown'].map((kind) => ({
    name: `3,000 distinct type cells, ${kind}`,
    baseline: 'one repeated',
    ratio: median('repeated') / median(kind),
    medians: [median(kind), median('repeated')],
    target: 1 / 3,
  }));
}
