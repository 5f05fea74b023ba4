import type { Affiliation } from '../../../symbols/affiliation.js';
import { count } from './counting.js';

const sides = { friend: '', hostile: ', hostile', neutral: ', neutral', unknown: ', unknown' };

export const print = {
  heading: 'Print',
  close: 'Close',
  paper: 'Paper',
  orientation: 'Orientation',
  orientations: { landscape: 'Landscape', portrait: 'Portrait' },
  scale: 'Scale',
  fit: 'Fit',
  notAScale: 'Type a scale such as 1:50,000, or “fit”.',
  dpi: 'Resolution',
  dots: (dpi: number) => `${dpi} dpi`,
  symbolMillimetres: 'Symbol height (mm)',
  asOnScreen: 'Size symbols as on the screen',
  covers: (scale: string, across: string, down: string) => `${scale} covers ${across} × ${down}.`,
  offPage: (off: number, cut: number) =>
    [
      off > 0 && `${count(off)} ${off === 1 ? 'graphic is' : 'graphics are'} off the page.`,
      cut > 0 && `${count(cut)} ${cut === 1 ? 'graphic is' : 'graphics are'} only partly on the page.`,
    ]
      .filter(Boolean)
      .join(' '),
  series: 'Print on several sheets',
  sheets: (sheets: number) => (sheets === 1 ? 'All fits on one sheet.' : `All fits on ${sheets} sheets.`),
  overlap: 'Overlap (mm)',
  place: 'Move the page',
  center: 'Centre it',
  title: 'Title',
  marking: 'Marking',
  date: 'Date',
  onThePage: 'On the page',
  options: {
    basemap: 'Basemap',
    mgrsGrid: 'MGRS grid',
    crosses: 'Registration crosses',
    scaleBar: 'Scale bar',
    northArrow: 'North arrow',
    legend: 'Legend',
    attribution: 'Attribution',
    monochrome: 'Black and white',
    transparent: 'Transparent',
  },
  layers: 'Layers',
  system: 'Coordinate system',
  localZone: 'Use the local UTM zone',
  exports: { pdf: 'Export PDF', png: 'Export PNG', svg: 'Export SVG' },
  withoutBasemap: 'Export without the basemap',
  page: {
    symbolLanguage: 'en',
    legend: 'Legend',
    north: 'N',
    equidistant: 'Azimuthal equidistant, WGS 84',
    entry: (name: string, side: Affiliation) => `${name}${sides[side]}`,
    more: (more: number) => `and ${more} more`,
    sheet: (number: number, sheets: number) => `Sheet ${number} of ${sheets}`,
    scale: (denominator: number) => `1:${denominator.toLocaleString('en')}`,
    utm: (zone: number, north: boolean) => `UTM zone ${zone}${north ? 'N' : 'S'}, WGS 84`,
    ups: (north: boolean) => `UPS ${north ? 'North' : 'South'}, WGS 84`,
  },
};
