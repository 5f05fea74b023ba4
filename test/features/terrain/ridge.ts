// Ground whose every height is known. It starts at 10° E, 50° N, and runs 2 km to the east and south.

export const PLANE = '+proj=tmerc +lat_0=50 +lon_0=10 +k=1 +datum=WGS84 +units=m';

/** It rises 1 in 20 to the east, with a ridge 80 m high that runs north and south 1 km in. */
export const heightAt = (east) => 100 + east / 20 + Math.max(0, 80 - 0.8 * Math.abs(east - 1000));

/** Cells of 20 m, with no data from 1,600 to 1,800 m east and as far south. */
export function ridgeText() {
  const steps = Array.from({ length: 101 }, (_, index) => 20 * index);
  const isVoid = (metres) => metres >= 1600 && metres <= 1800;
  const rows = steps.map((south) =>
    steps.map((east) => (isVoid(east) && isVoid(south) ? -9999 : heightAt(east))).join(' '),
  );
  return `ncols 101\nnrows 101\nxllcenter 0\nyllcenter -2000\ncellsize 20\nNODATA_value -9999\n${rows.join('\n')}\n`;
}

export const ridgeFiles = () => [new File([ridgeText()], 'ridge.asc'), new File([PLANE], 'ridge.prj')];
