import type { Sentences } from '../../sentences.js';

const TOP = 'Die Einheit bleibt auf oberster Ebene erhalten.';
const lost = (sentence: string): string => `${sentence}: {count:graphics} ({names:graphic}).`;

/** An order of battle in files. */
export const treeFileProblems: Sentences = {
  'missing-parent': `Die übergeordnete Einheit „{parent}“ steht nicht in der Datei. ${TOP}[ Ist „{nearest}“ gemeint?]`,
  'ambiguous-parent': `Mit „{parent}“ können mehrere Einheiten gemeint sein (Zeilen {others}). Geben Sie eine ID oder einen Pfad wie A/1-7 an. ${TOP}`,
  'circular-parent': `Unter „{parent}“ wäre die Einheit sich selbst unterstellt. ${TOP}`,
  'parent-too-deep': `Unter „{parent}“ wären mehr als {limit} Stufen nötig. ${TOP}`,
  'parents-by-order':
    'Spalte „{column}“: Mehrere Einheiten haben denselben Namen, etwa „{text}“. Gemeint ist jeweils die nächste darüber, da die Zeilen der Gliederung folgen.',
  'possible-parents':
    'Spalte „{column}“: Ihre Zellen nennen andere Zeilen, etwa „{text}“, und sind vielleicht übergeordnete Einheiten. Sie wird als Eigenschaft gelesen.',
  'assumed-strength': [
    '{?isTotal}Spalte „{column}“: Es ist offen, ob die Zahl eines Verbands die unterstellten Einheiten einschließt. Sie gilt als Summe.',
    'Spalte „{column}“: Es ist offen, ob die Zahl eines Verbands die unterstellten Einheiten einschließt. Diese werden hinzugezählt.',
  ],
  'members-exceed-strength':
    'Als Stärke ist {given:count} angegeben, doch die unterstellten Einheiten haben zusammen {members:count}. Das gilt als Gesamtstärke.',
  'unread-personnel':
    '„{text}“ unter „{column}“ ist keine Personalstärke und bleibt nur als Eigenschaft erhalten.',
  'unread-relationship':
    'Das Unterstellungsverhältnis „{text}“ ist unbekannt und bleibt, wie es geschrieben ist.',
  'unusable-move':
    'Ein Unterstellungswechsel wird übergangen, weil sein Ziel fehlt oder der Einheit selbst unterstellt ist.',
  'one-moment':
    'Nur der Stand von {moment} wird übernommen. Nicht erhalten bleiben Änderungen zu anderen Zeiten ({states:count}) und Ereignisse ({events:count}).',
  'unlinked-unit':
    '„{name}“ steht jetzt auf oberster Ebene, da die bisherige Unterstellung nicht zu denen der Datei passt.',
  'loses-hierarchy': lost('Die Gliederung geht verloren, da dieses Format keine Unterstellungen kennt'),
  'loses-embedded-hierarchy': lost('Andere Programme sehen die Unterstellungen der Gliederung nicht'),
  'loses-resources': lost('Personal, Material und Versorgungsgüter werden ausgelassen'),
  'loses-embedded-resources': lost('Andere Programme sehen Personal, Material und Versorgungsgüter nicht'),
  'loses-embedded-unplaced': lost('Andere Programme zeigen Einheiten ohne Position nicht auf der Karte'),
  'loses-not-units': lost('Grafiken, die keine Einheiten sind, werden ausgelassen'),
  'loses-unit-details':
    'Eine Truppeneinteilung enthält nur Namen, Notizen, Codes, metergenaue Positionen, Gliederung und Summen. Beim Einlesen werden die Summen übergangen.',
};
