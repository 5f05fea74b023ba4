/** The colours of a map, which its element reads from the `--fe-*` tokens. */
export interface Palette {
  readonly land: string;
  readonly water: string;
  readonly border: string;
  /** Labels, and whatever the standard draws in black outside a frame. */
  readonly ink: string;
  /** An outline that keeps text readable over lines and tiles. */
  readonly halo: string | undefined;
  readonly highlight: string;
  readonly accent: string;
}

/** For exports, and for maps whose basemap or scan is light whatever the theme. */
export const paperPalette: Palette = {
  land: '#f4f1e8',
  water: '#c9dde8',
  border: '#b3a99a',
  ink: '#000000',
  halo: undefined,
  highlight: '#00ffff',
  accent: '#1263c4',
};
