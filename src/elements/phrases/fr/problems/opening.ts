import type { Sentences } from '../../sentences.js';

/** Why a file cannot be opened, and what is said of a file as a whole. */
export const openingProblems: Sentences = {
  'damaged-zip': 'Le zip est endommagé ou tronqué ({cause:cause}).',
  'encrypted-file': [
    '{?isScenario}Le scénario est protégé par un mot de passe. Enregistrez-le depuis ORBAT Mapper sans mot de passe.',
    'Le zip est protégé par un mot de passe. Recréez-le sans mot de passe.',
  ],
  'empty-file': ['{?isWorkbook}Le classeur n’a aucune feuille remplie.', 'Le fichier est vide.'],
  'unknown-format': ['{found:format}', 'Le format « {format} » ne peut pas être écrit.'],
  'file-too-large': [
    '{?isSaved}Le fichier dépasse la limite de {limit:megabytes} Mo d’un calque enregistré.',
    'Le fichier dépasse la limite de {limit:megabytes} Mo.',
  ],
  'unzipped-too-large': 'Décompressé, le fichier dépasse la limite de {limit:megabytes} Mo.',
  'too-deep': [
    '{?ofZips}Les zips sont imbriqués au-delà de la limite de {limit} niveaux.',
    'Le contenu est imbriqué au-delà de la limite de {limit} niveaux.',
  ],
  'too-many-features': 'Le fichier dépasse la limite de {limit:count} lignes ou objets.',
  'too-many-layers': 'Le fichier dépasse la limite de {limit:count} couches.',
  'too-many-columns': 'Le fichier dépasse la limite de {limit:count} colonnes.',
  'label-too-long': 'Une étiquette dépasse la limite de {limit:count} caractères.',
  'file-cut-short': [
    'Le fichier est tronqué : son XML s’arrête à la ligne {line}.',
    'Le .shp est tronqué à l’enregistrement {record}.',
    'Le fichier est tronqué : son JSON s’arrête en plein milieu.',
  ],
  'damaged-json': [
    'Le JSON est incorrect à la ligne {line} ({cause:cause}).',
    'Le JSON est incorrect ({cause:cause}).',
  ],
  'damaged-xml': 'Le XML est incorrect à la ligne {line} ({cause:cause}).',
  'xml-entity':
    'Le fichier utilise sa propre entité XML à la ligne {line}, et celles-ci ne sont jamais développées.',
  'damaged-shapefile': '{damage:shapefile}',
  'not-geojson': 'Le fichier est du JSON mais pas du GeoJSON : il n’a pas de liste d’objets.',
  'newer-format':
    'Le fichier a été enregistré au format {version} par un éditeur plus récent ; celui-ci lit jusqu’au format {known}.',
  'unsupported-crs': 'Le système de coordonnées « {crs} » d’une couche est inconnu, ou son fuseau manque.',
  'invalid-moment': '« {moment} » n’est pas une date avec une heure, comme 1982-05-21T06:00Z.',
  'nothing-placed': '{name:file} : rien n’a pu être placé.',
  'download-failed': '{name:file} n’a pas pu être chargé ({cause:cause}).',
  opening: 'Ouverture {name:ofFile}…',
  opened: [
    '{name:file} : {placed:count} sur la carte[, {attention:count} à vérifier].[ Les unités sans position sont dans l’ordre de bataille : {unplaced:count}.][ Changements dans le temps : {states:count}.][ Phases : {steps:count}.][ Les images, altitudes ou données de ces couches ne sont pas dans le fichier : {missing}.]',
    '{name:file} a été ouvert.',
  ],
  updated: [
    '{name:file} : {added:count} en plus, {changed:count} à jour[, {unchanged:count} sans changement][, {missing:count} hors du fichier][, {removed:count} en moins][, {skipped:count} de côté].',
    '{name:file} a été pris en compte.',
  ],
  reading: 'Lecture…',
  'doubtful-encoding':
    'Le fichier annonce {encoding}, mais son texte ressemble à de l’UTF-8. Vérifiez ses lettres.',
  'assumed-encoding':
    'Le texte n’est pas en Unicode. Il est lu en {encoding}, sans certitude : vérifiez ses lettres.',
  'legacy-encoding': 'Le texte est lu en {encoding}.',
  'damaged-text': ({ encoding, count, line }) =>
    `Caractères invalides en ${encoding}, affichés comme \ufffd\u00a0: ${count}${line ? `, le premier à la ligne ${line}` : ''}.`,
  'unknown-encoding': 'L’encodage « {encoding} » est inconnu. Indiquez un nom tel que UTF-8 ou Windows-1251.',
  'other-standard':
    'Le fichier suit la norme {file}, mais le dessin suit ici la norme {overlay}. Certains symboles peuvent donc différer. La norme se choisit sous « Tous les symboles ».',
  'mixed-standards':
    'Le fichier mêle des codes 2525 et APP-6, et il est lu comme {standard}. Les codes de l’autre norme peuvent différer : {count}.',
  'other-parts': 'Seul « {part} » est lu. Le fichier contient aussi : {others}.',
  'merged-layers': 'Le fichier a plus de {limit} couches. Les autres sont réunies en une seule.',
  'hidden-layers': 'Ces couches sont masquées, comme dans le fichier : {layers}.',
  'unknown-data': 'Les données enregistrées que cet éditeur ne connaît pas sont omises : {names}.',
  'damaged-settings': 'Un réglage enregistré est endommagé et a été réinitialisé : {fault:cause}.',
  'classified-file': 'Le fichier porte la mention « {classification} ».',
  'markings-differ':
    'Le calque garde ses propres marquages de sécurité et métadonnées, et non ceux du fichier, pour : {names:part}.',
  'metadata-differs':
    'Le calque garde ses propres métadonnées, et non celles du fichier, pour : {names:part}.',
  'several-documents':
    'Le fichier contient plusieurs documents NVG. Seuls le marquage et les métadonnées du premier sont gardés.',
  'unread-elements': 'Un calque n’a pas de place pour ces éléments, qui sont donc omis : {names}.',
  'icons-without-codes':
    'Repères qui ont une icône mais pas de code de symbole, tracés comme de simples points : {count}.',
  'relative-heights':
    'Repères dont la hauteur part du sol ou du fond marin, ce que seul KML sait dire : {count}.',
  'superseded-messages':
    'Les messages qui retirent ou sélectionnent un objet, ou qu’un message ultérieur remplace, n’ajoutent rien : {count:count}.',
  'linked-layers': 'Les liens ne sont jamais suivis, ces couches de carte sont donc omises : {layers}.',
  'absent-units': [
    '{?moment}Les unités sans position à l’instant {moment} sont omises : {count:count} sur {total:count} ({names}).',
    'Les unités qui n’ont jamais de position sont omises : {count:count} sur {total:count} ({names}).',
  ],
  'hidden-rings': 'Les cercles de portée que le scénario masque sont affichés ici : {count:count}.',
  'assumed-crs': 'Faute de .prj, les nombres sont lus comme des longitudes et latitudes WGS 84.',
  'missing-attributes': [
    '{?hasDbf}Le nombre de formes ({shapes:count}) diffère du nombre d’enregistrements du .dbf ({records:count}).',
    'Faute de .dbf, les formes n’ont pas d’attributs.',
  ],
  'm-without-z': 'Les valeurs M sont omises, faute d’altitudes pour les précéder.',
  'new-source':
    'Les lignes ne ressemblent pas à celles de l’import précédent ({source:file}). Elles sont donc ajoutées, et rien n’est modifié.',
  'uncertain-source':
    '{name:file} correspond à plusieurs imports précédents : {sources}. Choisissez celui à mettre à jour.',
  'empty-reference': '{name:file} ne contient aucune forme de référence.',
  'reference-added': '{name:file} a été ajouté comme référence. Formes : {shapes:count}.',
  'reference-problems': 'Problèmes dans la couche de référence {name} : {problems:count}.',
};
