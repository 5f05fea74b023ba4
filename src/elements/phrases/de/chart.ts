import type { Phrases } from '../phrases.js';
import type { Sentences } from '../sentences.js';
import { count } from './counting.js';

const units = (number: number): string => `${count(number)} ${number === 1 ? 'Einheit' : 'Einheiten'}`;

export const chart: Phrases['chart'] = {
  chartOf: (name) => `Gliederungsbild von ${name}`,
  keys: 'Die Pfeiltasten wählen eine Einheit, mit Umschalt verschieben sie das Bild. Die Eingabetaste zeigt den Verband der Einheit.',
  formation: 'Verband',
  goUp: 'Eine Stufe höher',
  atTheTop: 'Über diesem Verband wird kein weiterer gezeigt.',
  downTo: 'Tiefe',
  depths: {
    auto: 'Automatisch',
    all: 'Alle Stufen',
    levels: (levels) => `${levels} ${levels === 1 ? 'Stufe' : 'Stufen'} tief`,
    echelon: (name) => `Bis ${name}`,
  },
  personnel: 'Personalstärke',
  fit: 'Gliederungsbild einpassen',
  fullScreen: 'Vollbild',
  exportChart: 'Gliederungsbild exportieren',
  format: 'Dateiformat',
  firstSheet: 'Das erste Blatt',
  sheets: (sheets, areZipped) =>
    sheets === 1
      ? 'Alles passt auf ein Blatt.'
      : `Das erste von ${count(sheets)} Blättern${areZipped ? ' in einer ZIP-Datei' : ''}.`,
  partial: 'unvollständig',
  strength: (onHand, authorized) => `Stärke ${count(onHand)} von ${count(authorized)}`,
  cutOff: (number) => `${units(number)} darunter nicht gezeichnet`,
  limited: (limit) =>
    `Ein Gliederungsbild fasst ${units(limit)}; die übrigen werden nur gezählt. Wählen Sie einen kleineren Verband, um sie zu sehen.`,
  stranded: (number) =>
    `${units(number)} unter einer ausgeblendeten Einheit ${number === 1 ? 'wird' : 'werden'} nicht gezeichnet.`,
  empty:
    'Noch ist keine Einheit einer anderen unterstellt. Fügen Sie in der Gliederung Einheiten hinzu, oder ziehen Sie dort eine auf eine andere.',
  allHidden: 'Der Verband ist ausgeblendet. Blenden Sie ihn in der Gliederung oder seine Ebene ein.',
  unknownFormation: (id) => `Es gibt keine Einheit mit der ID „${id}“.`,
  unknownDepth: (given) => `„${given}“ ist weder eine Führungsebene noch eine Zahl von Stufen.`,
  showAnother: 'Anderen Verband zeigen',
  drawn: {
    count,
    key: {
      partial: 'Für einige Einheiten fehlen Zahlen',
      cutOff: 'Nicht gezeichnete unterstellte Einheiten',
      personnel: 'Personal Ist / Soll',
    },
    references: {
      detail: (sheet) => `Siehe Blatt ${sheet}`,
      from: (sheet) => `Von Blatt ${sheet}`,
      next: (sheet) => `Weiter auf Blatt ${sheet}`,
    },
  },
};

export const chartProblems: Sentences = {
  charting: 'Das Gliederungsbild wird gezeichnet…',
  'chart-no-formation': 'Keine Einheit ist einer anderen unterstellt, daher gibt es kein Gliederungsbild.',
  'chart-left-out': 'Der Verband ist ausgeblendet, oder seine Partei oder Ebene wird ausgelassen.',
  'chart-limited': 'Ein Gliederungsbild fasst {limit:count} Einheiten. Die übrigen werden nur gezählt.',
  'chart-unit-hidden': 'Diese Einheit ist ausgeblendet und hat daher kein Gliederungsbild.',
  'chart-stranded': 'Einheiten, die fehlen, weil eine Einheit über ihnen ausgelassen wird: {count:count}.',
};
