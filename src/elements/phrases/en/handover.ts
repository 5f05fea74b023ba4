import { count } from './counting.js';

export const handover = {
  headings: { sides: 'Sides', formations: 'Hidden formations' },
  unnamedFormation: 'Unnamed formation',
  noSide: 'No side',
  hidden: (name: string) => `${name} (hidden)`,
  asOnTheMap: 'As on the map',
  whole: 'All layers and sides are chosen.',
  allGraphics: 'All graphics are chosen.',
  partial: (leftOut: number, total: number) =>
    `${count(leftOut)} of ${count(total)} graphic${total === 1 ? '' : 's'} ${leftOut === 1 ? 'is' : 'are'} left out.`,
  nothingLeft: 'Nothing is left. Choose another side or layer.',
  omitted: {
    layers: (names: string) => `Layers left out: ${names}.`,
    sides: (names: string) => `Sides left out: ${names}.`,
    formations: (names: string) => `Formations left out: ${names}.`,
  },
  emptied: (names: string) => `Layers that this empties are left out too: ${names}.`,
  hiddenIncluded: (names: string) => `Hidden on the map, but included: ${names}.`,
  unchecked:
    'Shapes, text, unknown symbols, scans and reference layers may be about what is left out. Check that they give nothing away.',
};
