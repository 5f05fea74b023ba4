import type { Sentences } from '../../sentences.js';

/** What is said of a sheet’s columns and cells. */
export const sheetProblems: Sentences = {
  'no-position-column':
    'Keine Spalte gibt eine Position an. Nennen Sie zwei Spalten Breite und Länge, oder eine MGRS oder Position. Die Spalten sind: {headers}.',
  'no-rows': 'Die Tabelle hat Überschriften, aber keine Zeilen darunter.',
  'too-many-tables':
    'Die Überschriften wechseln mehr als {limit}-mal. Fassen Sie die Zeilen in einer Tabelle zusammen.',
  'mixed-crs':
    'Die Zeilen liegen in mehreren Koordinatensystemen ({crs}). Geben Sie jedem ein eigenes Blatt.',
  'unknown-column': [
    '{source:file} hat keine Spalte „{column}“, nach der sich die Zeilen zuordnen ließen.',
    'Es gibt keine Spalte „{column}“.',
  ],
  'hidden-rows': 'Diese Zeilen sind ausgeblendet oder ausgefiltert und werden mitgelesen: {rows}.',
  'hidden-columns': 'Diese Spalten sind ausgeblendet und werden mitgelesen: {columns}.',
  'unused-columns':
    'Diese Spalten enthalten vielleicht Minuten, eine Halbkugel oder eine Einheit, werden aber nicht so verwendet: {columns}. Nennen Sie sie sonst etwa Breite Min, N/S, O/W oder Höhe Einheit.',
  'repeated-columns':
    'Diese Spalten wiederholen die Überschrift einer Position und bleiben nur als Eigenschaften erhalten: {columns}. Eine zweite Tabelle gehört unter die erste.',
  'assumed-reading':
    'Spalte „{column}“: Sie ist mehrdeutig. „{text}“ wird als {result:place} gelesen, kann aber auch {others:place} sein.',
  'unread-header': [
    'Spalte „{column}“: „{text}“ in der Überschrift wird nicht verstanden. Als Einheit gilt: {readAs:unit}.',
    '{?isOneCell}Spalte „{column}“: „{text}“ in der Überschrift gilt nicht für eine Position in einer einzigen Zelle. Geben Sie Breite und Länge je eine Spalte.',
    'Spalte „{column}“: „{text}“ in der Überschrift wird nicht verstanden. Die Zellen bleiben, wie sie sind.',
  ],
  'ambiguous-number': [
    'Spalte „{column}“: Nichts sagt, ob das Zeichen in „{text}“ Dezimalstellen oder Tausender trennt. Die Zahl wird als {readAs} gelesen.',
    'Spalte „{column}“: Nichts sagt, ob das Zeichen in „{text}“ Dezimalstellen oder Tausender trennt. Zeilen mit einer solchen Zahl werden ausgelassen, bis das geklärt ist.',
    'Das Komma in „{text}“ kann Dezimalstellen oder Tausender trennen.',
  ],
  'assumed-order':
    'Nichts sagt, ob in „{column}“ die Breite oder die Länge zuerst steht. Gelesen wird zuerst {first:axis}; stimmen die Orte nicht, sind beide vertauscht.',
  'no-hemisphere':
    'Spalte „{column}“: Zur UTM-Zone {zone} fehlen Band und Halbkugel. Sie wird als nördlich des Äquators gelesen.',
  'unused-datum':
    'Spalte „{column}“: Das Kartendatum „{text}“ wird nicht berücksichtigt. Die Positionen werden als WGS 84 gelesen und können um einige hundert Meter abweichen.',
  'maybe-british-grid':
    'Spalte „{column}“: Falls „{text}“ eine Angabe des Ordnance Survey ist, wählen Sie das British National Grid (27700) als Koordinatensystem, oder nennen Sie die Spalte OS grid.',
  'not-true-north':
    'Spalte „{column}“: Die Richtungen beziehen sich auf Magnetisch- oder Gitternord und werden ohne Korrektur gezeichnet.',
  'assumed-square': '„{text}“ nennt kein Quadrat und wird wie die anderen Zeilen in {square} gelesen.',
  'no-square':
    '„{text}“ ist keine vollständige Position. Vor einer Gitterangabe muss ihr Quadrat stehen, etwa 32U NB.',
  'half-position': 'Die Position ist nur zur Hälfte angegeben ({text}).',
  'unreadable-position': '„{latitude}“ und „{longitude}“ sind keine Breite und Länge.',
  'positions-differ': [
    '„{text}“ liegt {metres} m von Breite und Länge entfernt. Es gelten Breite und Länge.',
    '„{text}“ ist keine Position. Es gelten Breite und Länge.',
  ],
  'empty-minutes': '„{column}“ ist leer und gilt als 0.',
  'empty-hemisphere': '„{column}“ ist leer, daher gilt {text} als {answer:unit}.',
  'unread-elevation': '„{text}“ ist keine lesbare Höhe und bleibt als Eigenschaft erhalten.',
  'unread-direction':
    '„{text}“ ist keine Richtung in der erwarteten Einheit ({unit:unit}) und bleibt, wie es geschrieben ist.',
  'extra-cells':
    'Sie hat mehr Zellen als Überschriften, daher sind die Spalten vielleicht verrutscht. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen. Die Zeile wird ausgelassen.',
  'total-row': 'Es ist eine Summenzeile. Sie wird ausgelassen.',
  'no-side': 'Es ist keine Partei angegeben, daher gilt sie als unbekannt.',
  'no-sidc': 'Symbolcode und Typ fehlen, daher wird das Symbol als unbekannt gezeichnet.',
  'unknown-affiliation': '„{text}“ ist keine bekannte Partei.',
  'unknown-echelon': '„{text}“ ist keine bekannte Führungsebene.',
  'unknown-symbol':
    'Kein Symbol heißt sicher „{text}“, daher {drawnAs:drawnAs}.[ Am nächsten liegt „{nearest}“.][{?needsLine} Dafür ist eine Linie oder Fläche nötig.]',
  'type-differs': 'Der Typ „{type}“ nennt {trait:otherTrait} als „{text}“. Es gilt „{text}“.',
  'sides-differ': 'Als Partei ist „{text}“ angegeben, der Code sagt aber „{side:side}“. Es gilt der Code.',
  'rounded-sidc':
    'Die Tabellenkalkulation hat den Code zur Zahl {sidc} gemacht, die nur 15 Ziffern behält. Formatieren Sie die Spalte als Text und geben Sie ihn neu ein.',
  'invalid-word': 'Das Wort „{text}“ wird übergangen, denn „{sidc}“ ist kein Symbolcode.',
};
