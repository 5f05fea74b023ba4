/** x and y (or longitude and latitude in degrees), then optionally Z, then optionally M. */
export type Position = readonly [x: number, y: number, ...zm: number[]];
