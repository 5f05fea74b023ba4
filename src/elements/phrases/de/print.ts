import type { Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const print: Phrases['print'] = {
  heading: 'Drucken',
  close: 'Schließen',
  paper: 'Papier',
  orientation: 'Ausrichtung',
  orientations: { landscape: 'Querformat', portrait: 'Hochformat' },
  scale: 'Maßstab',
  fit: 'Einpassen',
  notAScale: 'Geben Sie einen Maßstab wie 1:50000 ein, oder „Einpassen“.',
  dpi: 'Auflösung',
  dots: (dpi) => `${dpi} dpi`,
  symbolMillimetres: 'Symbolhöhe (mm)',
  asOnScreen: 'Symbole so groß wie am Bildschirm',
  covers: (scale, across, down) => `${scale} deckt ${across} × ${down} ab.`,
  offPage: (off, cut) =>
    [
      off > 0 && `${graphics(off)} ${off === 1 ? 'liegt' : 'liegen'} außerhalb der Seite.`,
      cut > 0 && `${graphics(cut)} ${cut === 1 ? 'liegt' : 'liegen'} nur zum Teil auf der Seite.`,
    ]
      .filter(Boolean)
      .join(' '),
  series: 'Auf mehrere Blätter drucken',
  sheets: (sheets) => `Alles passt auf ${sheets === 1 ? 'ein Blatt' : `${sheets} Blätter`}.`,
  overlap: 'Überlappung (mm)',
  place: 'Seite verschieben',
  center: 'Zentrieren',
  title: 'Titel',
  marking: 'Einstufung',
  date: 'Datum',
  onThePage: 'Auf der Seite',
  options: {
    basemap: 'Grundkarte',
    mgrsGrid: 'MGRS-Gitter',
    crosses: 'Passkreuze',
    scaleBar: 'Maßstabsleiste',
    northArrow: 'Nordpfeil',
    legend: 'Legende',
    attribution: 'Quellenangabe',
    monochrome: 'Schwarzweiß',
    transparent: 'Transparent',
  },
  layers: 'Ebenen',
  system: 'Koordinatensystem',
  localZone: 'Örtliche UTM-Zone verwenden',
  exports: { pdf: 'PDF exportieren', png: 'PNG exportieren', svg: 'SVG exportieren' },
  withoutBasemap: 'Ohne Grundkarte exportieren',
  page: {
    symbolLanguage: 'de',
    legend: 'Legende',
    north: 'N',
    equidistant: 'Mittabstandstreue Azimutalprojektion, WGS 84',
    entry: (name, side) =>
      `${name}${{ friend: '', hostile: ', feindlich', neutral: ', neutral', unknown: ', unbekannt' }[side]}`,
    more: (more) => `und ${more} weitere`,
    sheet: (number, sheets) => `Blatt ${number} von ${sheets}`,
    scale: (denominator) => `1:${count(denominator).replaceAll('.', ' ')}`,
    utm: (zone, north) => `UTM-Zone ${zone}${north ? 'N' : 'S'}, WGS 84`,
    ups: (north) => `UPS ${north ? 'Nord' : 'Süd'}, WGS 84`,
  },
};
