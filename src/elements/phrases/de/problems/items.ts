import type { Sentences } from '../../sentences.js';

/** What is said of one row or feature of a file, after its number and name. */
export const itemProblems: Sentences = {
  'no-position': 'Die Position fehlt.',
  'invalid-geometry': ['„{wkt}“ ist kein gültiges WKT.', 'Die Position ist unbrauchbar: {fault:cause}.'],
  'outside-crs': [
    '{x}, {y} liegt außerhalb des Koordinatensystems {crs}.',
    'Das Koordinatensystem ist unbrauchbar.',
  ],
  'not-degrees':
    '{x}, {y} sind keine Gradangaben, sondern wohl Meter, und es ist kein Koordinatensystem genannt.',
  'swapped-axes':
    'Die Breite {latitude} liegt jenseits von 90 Grad. Vielleicht sind Breite und Länge vertauscht.',
  'off-globe': ({ latitude, longitude }) =>
    Math.abs(Number(latitude)) > 90
      ? `Die Breite ${latitude} liegt jenseits von 90 Grad.`
      : `Die Länge ${longitude} liegt jenseits von 180 Grad.`,
  'damaged-letter': 'Ein Zeichen ist unlesbar und erscheint als \ufffd.',
  'duplicate-id': [
    '{?isReplaced}Die ID „{id}“ kam schon vor, daher wird eine andere vergeben.',
    'Die ID „{id}“ ist schon vergeben.',
  ],
  'invalid-sidc': 'Der Code „{sidc}“ bleibt, wie er geschrieben ist.',
  'no-icon': 'Der Code „{sidc}“ ist gültig, aber es gibt kein Bild dafür.',
  'invalid-appearance': 'Größe oder Stil werden ausgelassen: {fault:cause}.',
  'damaged-feature':
    'Die gespeicherten Einstellungen sind beschädigt ({fault:cause})[{?isKept} und bleiben als Eigenschaft erhalten].',
  'moved-elsewhere': 'Ein anderes Programm hat die Koordinaten geändert. Es gelten die geänderten.',
  'not-a-feature': '{found} ist kein GeoJSON-Objekt und wird ausgelassen.',
  'invalid-feature': 'Es wird ausgelassen: {fault:cause}.',
  'deleted-record': 'Es ist als gelöscht markiert und wird ausgelassen.',
  'unknown-control-measure':
    'Keine Linie oder Fläche hat den Code „{sidc}“. Es wird eine einfache Form gezeichnet.',
  'incomplete-control-measure':
    'Die Punkte oder Maße passen nicht zum Code „{sidc}“. Es wird eine einfache Form gezeichnet.',
  'doubtful-sizes': '{doubts:doubt}',
  'control-measure-by-name': [
    'Der Code fehlt, und die Art „{text}“ wird als „{readAs}“ gelesen. Prüfen Sie Form und Richtung.',
    'Der Code fehlt, und die Art „{text}“ hat nicht die Punkte von „{unlike}“. Die Stützpunkte werden daher als einfache Form gezeichnet.',
    '{?isUnknown}Der Code fehlt, und die Art „{text}“ ist unbekannt. Die Stützpunkte werden daher als einfache Form gezeichnet.',
    '„{text}“ wird aus Stützpunkten gezeichnet, denen die Linie vielleicht nicht entspricht. Prüfen Sie Form und Richtung.',
  ],
  'options-not-drawn': 'Es wird ohne diese Optionen gezeichnet: {names}.',
  'invalid-range-ring': 'Der Reichweitenring „{name}“ hat keine brauchbare Reichweite und wird ausgelassen.',
  'ring-not-drawn':
    'Ein Reichweitenring bleibt erhalten, wird aber nicht gezeichnet. Ein Ring braucht einen Radius von mehr als 0 und höchstens {most} km, ein Sektor beide Grenzen.',
  'custom-symbol': 'Das eigene Bild wird nicht gelesen. Gezeichnet wird, was der Code besagt.',
  'unsupported-element': '{element:kml} Das Element wird ausgelassen.',
  'damaged-symbol': [
    '{?because}Das Symbol ist unlesbar, daher wird eine einfache Form gezeichnet.',
    'Das Symbol ist leer, daher wird eine einfache Form gezeichnet.',
  ],
  'assumed-direction':
    'Die Punkte folgen der MIP-Konvention und werden nach ihrer Form gelesen. Prüfen Sie Richtung und Breite.',
  'unknown-shape': 'Die Zeichenform „{sidc}“ wird als Punkt gezeichnet.',
  'unknown-element': '<{element}> ist keine Form von NVG und wird ausgelassen.',
  'center-line-only':
    'Von diesem {width} m breiten <{shape}> wird nur die Mittellinie gezeichnet. Die Breite bleibt für NVG erhalten.',
  'rhumb-line':
    'Die Abschnitte sind Loxodromen, werden aber auf kürzestem Weg gezeichnet. Für NVG bleiben sie erhalten.',
  'composite-label':
    'Es ist Teil eines Verbunds, dessen eigene Beschriftung „{text}“ nur für NVG erhalten bleibt.',
  'composite-symbol':
    'Es ist Teil eines Verbunds, dessen eigenes Symbol „{symbol}“ nur für NVG erhalten bleibt.',
  'composite-parts': 'Seine Teile bilden eine Grafik, daher fehlt, worin sie sich unterscheiden: {names}.',
  'unclear-row': '{reason:unmatched} Der Eintrag wird ausgelassen.',
  'refused-row': 'Der Eintrag wird ausgelassen.',
};
