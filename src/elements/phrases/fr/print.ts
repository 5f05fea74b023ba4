import type { Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const print: Phrases['print'] = {
  heading: 'Imprimer',
  close: 'Fermer',
  paper: 'Papier',
  orientation: 'Orientation',
  orientations: { landscape: 'Paysage', portrait: 'Portrait' },
  scale: 'Échelle',
  fit: 'Ajuster',
  notAScale: 'Saisissez une échelle telle que 1:50000, ou « Ajuster ».',
  dpi: 'Résolution',
  dots: (dpi) => `${dpi} ppp`,
  symbolMillimetres: 'Hauteur des symboles (mm)',
  asOnScreen: 'Symboles à la taille de l’écran',
  covers: (scale, across, down) => `${scale} couvre ${across} × ${down}.`,
  offPage: (off, cut) =>
    [
      off > 0 && `${graphics(off)} ${off === 1 ? 'est' : 'sont'} hors de la page.`,
      cut > 0 && `${graphics(cut)} ${cut === 1 ? 'dépasse' : 'dépassent'} de la page.`,
    ]
      .filter(Boolean)
      .join(' '),
  series: 'Imprimer sur plusieurs feuilles',
  sheets: (sheets) => `Tout tient sur ${sheets === 1 ? 'une feuille' : `${sheets} feuilles`}.`,
  overlap: 'Recouvrement (mm)',
  place: 'Déplacer la page',
  center: 'Centrer',
  title: 'Titre',
  marking: 'Mention',
  date: 'Date',
  onThePage: 'Sur la page',
  options: {
    basemap: 'Fond de carte',
    mgrsGrid: 'Quadrillage MGRS',
    crosses: 'Croix de calage',
    scaleBar: 'Barre d’échelle',
    northArrow: 'Flèche du nord',
    legend: 'Légende',
    attribution: 'Sources',
    monochrome: 'Noir et blanc',
    transparent: 'Transparent',
  },
  layers: 'Couches',
  system: 'Système de coordonnées',
  localZone: 'Utiliser le fuseau UTM local',
  exports: { pdf: 'Exporter en PDF', png: 'Exporter en PNG', svg: 'Exporter en SVG' },
  withoutBasemap: 'Exporter sans le fond de carte',
  page: {
    symbolLanguage: 'fr',
    legend: 'Légende',
    north: 'N',
    equidistant: 'Azimutale équidistante, WGS 84',
    entry: (name, side) =>
      `${name}${{ friend: '', hostile: ', hostile', neutral: ', neutre', unknown: ', inconnu' }[side]}`,
    more: (more) => `et ${more} de plus`,
    sheet: (number, sheets) => `Feuille ${number} sur ${sheets}`,
    scale: (denominator) => `1:${count(denominator).replace(/\s/g, ' ')}`,
    utm: (zone, north) => `Fuseau UTM ${zone}${north ? 'N' : 'S'}, WGS 84`,
    ups: (north) => `UPS ${north ? 'Nord' : 'Sud'}, WGS 84`,
  },
};
