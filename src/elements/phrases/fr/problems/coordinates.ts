import type { Sentences } from '../../sentences.js';

/** Typed positions, and definitions of coordinate systems. */
export const coordinateProblems: Sentences = {
  'coordinate-empty': 'Aucune coordonnée n’a été donnée.',
  'coordinate-unrecognized':
    '« {text} » n’est pas une coordonnée. Écrivez par exemple 32U NB 123 456, 32n 512300 5645600 ou 50.96 N 9.17 E.',
  'coordinate-no-zone': 'Il manque la zone devant « {text} », par exemple 32U.',
  'coordinate-sixty': 'Les minutes et les secondes doivent être inférieures à 60, et non {value}.',
  'coordinate-zone': 'La zone {zone} n’existe pas.',
  'coordinate-square': 'La zone {zone} n’a pas de carré {square}.',
  'coordinate-latitude-range':
    'La latitude {latitude} dépasse 90 degrés. La latitude vient en premier, sauf si N, S, E et W disent le contraire.',
  'coordinate-longitude-range': 'La longitude {longitude} dépasse 180 degrés.',
  'coordinate-off-globe': 'La longitude {longitude} et la latitude {latitude} ne sont pas sur le globe.',
  'coordinate-ambiguous': [
    '{?mark}Les virgules de « {text} » peuvent séparer les décimales ou les milliers. Omettez-les, ou écrivez des points.',
    'On ne sait pas où finit la latitude dans « {text} ». Donnez les deux angles, chacun avec N, S, E ou W, ou séparés par un point-virgule.',
  ],
  'coordinate-sign-and-letter':
    '« {text} » a sur un même angle un signe moins et une lettre d’hémisphère. N’en gardez qu’un.',
  'coordinate-same-axis': '« {text} » donne deux fois {axis:axis}.',
  'coordinate-digits':
    '« {digits} » ne se divise pas en une abscisse et une ordonnée de même longueur, de {most} chiffres au plus chacune.',
  'coordinate-outside-zone': 'L’abscisse {easting} et l’ordonnée {northing} sont hors du fuseau.',
  'coordinate-outside-band': 'L’ordonnée {northing} n’est pas dans la bande de latitude {band}.',
  'coordinate-band-or-hemisphere': [
    'Colonne « {column} » : « {zone}S » peut être la bande de latitude S ou l’hémisphère sud. La bande, qui est au nord de l’équateur, est retenue.',
    '« {zone}S » peut être la bande de latitude S, au nord de l’équateur, ou l’hémisphère sud. Écrivez « {zone} north » ou « {zone} south ».',
  ],
  'coordinate-no-hemisphere': 'Le fuseau {zone} demande une bande de latitude, ou « north » ou « south ».',
  'coordinate-not-a-pair':
    '« {text} » n’est pas une abscisse et une ordonnée. Écrivez deux nombres sans séparateur de milliers.',
  'coordinate-outside-crs': '« {text} » est hors de la zone couverte par {name}.',
  'no-british-square': 'Le British National Grid n’a pas de carré {square}.',
  'crs-unknown-wkid': 'Aucun système de coordonnées n’a le WKID {wkid}.',
  'crs-unstated': 'Le texte est vide, ou dit que le système de coordonnées est inconnu.',
  'crs-unrecognized':
    '« {start} » n’est ni un WKID, ni du WKT, du PROJJSON, une chaîne PROJ ou un fichier .prj.',
  'crs-not-vertical': '« {start} » n’est pas un système de coordonnées vertical.',
  'crs-missing-part': 'Le système de coordonnées n’indique pas « {part} ».',
  'crs-invalid-value': '« {value} » n’est pas une valeur valide ({parameter:crs}).',
  'crs-unsupported-projection': 'La projection « {projection} » n’est pas prise en charge.',
  'crs-unsupported-parameter':
    'La projection « {projection} » n’est pas prise en charge avec {parameter:crs} = {value}.',
  'crs-unsupported-kind':
    'Il faut un système de coordonnées géographique ou projeté ; celui-ci est {kind:crs}.',
  'crs-parameter-count':
    'La projection {projection} demande {expected} lignes de paramètres ; le fichier en a {found}.',
  'crs-json-syntax': 'Le PROJJSON est illisible ({cause:cause}).',
  'crs-wkt-syntax': 'Le WKT est illisible à partir du caractère {character} : {found}',
  'crs-wkt-cut-short': 'Le WKT se termine avant la fermeture de {keyword}.',
  'crs-unknown-transformation':
    'La transformation {wkid} ne mène pas de {datum} à WGS 84. Celles qui y mènent : {choices:crs}.',
  'crs-no-datum-shift':
    'Aucune transformation du système géodésique {datum} vers WGS 84 n’est connue, aucune n’a donc été appliquée. Les positions peuvent être décalées de plusieurs centaines de mètres.',
  'crs-no-vertical-shift':
    'Les altitudes n’ont pas été ramenées de la référence {from} à {to} ; seuls leur unité et leur sens ont été convertis.',
};
