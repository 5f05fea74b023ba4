import type { Sentences } from '../../sentences.js';

/** What is said of the states, steps and courses of a file. */
export const timedFileProblems: Sentences = {
  'bad-state-time':
    'Einer der Zustände bleibt erhalten, wird aber nicht gezeigt, da „{time}“ keine Zeitangabe ist.',
  'unusable-state':
    'Der Zustand um {time} bleibt erhalten, wird aber nicht gezeigt, da er fehlerhaft ist ({fault:cause}).',
  'unusable-state-position':
    'Der Zustand um {time} hat die unbrauchbare Position {found}, die ausgelassen wird.',
  'pasted-elsewhere':
    'Eingefügte Objekte, die nur zu anderer Zeit oder in einer anderen Möglichkeit des Handelns vorhanden sind: {count:count}.',
  'late-departure': 'Der Abmarsch liegt nach der Ankunft um {time}, daher springt das Objekt dorthin.',
  'missing-state-parent': 'Die ab {time} übergeordnete Einheit „{parent}“ steht nicht in der Datei.',
  'listed-states':
    'Die Zustände bleiben erhalten, werden aber nicht gezeigt, da sie eine Liste sind. Nötig ist ein Objekt mit Kennungen.',
  'repeated-state': 'Der Zustand um {time} kommt doppelt vor und wird einmal übernommen.',
  'contradicting-states':
    'Zwei Zustände um {time} widersprechen sich. Beide bleiben erhalten, und der zuletzt aufgeführte wird gezeigt.',
  'unusable-step':
    'Die Phase „{step}“ bleibt erhalten, wird aber nicht gezeigt. Sie braucht einen Namen und eine Zeit und hat „{time}“.',
  'repeated-step': 'Die Phase „{step}“ kommt doppelt vor und wird einmal übernommen.',
  'missing-course':
    'Die Möglichkeit des Handelns „{course}“ wird verwendet, ist aber nicht beschrieben, und wurde angelegt.',
  'unknown-course-of-graphic': 'Die Möglichkeit des Handelns „{course}“ steht nicht in der Datei.',
  'unknown-zone': 'Die Zeitzone „{zone}“ ist unbekannt, daher werden die Zeiten in UTC gezeigt.',
  'unread-time': '„{time}“ ist keine Zeitangabe und wird ausgelassen.',
  'loses-letter-codes':
    'Buchstabencodes werden zu den Zifferncodes derselben Zeichen: {count:graphics} ({names:graphic}).',
  'loses-nearest-numbers':
    'Diese Codes haben keinen genauen Zifferncode und werden zum nächstliegenden: {count:graphics} ({names:graphic}).',
  'loses-no-numbers':
    'Diese Codes haben keinen Zifferncode und werden zu einem leeren Grundzeichen: {count:graphics} ({names:graphic}).',
  'loses-mixed-sides':
    'Einheiten einer anderen Partei als der ihres Verbands werden aus diesem herausgelöst: {count:graphics} ({names:graphic}).',
  'loses-member-layers': 'Einheiten kommen auf die Ebene ihres Verbands: {count:graphics} ({names:graphic}).',
  'loses-timed-fields':
    'Spätere Änderungen von Eigenschaften und Entfernungsringen werden ausgelassen: {count:graphics} ({names:graphic}).',
  'loses-travel':
    'Punkte, die keine Einheiten sind, springen an ihre nächste Position: {count:graphics} ({names:graphic}).',
  'loses-step-layers': 'Phasen blenden keine Ebenen mehr ein oder aus: {count:count}.',
  'course-as-plan':
    'Dieses Format kennt keine Möglichkeiten des Handelns, daher wird „{names}“ als Plan geschrieben.',
  'common-only':
    'Dieses Format kennt keine Möglichkeiten des Handelns, daher wird nur das allen Gemeinsame geschrieben. Um eine zu schreiben, wählen Sie nur diese: {names}.',
  'stand-in-h-hour':
    'Dieses Format braucht Kalenderdaten, daher sehen andere Programme die H-Zeit als {time}. Geben Sie ihr ein Datum, um ein anderes zu wählen.',
  'h-hour-assumed':
    'Eine der beiden Lagen hat Kalenderdaten, die andere zählt ab der H-Zeit. Diese ist daher jetzt {time}. Ändern Sie sie, falls das nicht stimmt.',
  'other-h-hour':
    'Die H-Zeit der Datei ist {theirs}, die dieser Lage {ours}. Das Hinzugefügte behält seine Kalenderdaten.',
  'zone-assumed': 'Spalte „{column}“: Zeiten wie „{text}“ nennen keine Zeitzone und gelten als {zone}.',
  'times-without-day':
    'Spalte „{column}“: Zeiten wie „{text}“ haben kein Datum und zählen daher ab einer H-Zeit um Mitternacht.',
  'namesakes-assumed': [
    '{?areApart}Zeilen mit demselben Namen, etwa „{text}“, aber anderem Verband oder anderer Ebene gelten als verschiedene Einheiten.',
    'Zeilen mit demselben Namen, etwa „{text}“, aber anderem Verband oder anderer Ebene gelten als eine Einheit, die wechselt.',
  ],
  'told-apart':
    '„{text}“ steht zugleich an zwei Orten. Die Zeilen unterscheiden sich in „{column}“ und gelten daher als verschiedene Einheiten.',
  'day-from-above':
    'Für eine Zeit ohne Datum, etwa „{text}“, gilt der Tag der Zeile darüber. Zeilen: {rows}.',
  'rough-time': 'Eine ungefähre Zeit, etwa „{text}“, gilt als genau. Zeilen: {rows}.',
  'point-in-time': 'Eine Zeit wie „{text}“ wird als Stunden und Minuten gelesen. Zeilen: {rows}.',
  'midnight-ends-day': '„{text}“ gilt als Ende des Tages. Zeilen: {rows}.',
  'repeated-row': 'Zeile {other} besagt dasselbe, daher wird es einmal gelesen.',
  'overruled-row':
    'Zeile {other} hat denselben Namen und dieselbe Zeit und gilt stattdessen. Sind es zwei Einheiten, geben Sie ihnen IDs oder füllen Sie eine Spalte aus, die sie unterscheidet, etwa Partei.',
  'bad-row-time': 'Die Zeile bleibt für sich erhalten und wird immer gezeigt.',
  'unclear-later-parent':
    'Die neue übergeordnete Einheit „{parent}“ ist nicht genau eine Einheit mit eigener Zeile, daher kommt diese auf die oberste Ebene.',
  'no-tracks': 'Es entstehen keine Bewegungen. Dafür braucht es eine einzige Tabelle mit einer Zeitspalte.',
};
