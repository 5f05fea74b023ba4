import { readPageSettings } from '../../print/settings.js';
import type { Setting } from '../shared/remembered-setting.js';
import type { FePrint } from './print.component.js';

const OF_PERSON = [
  ...(['paper', 'orientation', 'dpi', 'symbolMillimetres', 'overlapMillimetres', 'monochrome'] as const),
  ...([
    'basemap',
    'mgrsGrid',
    'crosses',
    'scaleBar',
    'northArrow',
    'legend',
    'attribution',
    'transparent',
  ] as const),
];
const OF_OVERLAY = ['scale', 'series'] as const;

/** The settings of the form that are remembered. A title, marking or date would be wrong on the next overlay's page. */
export const rememberedPageSettings = (host: FePrint): Setting[] =>
  [...OF_PERSON, ...OF_OVERLAY].map((name) => ({
    name: `print-${name}`,
    isPerOverlay: OF_OVERLAY.some((other) => other === name),
    read: () => host.settings[name] ?? null,
    prepare(stored) {
      const value = readPageSettings({ [name]: stored })[name];
      return () => (host.settings = { ...host.settings, [name]: value });
    },
  }));
