import type { Sentences } from '../../sentences.js';

/** What is said of a sheet’s columns and cells. */
export const sheetProblems: Sentences = {
  'no-position-column':
    'Aucune colonne ne donne de position. Nommez deux colonnes Latitude et Longitude, ou une seule MGRS ou Position. Les colonnes sont : {headers}.',
  'no-rows': 'Le tableau a des en-têtes, mais aucune ligne en dessous.',
  'too-many-tables': 'Les en-têtes changent plus de {limit} fois. Réunissez les lignes en un seul tableau.',
  'mixed-crs': 'Les lignes sont dans plusieurs systèmes de coordonnées ({crs}). Donnez une feuille à chacun.',
  'unknown-column': [
    '{source:file} n’a pas de colonne « {column} » pour apparier ses lignes.',
    'Il n’y a pas de colonne « {column} ».',
  ],
  'hidden-rows': 'Ces lignes sont masquées ou filtrées, et sont lues aussi : {rows}.',
  'hidden-columns': 'Ces colonnes sont masquées, et sont lues aussi : {columns}.',
  'unused-columns':
    'Ces colonnes donnent peut-être des minutes, un hémisphère ou une unité, mais ne servent pas à cela : {columns}. Si c’est le cas, nommez-les Lat Min, N/S, E/O ou Élévation unité.',
  'repeated-columns':
    'Ces colonnes répètent l’en-tête d’une position, et ne sont gardées que comme propriétés : {columns}. Placez un second tableau sous le premier.',
  'assumed-reading':
    'Colonne « {column} » : elle est ambiguë. « {text} » est lu comme {result:place}, mais peut valoir {others:place}.',
  'unread-header': [
    'Colonne « {column} » : « {text} » dans son en-tête n’est pas compris. Unité retenue : {readAs:unit}.',
    '{?isOneCell}Colonne « {column} » : « {text} » dans son en-tête ne s’applique pas à une position en une seule cellule. Donnez une colonne à la latitude et une à la longitude.',
    'Colonne « {column} » : « {text} » dans son en-tête n’est pas compris. Ses cellules restent telles quelles.',
  ],
  'ambiguous-number': [
    'Colonne « {column} » : rien ne dit si le signe de « {text} » sépare les décimales ou les milliers. Le nombre est lu comme {readAs}.',
    'Colonne « {column} » : rien ne dit si le signe de « {text} » sépare les décimales ou les milliers. Les lignes qui ont un tel nombre sont omises tant que ce n’est pas tranché.',
    'La virgule de « {text} » peut séparer les décimales ou les milliers.',
  ],
  'assumed-order':
    'Rien ne dit si « {column} » donne d’abord la latitude ou la longitude. C’est {first:axis} qui est lue en premier ; si les lieux sont faux, elles sont permutées.',
  'no-hemisphere':
    'Colonne « {column} » : le fuseau UTM {zone} n’a ni bande ni hémisphère. Il est lu au nord de l’équateur.',
  'unused-datum':
    'Colonne « {column} » : le système géodésique « {text} » n’est pas appliqué. Les positions sont lues en WGS 84 et peuvent être décalées de quelques centaines de mètres.',
  'maybe-british-grid':
    'Colonne « {column} » : si « {text} » est une référence de l’Ordnance Survey, choisissez le British National Grid (27700) comme système de coordonnées, ou nommez la colonne OS grid.',
  'not-true-north':
    'Colonne « {column} » : ses directions partent du nord magnétique ou du quadrillage, et sont tracées sans correction.',
  'assumed-square': '« {text} » ne nomme aucun carré, et est lu dans {square}, comme les autres lignes.',
  'no-square':
    '« {text} » n’est pas une position complète. Des coordonnées de quadrillage doivent suivre leur carré, par exemple 32U NB.',
  'half-position': 'Seule la moitié de la position est donnée ({text}).',
  'unreadable-position': '« {latitude} » et « {longitude} » ne sont pas une latitude et une longitude.',
  'positions-differ': [
    '« {text} » est à {metres} m de la latitude et de la longitude, qui l’emportent.',
    '« {text} » n’est pas une position. La latitude et la longitude l’emportent.',
  ],
  'empty-minutes': '« {column} » est vide, et compte pour 0.',
  'empty-hemisphere': '« {column} » est vide, {text} est donc lu comme {answer:unit}.',
  'unread-elevation': '« {text} » n’est pas une altitude lisible, et reste une propriété.',
  'unread-direction':
    '« {text} » n’est pas une direction dans l’unité attendue ({unit:unit}), et reste tel quel.',
  'extra-cells':
    'Elle a plus de cellules que d’en-têtes, ses colonnes sont donc peut-être décalées. Mettez entre guillemets les cellules qui contiennent le séparateur. La ligne est omise.',
  'total-row': 'C’est une ligne de totaux. Elle est omise.',
  'no-side': 'Aucun camp n’est indiqué, il est donc inconnu.',
  'no-sidc': 'Sans code ni type, le symbole est dessiné comme inconnu.',
  'unknown-affiliation': '« {text} » n’est pas un camp connu.',
  'unknown-echelon': '« {text} » n’est pas un échelon connu.',
  'unknown-symbol':
    'Aucun symbole ne s’appelle à coup sûr « {text} » : {drawnAs:drawnAs}.[ Le plus proche est « {nearest} ».][{?needsLine} Il demande une ligne ou une zone.]',
  'type-differs': 'Le type « {type} » indique {trait:otherTrait} que « {text} », qui l’emporte.',
  'sides-differ': 'Le camp indiqué est « {text} », mais le code dit « {side:side} ». Le code l’emporte.',
  'rounded-sidc':
    'Le tableur a changé le code en nombre, {sidc}, qui ne garde que 15 chiffres. Mettez la colonne au format texte et saisissez-le de nouveau.',
  'invalid-word':
    'Le mot «\u00a0{text}\u00a0» est ignoré, car «\u00a0{sidc}\u00a0» n’est pas un code de symbole.',
};
