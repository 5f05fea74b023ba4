import type { Vector } from '../geometry/vector.js';
import type { PixelLine } from './renderer.js';

/** Lines that rise to the right at 45 degrees, `spacing` apart along x, within rings by the even-odd rule. */
export function hatchLines(rings: readonly PixelLine[], spacing: number): PixelLine[] {
  const crossings = new Map<number, Vector[]>();
  for (const ring of rings) {
    ring.forEach(([x, y], index) => {
      const [nextX, nextY] = ring[(index + 1) % ring.length]!;
      const [from, to] = [(x + y) / spacing, (nextX + nextY) / spacing];
      for (let row = Math.ceil(Math.min(from, to)); row < Math.max(from, to); row += 1) {
        const fraction = (row - from) / (to - from);
        if (!crossings.has(row)) crossings.set(row, []);
        crossings.get(row)!.push([x + fraction * (nextX - x), y + fraction * (nextY - y)]);
      }
    });
  }
  return [...crossings.values()].flatMap((row) => {
    row.sort((a, b) => a[0] - b[0]);
    return row.flatMap((end, index) => (index % 2 === 1 ? [[row[index - 1]!, end]] : []));
  });
}
