import type { Sentences } from '../../sentences.js';

/** Terrain and its analysis, and then its files, whose names come before each sentence. */
export const terrainProblems: Sentences = {
  'no-terrain': 'Il n’y a pas de terrain. Ouvrez d’abord un fichier d’altitudes.',
  'no-terrain-shown': 'Aucun terrain n’est affiché. Affichez sa couche, ou rouvrez ses fichiers.',
  'terrain-not-ready': 'Le terrain est encore en préparation. Réessayez lorsqu’il sera prêt.',
  'terrain-loading': 'Préparation du terrain {name}…',
  'terrain-meshing': 'Construction du maillage de {name}…',
  'terrain-looking': 'Calcul de ce qui est visible…',
  'terrain-writing': 'Écriture du LandXML…',
  'terrain-not-loaded':
    'Le module du terrain n’a pas pu être chargé. Vérifiez la connexion et rechargez la page.',
  'terrain-failed': '{name:file} n’a pas pu être traité ({cause:cause}).',
  'terrain-remarks': '{name} : {problems} à vérifier.',
  'terrain-observer-outside': 'Il n’y a pas de terrain sous l’observateur.',
  'terrain-target-outside': 'Il n’y a pas de terrain sous la cible.',
  'terrain-missed': 'Aucune ligne ne touche le terrain.',
  'terrain-no-sight-line':
    'L’observateur et la cible doivent être distincts et sur la même couche de terrain.',
  'terrain-breaklines-added':
    'Lignes de rupture ajoutées : {added:count}.[ Lignes omises, car elles ne touchent pas le terrain : {missed:count}.]',
  'terrain-draped':
    'Objets drapés sur le terrain : {graphics:count}.[ Sommets laissés tels quels, faute de sol en dessous : {missed:count}.]',
  'terrain-too-many-contours':
    'Une équidistance de {interval} donne plus de {limit:count} niveaux de courbes. Choisissez-en une plus grande.',
  'terrain-grid-too-large':
    'Une grille de {columns:count} × {rows:count} cellules dépasse les {limit:count} qui tiennent en mémoire. Prenez des cellules plus grandes ou une zone plus petite.',
  'terrain-grid-averaged':
    'La grille est trop grande pour être triangulée en entier. Elle a été moyennée en cellules de {metres} m.',
  'terrain-several-surfaces':
    'Les fichiers contiennent {count} surfaces. « {surface} » est affichée, et les autres peuvent être choisies.',
  'terrain-stretched':
    '{system} étire par endroits ce terrain jusqu’à {percent} %, et les pentes et distances sont faussées d’autant.',
  'terrain-no-area':
    'Une surface demande trois points non alignés. Ceux qui sont donnés ({count:count}) ne couvrent aucune aire.',
  'terrain-area-empty': 'Le terrain n’a pas de données dans l’emprise {extent}.',
  'terrain-height-conflict':
    'Lieux qui ont plusieurs altitudes : {count:count}, par exemple {x}, {y}. Chacun prend celle de sa première ligne de rupture, sinon de son premier point.',
  'terrain-faces-changed':
    'Faces divisées ou fusionnées, car elles n’ont pas d’aire ou chevauchent une face, un point ou une ligne : {count:count}.',
  'terrain-line-outside':
    'Lignes de rupture omises, car elles n’ont pas d’altitudes et ne touchent pas la surface : {count:count}.',
  'terrain-tangled-lines':
    'La ligne qui part de {x}, {y} en croise d’autres de trop près pour en être distinguée.',
  'terrain-mixed-heights':
    'Le sommet en {x}, {y} n’a pas d’altitude, alors que d’autres de sa ligne en ont. Donnez-en une à tous, ou à aucun.',
  'terrain-short-line': 'Une ligne ou un anneau n’a que {count} des {fewest} sommets nécessaires.',
  'terrain-invalid-vertex':
    'Le sommet d’indice {vertex} d’une ligne ou d’un anneau n’a pas de x et de y valides.',
  'terrain-invalid-point': 'Le {axis} du point d’indice {point} vaut {value}, qui n’est pas un nombre fini.',
  'terrain-invalid-face':
    'La face d’indice {face} utilise le point {point}, mais il n’y en a que {pointCount}.',
  'terrain-no-files':
    'Aucun fichier n’a été donné. Choisissez un GeoTIFF, une grille ASCII Esri, du DTED, du texte XYZ, du LandXML ou un dossier TIN Esri.',
  'terrain-unknown-format':
    'Ce n’est ni un GeoTIFF, ni une grille ASCII Esri, du DTED, du texte XYZ, du LandXML ou un dossier TIN Esri.',
  'terrain-file-empty': 'Le fichier est vide.',
  'terrain-file-gone': 'Le fichier a été déplacé ou modifié. Choisissez-le de nouveau.',
  'terrain-file-damaged': 'Le fichier est endommagé ou tronqué ({cause:cause}).',
  'terrain-no-heights': '« {name} » ne contient pas d’altitudes.',
  'terrain-sidecar-alone': 'Le fichier décrit un fichier d’altitudes du même nom, qui n’a pas été donné.',
  'terrain-crs-missing':
    'Le fichier n’indique pas son système de coordonnées. Choisissez-en un, ou ajoutez son fichier .prj.',
  'terrain-outside-crs':
    'Les coordonnées sont hors de {system}. Vérifiez le système de coordonnées, et l’ordre de x et y.',
  'terrain-vertical-unknown':
    'Le code {wkid} de ses altitudes est inconnu. Vérifiez leur unité et leur sens.',
  'terrain-height-unit-unknown':
    '« {unit} » n’est pas une unité de longueur connue. Vérifiez l’unité des altitudes.',
  'terrain-height-units-differ':
    'Ses altitudes sont en « {unit} », mais son système vertical a une unité de {metres} m. La première est retenue.',
  'terrain-height-unit-assumed':
    'L’unité des altitudes n’est pas indiquée. Celle de x et y, {metres} m, est retenue.',
  'terrain-negative-depths':
    'La plupart des nombres sous « {heading} » sont négatifs, et sont donc lus comme des altitudes et non des profondeurs.',
  'terrain-tiff-unreadable':
    'Ce TIFF est endommagé, ou stocké d’une façon qui n’est pas prise en charge ({cause:cause}).',
  'terrain-not-georeferenced':
    'Ce TIFF n’indique pas où il se trouve. Exportez-le en GeoTIFF, ou ajoutez son fichier world.',
  'terrain-not-heights': 'Ce TIFF est une image en couleurs, et non une grille d’altitudes.',
  'terrain-grid-rotated': 'La grille est tournée. Exportez-la avec le nord en haut.',
  'terrain-extra-bands': 'Seule la première de ses {count} bandes a été lue.',
  'terrain-invalid-header': 'L’en-tête de la grille n’a pas de « {key} » utilisable.',
  'terrain-invalid-number': '« {value} », à la ligne {line}, n’est pas un nombre.',
  'terrain-invalid-checksum':
    'Colonnes dont la somme de contrôle est fausse, et dont les altitudes peuvent l’être aussi : {count:count}.',
  'terrain-part-missing': 'Il manque {part} à ce TIN Esri. Donnez tous les fichiers de son dossier.',
  'terrain-tags-unread': 'Les balises de ses nœuds et triangles n’ont pas été lues.',
  'terrain-no-surface': 'Ce fichier LandXML ne contient aucune surface.',
  'terrain-invalid-landxml-point': '« {value} » n’est pas une ordonnée, une abscisse et une altitude.',
  'terrain-source-lines-unused': 'Lignes sources de « {name} » qui n’ont pas été appliquées : {count:count}.',
  'terrain-too-few-columns': 'Aucune ligne de ce tableau n’a trois nombres pour x, y et z.',
  'terrain-columns-unclear':
    'Il y a {count} colonnes de nombres, et la première peut être un numéro de point. Ajoutez une première ligne qui nomme x, y et z.',
  'terrain-number-unclear':
    'La virgule de « {value} », à la ligne {line}, peut séparer les décimales ou les milliers. Enregistrez le fichier avec des points décimaux.',
  'terrain-no-readable-line':
    'Aucune ligne ne contient x, y et z en simples nombres. La ligne {line} est « {value} ».',
  'terrain-invalid-lines': 'Lignes omises, faute de x, y et z : {count:count}, à partir de la ligne {line}.',
  'terrain-void-lines': 'Lignes omises, faute d’altitude : {count:count}, à partir de la ligne {line}.',
};
