import type { Message, Phrases } from '../phrases.js';
import { count, graphics } from './counting.js';

export const versions: Phrases['versions'] = {
  locale: 'de',
  none: 'Es gibt noch keine früheren Fassungen.',
  whenKept:
    'Eine Fassung wird aufbewahrt, bevor etwas Ihre Arbeit ersetzt, und beim Bearbeiten alle drei Minuten.',
  howMany: (timed, days, others) =>
    `Erhalten bleiben die letzten ${timed} Drei-Minuten-Fassungen, die erste von jedem Ihrer letzten ${days} Arbeitstage und ${others} weitere Fassungen.`,
  inBrowser: 'Sie liegen nur in diesem Browser und weichen zuerst, wenn sein Speicher voll ist.',
  inMemory: 'Sie bleiben nur, bis diese Seite geschlossen wird.',
  notStored: 'Bleibt nur, bis diese Seite geschlossen wird.',
  readonly: 'Die Lage ist schreibgeschützt, daher lässt sich eine Fassung nur herunterladen.',
  graphics,
  conflicts: (number) => (number === 1 ? '1 Konflikt' : `${count(number)} Konflikte`),
  ofOtherOverlay: (name) => (name ? `Aus einer anderen Lage: ${name}` : 'Aus einer anderen Lage'),
  beforeOpening: (name) => `Vor dem Öffnen von ${name}`,
  causes: {
    editing: 'Beim Bearbeiten',
    'by-hand': 'Von Ihnen aufbewahrt',
    'start-over': 'Vor dem Neubeginn',
    restore: 'Vor dem Wiederherstellen einer Fassung',
    removal: 'Bevor viele Grafiken entfernt wurden',
    'other-tab': 'Bevor ein anderer Tab sie ersetzt hat',
    'other-person': 'Bevor jemand anderes sie ersetzt hat',
    'upload-not-found': 'Ihre gespeicherte Fassung, die im Original fehlt',
    merge: 'Ihre Fassung vor dem Zusammenführen',
    'merged-source': 'Das geänderte Original vor dem Zusammenführen',
    'newer-source': 'Ihre gespeicherte Fassung, bevor eine neuere kam',
    left: 'Ungespeichert, als die Seite eine andere Lage lud',
    'other-address': 'Ungespeicherte Änderungen von einer anderen Adresse',
  },
  question: {
    title: 'In allen Tabs ersetzen?',
    open: (name) =>
      `Diese Lage ist auch in einem anderen Tab offen. Das Öffnen von ${name} ersetzt sie auch dort.`,
    'start-over':
      'Diese Lage ist auch in einem anderen Tab offen. Ein Neubeginn nimmt die Arbeit auch dort zurück.',
    restore: 'Diese Lage ist auch in einem anderen Tab offen. Das Wiederherstellen ersetzt sie auch dort.',
    kept: 'Was jetzt auf der Karte steht, wird als frühere Fassung aufbewahrt.',
    replace: 'Ersetzen',
  },
};

export const documentProblems: Record<string, Message> = {
  'draft-restored': ({ lacksSource }) =>
    lacksSource
      ? 'Die Lage konnte nicht geladen werden. Dies ist Ihre Fassung aus diesem Browser, ohne spätere Änderungen anderer.'
      : 'Ihre früheren Änderungen wurden aus diesem Browser wiederhergestellt.',
  'draft-source-changed': ({ conflicts }) =>
    `Das Original hat sich seit Beginn Ihrer Arbeit geändert. Die Karte zeigt nun seine Änderungen und Ihre.${conflicts ? ` Auf beiden Seiten geändert: ${conflicts}. Bitte prüfen Sie die Einzelheiten.` : ''}`,
  'draft-not-merged':
    'Das Original hat sich seit Beginn Ihrer Arbeit geändert, und beides ließ sich nicht zusammenführen. Dies ist Ihre Fassung; „Neu beginnen“ öffnet das neue Original.',
  'stored-copy-shown':
    'Die Lage konnte nicht geladen werden. Dies ist die Kopie aus diesem Browser; sie kann veraltet sein.',
  'replaced-in-other-tab':
    'Arbeit an dieser Lage wurde in einem anderen Tab ersetzt oder gelöscht. Sie ist als frühere Fassung aufbewahrt.',
  'replaced-by-someone':
    'Jemand anderes hat den größten Teil dieser Lage ersetzt oder gelöscht. Ihr Stand ist als frühere Fassung aufbewahrt.',
  'upload-not-found':
    'In der geladenen Lage fehlen Änderungen, die Sie gespeichert haben. Das Gespeicherte ist als frühere Fassung aufbewahrt.',
  'work-set-aside':
    'Ihre ungespeicherten Änderungen wurden beiseitegelegt, als die Seite eine Lage lud. Sie sind als frühere Fassung aufbewahrt.',
  'other-work-set-aside': ({ name }) =>
    `Ungespeicherte Änderungen an ${name ? `„${name}“` : 'der vorigen Lage'} wurden beiseitegelegt. Laden Sie sie herunter, bevor Sie diese Seite schließen.`,
  'other-draft-found':
    'Dieser Browser enthält ungespeicherte Änderungen an einer Lage von einer anderen Adresse. Sie stehen nicht auf dieser Karte.',
  'still-loading': 'Die Lage wird noch geladen. Versuchen Sie es wieder, wenn sie da ist.',
  'load-cancelled': 'Das Laden wurde abgebrochen.',
  'nothing-loaded': 'Es gibt nichts zu speichern, da die Lage nicht geladen werden konnte.',
  'version-restored': 'Die frühere Fassung ist wieder da.',
  'version-unreadable': 'Diese Fassung ist beschädigt oder nicht mehr in diesem Browser.',
  'version-of-other-overlay':
    'Diese Fassung gehört zu einer anderen Lage. Laden Sie sie stattdessen herunter.',
  'no-such-version': 'Diese frühere Fassung gibt es nicht.',
};
