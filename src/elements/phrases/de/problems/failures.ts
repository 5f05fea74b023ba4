import type { Sentences } from '../../sentences.js';
import { table } from '../layers.js';
import { map } from '../map.js';

/** What goes wrong around the overlay: the browser, servers, the page’s own code, and other people’s edits. */
export const failures: Sentences = {
  unexpected: 'Ein unerwarteter Fehler ist aufgetreten ({cause:cause}).',
  'operation-failed': 'Das hat nicht geklappt ({cause:cause}).',
  'guard-failed': 'Die Änderung konnte nicht freigegeben werden ({cause:cause}).',
  'extension-failed': 'Die Erweiterung „{id}“ ist ausgefallen und wurde abgeschaltet ({cause:cause}).',
  'not-loaded': map.notLoaded,
  'snapping-not-loaded':
    'Das Fangen konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie die Seite neu.',
  'drawing-not-loaded':
    'Einige Grafiken erscheinen als einfache Formen, weil der Programmteil, der sie zeichnet, nicht geladen werden konnte. Prüfen Sie die Verbindung und laden Sie die Seite neu.',
  'basemap-failed': 'Die Grundkarte konnte nicht oder nur zum Teil geladen werden. {cause:basemap}',
  'draft-damaged':
    'Ein Teil der Daten in diesem Browser ist beschädigt. Was lesbar war, steht auf der Karte; der Rest wird aufbewahrt.',
  'draft-entry-damaged': 'Eine gesicherte Änderung ist unlesbar.',
  'draft-newer':
    'Dieser Browser enthält Arbeit aus einem neueren Editor. Sie bleibt unberührt, daher werden Ihre Änderungen nicht gesichert. Speichern Sie eine Datei.',
  'store-full':
    'Der Speicher dieses Browsers ist voll, daher wird nicht alles gesichert. Speichern Sie eine Datei.',
  'store-unavailable':
    'Ihre Änderungen werden in diesem Browser nicht gesichert ({cause:cause}). Speichern Sie eine Datei.',
  'conflict-in-fields': [
    '{unnamed:record}: auf beiden Seiten geändert ({paths:field}). Ihre Änderung bleibt.',
    '{name}: auf beiden Seiten geändert[ ({paths:field})]. Ihre Änderung bleibt.',
  ],
  'conflict-removed-here': [
    '{unnamed:record}: von Ihnen gelöscht, aber im Original geändert. Es ist wieder da.',
    '{name}: von Ihnen gelöscht, aber im Original geändert. Es ist wieder da.',
  ],
  'conflict-removed-there': [
    '{unnamed:record}: im Original gelöscht, aber von Ihnen geändert. Es bleibt erhalten.',
    '{name}: im Original gelöscht, aber von Ihnen geändert. Es bleibt erhalten.',
  ],
  'newer-shared-overlay':
    'Jemand hat diese Lage mit einem neueren Editor bearbeitet. Laden Sie die Seite neu, um weiterzuarbeiten.',
  'invalid-shared-records':
    'Ungültige Einträge der gemeinsamen Lage wurden beiseitegelegt: {count:count}. Der erste ist „{key}“: {fault:cause}.',
  'invalid-record': '„{key}“: {fault:cause}.',
  'invalid-graphic': 'Die Grafik „{id}“ wäre ungültig: {fault:cause}.',
  'invalid-layer': 'Die Ebene wäre ungültig: {fault:cause}.',
  'invalid-settings': 'Die Einstellungen der Lage wären ungültig: {fault:cause}.',
  'invalid-style': 'Der Stil wäre ungültig: {fault:cause}.',
  'unknown-graphic': 'Es gibt keine Grafik mit der ID „{id}“.',
  'unknown-layer': 'Es gibt keine passende Ebene mit der ID „{id}“.',
  'unsuitable-control-measure': 'Keine ausgewählte Führungsmaßnahme {need:need}.',
  'not-a-number': table.notANumber,
  'no-direction': 'Die beiden Punkte fallen zusammen und ergeben daher keine Richtung.',
  'collinear-points': 'Die drei Punkte liegen auf einer Geraden, daher führt kein Bogen durch sie.',
};
