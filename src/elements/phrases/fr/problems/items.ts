import type { Sentences } from '../../sentences.js';

/** What is said of one row or feature of a file, after its number and name. */
export const itemProblems: Sentences = {
  'no-position': 'La position manque.',
  'invalid-geometry': ['« {wkt} » n’est pas du WKT valide.', 'La position est inutilisable : {fault:cause}.'],
  'outside-crs': [
    '{x}, {y} est hors du système de coordonnées {crs}.',
    'Le système de coordonnées est inutilisable.',
  ],
  'not-degrees':
    '{x}, {y} ne sont pas des degrés mais sans doute des mètres, et aucun système de coordonnées n’est indiqué.',
  'swapped-axes':
    'La latitude {latitude} dépasse 90 degrés. La latitude et la longitude sont peut-être permutées.',
  'off-globe': ({ latitude, longitude }) =>
    Math.abs(Number(latitude)) > 90
      ? `La latitude ${latitude} dépasse 90 degrés.`
      : `La longitude ${longitude} dépasse 180 degrés.`,
  'damaged-letter': 'Un caractère est illisible et s’affiche comme \ufffd.',
  'duplicate-id': [
    '{?isReplaced}L’identifiant « {id} » a déjà servi, un autre est donc attribué.',
    'L’identifiant « {id} » est déjà utilisé.',
  ],
  'invalid-sidc': 'Le code « {sidc} » est gardé tel quel.',
  'no-icon': 'Le code « {sidc} » est valide, mais il n’a pas d’icône.',
  'invalid-appearance': 'La taille ou le style est omis : {fault:cause}.',
  'damaged-feature':
    'Les réglages enregistrés sont endommagés ({fault:cause})[{?isKept} et sont gardés comme propriété].',
  'moved-elsewhere': 'Un autre programme a modifié les coordonnées, et ce sont elles qui servent.',
  'not-a-feature': '{found} n’est pas un objet GeoJSON, et est omis.',
  'invalid-feature': 'Il est omis : {fault:cause}.',
  'deleted-record': 'Il est marqué comme supprimé, et est omis.',
  'unknown-control-measure': 'Aucune ligne ni zone n’a le code « {sidc} ». Une forme simple est tracée.',
  'incomplete-control-measure':
    'Les points ou les dimensions ne sont pas ceux que demande le code « {sidc} ». Une forme simple est tracée.',
  'doubtful-sizes': '{doubts:doubt}',
  'control-measure-by-name': [
    'Le code manque, et le type « {text} » est lu comme « {readAs} ». Vérifiez sa forme et son sens.',
    'Le code manque, et le type « {text} » n’a pas les points de « {unlike} ». Ses points de contrôle sont donc tracés comme une forme simple.',
    '{?isUnknown}Le code manque, et le type « {text} » est inconnu. Ses points de contrôle sont donc tracés comme une forme simple.',
    '« {text} » est tracé d’après des points de contrôle, que sa ligne ne suit peut-être pas. Vérifiez sa forme et son sens.',
  ],
  'options-not-drawn': 'Il est tracé sans ces options : {names}.',
  'invalid-range-ring': 'Le cercle de portée « {name} » n’a pas de portée utilisable, et est omis.',
  'ring-not-drawn':
    'Un cercle de portée est conservé, mais pas dessiné. Il faut à un cercle un rayon supérieur à 0 et d’au plus {most} km, et à un secteur ses deux limites.',
  'custom-symbol': 'Son image propre n’est pas lue, il est donc dessiné d’après son code.',
  'unsupported-element': '{element:kml} L’élément est omis.',
  'damaged-symbol': [
    '{?because}Le symbole est illisible, une forme simple est donc tracée.',
    'Le symbole est vide, une forme simple est donc tracée.',
  ],
  'assumed-direction':
    'Les points suivent la convention MIP, et sont lus d’après leur forme. Vérifiez le sens et la largeur.',
  'unknown-shape': 'La forme de dessin « {sidc} » est tracée comme un point.',
  'unknown-element': '<{element}> n’est pas une forme de NVG, et est omis.',
  'center-line-only':
    'De ce <{shape}> large de {width} m, seul l’axe est tracé. Sa largeur est gardée pour NVG.',
  'rhumb-line':
    'Ses segments sont des loxodromies, mais sont tracés au plus court. Ils sont gardés pour NVG.',
  'composite-label': 'Il fait partie d’un composite, dont le libellé « {text} » n’est gardé que pour NVG.',
  'composite-symbol': 'Il fait partie d’un composite, dont le symbole « {symbol} » n’est gardé que pour NVG.',
  'composite-parts': 'Ses parties forment un seul objet, qui perd ce en quoi elles diffèrent : {names}.',
  'unclear-row': '{reason:unmatched} L’entrée est omise.',
  'refused-row': 'L’entrée est omise.',
};
