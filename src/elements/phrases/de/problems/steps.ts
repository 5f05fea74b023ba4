import type { Sentences } from '../../sentences.js';

export const stepProblems: Sentences = {
  'unknown-step': 'Es gibt keine Phase mit der ID „{id}“.',
  'unknown-state': 'Die Grafik hat keinen Zustand mit der ID „{id}“.',
  'no-h-hour':
    'Um Datumsangaben und Zeiten wie H+2 zusammen zu verwenden, geben Sie der H-Zeit zuerst ein Datum.',
  'h-hour-needed':
    'Diese Lage hat Datumsangaben und Zeiten ab der H-Zeit. Die H-Zeit muss daher ein Datum behalten.',
  'clock-times-changed': 'In dieser Zeitzone lauten die Zeiten anders: Aus {before} wird {after}.',
  'clock-time-unclear':
    'Um {text} wurden die Uhren umgestellt, daher lässt sich diese Uhrzeit nicht beibehalten. Verschieben Sie zuerst, was dann geschieht.',
  'zone-not-alone': 'Um die Uhrzeiten beizubehalten, ändern Sie nur die Zeitzone.',
  'before-start': 'Vor der Ausgangslage kann nichts geschehen. Legen Sie diese zuerst auf eine frühere Zeit.',
  'passes-step':
    'Das würde „{name}“ erreichen oder überholen und die Reihenfolge des Geschehens ändern. Verschieben Sie zuerst „{name}“.',
  'passes-state':
    'Das würde etwas erreichen oder überholen, das für „{name}“ aufgezeichnet ist. Ändern Sie zuerst die Zeit dieses Zustands.',
  'no-view-to-keep': 'Es wird keine Karte gezeigt, deren Ausschnitt sich speichern ließe.',
  'state-time-taken': 'Diese Grafik hat zu dieser Zeit schon einen Zustand, der dasselbe ändert.',
  'changed-from-now-on': 'Das Symbol ändert sich ab dieser Zeit.',
  'deleted-from-now-on': 'Ab dieser Zeit gelöscht. Frühere Zeiten bleiben, wie sie waren.',
  'deleted-in-course': 'Ab dieser Zeit gelöscht, und nur in dieser Möglichkeit des Handelns.',
  'changed-for-all-time': 'Diese Änderung gilt auch für frühere Zeiten.',
  'presence-out-of-order':
    'Das würde die Reihenfolge ändern, in der diese Grafik erscheint und verschwindet.',
  'departs-too-late': 'Der Abmarsch muss vor der Ankunft liegen.',
  'departs-too-early': 'Der Abmarsch kann nicht vor der Ankunft an der vorigen Position liegen.',
  'unknown-time-zone':
    '„{text}“ ist keine Zeitzone. Geben Sie einen Namen wie Europe/Berlin, einen Versatz wie +02:00 oder einen Buchstaben wie Z an.',
  'invalid-time':
    '[„{text}“ ist keine Zeitangabe. ]Geben Sie etwa 05:30, H+2, D-1, 18.6.1815 11:30 oder 021400ZAPR82 ein.',
  'day-or-month': '„{text}“ sagt nicht, was der Tag und was der Monat ist. Schreiben Sie den Monat als Wort.',
  'year-or-time':
    '„{text}“ kann mit einem Jahr oder einer Uhrzeit enden. Geben Sie beides an, wie in 18.6.1815 11:30.',
  'bare-year-or-time':
    '„{text}“ kann ein Jahr oder eine Uhrzeit sein. Geben Sie ein ganzes Datum an, wie in 18.6.1815 05:30.',
  'incomplete-date': '„{text}“ braucht Tag, Monat und ein vierstelliges Jahr.',
  'no-such-day': 'Einen Tag wie „{text}“ gibt es im Kalender nicht.',
  'wrong-weekday': 'In „{text}“ fällt das Datum nicht auf diesen Wochentag.',
  'skipped-time':
    'In {zone} wurden die Uhren über „{text}“ hinweg vorgestellt. Diese Zeit gibt es daher nicht.',
  'repeated-time':
    'In {zone} wurden die Uhren zurückgestellt, sodass es „{text}“ zweimal gab. Ergänzen Sie {first} für das erste Mal oder {second} für das zweite.',
};
