import { UNNAMED } from '../../../problems/unnamed-file.js';
import type { ProblemCode } from '../de/problems.js';
import type { Message } from '../phrases.js';

const fileName = (name: unknown): string => (name === UNNAMED ? 'Le fichier' : String(name));

export const problems = {
  'too-few-vertices': 'Il faut au moins {least} points.',
  'unnamed-layer': 'Une couche doit avoir un nom.',
  'last-layer': 'Un calque doit garder au moins une couche d’objets.',
  'layer-locked': 'La couche « {name} » est verrouillée. Déverrouillez-la ou travaillez sur une autre.',
  'layer-hidden': 'La couche « {name} » est masquée. Affichez-la ou travaillez sur une autre.',
  'read-only': 'Le calque est en lecture seule.',
  'needs-page': ({ tag }) =>
    tag
      ? `Cette commande nécessite une page web avec <${String(tag)}> sur cet éditeur.`
      : 'Cette commande nécessite une page web avec un élément sur cet éditeur.',
  'passed-over': 'Objets laissés intacts sur des couches masquées ou verrouillées : {count}.',
  'sketch-misses':
    'Le tracé doit couper la ligne sélectionnée, ou deux fois le contour de la surface sélectionnée.',
  'sketch-does-not-divide': 'Le tracé doit traverser tout l’objet sans s’y recouper.',
  'parallel-directions': 'Les deux directions sont parallèles et ne se rencontrent pas.',
  'circles-apart': 'Aucun lieu n’est à ces deux distances.',
  'nothing-to-trace': 'Il n’y a ici ni ligne ni contour à suivre. Cliquez sur l’un d’eux.',
  'invalid-factor': 'Le facteur doit être compris entre {least} et {most}.',
  'invalid-ring': 'Le rayon d’un cercle doit être supérieur à 0 et ne pas dépasser {most} km.',
  'number-out-of-range': 'Saisissez un nombre de {least} à {most}.',
  'length-out-of-range': 'Saisissez une longueur de {least} à {most}.',
  'angle-out-of-range':
    'Saisissez un angle de {least}° à 360°. Pour des millièmes, ajoutez l’unité, comme dans « 1600 mils ».',
  'typed-text-refused': '« {text} » n’a pas été pris en compte. {reason}',
  'size-does-not-fit': 'La dimension la plus proche qui convient à cette forme est {nearest} m.',
  'ranges-moved': 'Les portées qui gênaient ont été déplacées.',
  'invalid-size': 'Une dimension doit être comprise entre {least} et {most} mètres.',
  'other-geometry':
    'Un symbole ne peut devenir une ligne ou une zone, ni l’inverse. Dessinez-en un autre à sa place.',
  'codes-converted': 'Codes convertis : {converted}, dont {inexact} au plus proche. Non convertis : {left}.',
  untangled: 'Symboles déportés : {aside}.',
  'untangled-in-part':
    'Symboles déportés : {aside}. Sans place : {left}. Zoomez ou réduisez les symboles, puis démêlez de nouveau.',
  'too-many-to-untangle': 'On ne peut démêler que {most} unités à la fois. Sélectionnez-en moins.',
  'beyond-horizon': 'La projection de la carte ne peut pas montrer ce lieu.',
  'operation-failed': 'Cela n’a pas fonctionné : {cause}',
  'download-failed': 'Impossible de charger {name} : {cause}.',
  'basemap-failed': 'Le fond de carte n’a pas pu être entièrement chargé : {cause}',
  saving: 'Enregistrement…',
  exporting: 'Export…',
  'exporting-symbols': 'Dessin des images…',
  exported: ({ name, problems, leftOut, total, hidden }) =>
    `Export de ${name} terminé${problems ? ', avec des pertes' : ''}.` +
    (leftOut ? ` Objets omis\u00a0: ${leftOut} sur ${total}.` : '') +
    (hidden ? ' Le fichier contient des couches masquées sur la carte.' : ''),
  'no-units-chosen': 'Les couches et les camps choisis ne contiennent aucune unité.',
  'loses-other-graphics': 'Les objets autres que les unités placées n’ont pas d’image : {count}.',
  'loses-metadata':
    'Ce qu’un autre programme a noté sur le calque, une couche ou un groupe est omis d’un extrait : {names}.',
  'loses-source-data': ({ name, type, file }) =>
    `${name}\u00a0: ${type === 'scan' ? 'L’image du scan n’est' : type === 'terrain' ? 'Les altitudes du terrain ne sont' : 'Les données de la couche ne sont'} pas dans le fichier. Il faut aussi «\u00a0${file}\u00a0».`,
  'doubtful-encoding':
    'Le fichier annonce {encoding}, mais son texte ressemble à de l’UTF-8. Vérifiez ses lettres.',
  'assumed-encoding':
    'Le texte n’est pas en Unicode. Il est lu en {encoding}, sans certitude : vérifiez ses lettres.',
  'legacy-encoding': 'Le texte est lu en {encoding}.',
  'damaged-text': ({ encoding, count, line }) =>
    `Caractères invalides en ${encoding}, affichés comme \ufffd\u00a0: ${count}${line ? `, le premier à la ligne ${line}` : ''}.`,
  'damaged-letter': ({ row, feature }) =>
    `${row ? `Ligne ${row}` : `Objet ${feature}`}\u00a0: un caractère est illisible et s’affiche comme \ufffd.`,
  'unknown-encoding': 'L’encodage « {encoding} » est inconnu. Indiquez un nom tel que UTF-8 ou Windows-1251.',
  'other-standard':
    'Le fichier suit la norme {file}, mais le dessin suit ici la norme {overlay}. Certains symboles peuvent donc différer. La norme se choisit sous « Tous les symboles ».',
  'mixed-standards':
    'Le fichier mêle des codes 2525 et APP-6, et il est lu comme {standard}. Les codes de l’autre norme peuvent différer : {count}.',
  'no-icon': ({ row, feature, sidc }) =>
    `${row ? `Ligne ${row}` : `Objet ${feature}`} : le code « ${sidc} » est valide, mais il n’a pas d’icône.`,
  'doubtful-sizes': ({ row, feature }) =>
    `${row ? `Ligne ${row}` : `Objet ${feature}`} : les dimensions ou les angles sont ambigus, ou ne conviennent pas tous au code. Vérifiez le tracé.`,
  opening: ({ name }) =>
    name === UNNAMED ? 'Ouverture du fichier…' : name ? `Ouverture de ${name}…` : undefined,
  opened: ({ name, placed, attention, missing }) =>
    `${fileName(name)} : ${placed} sur la carte${attention ? `, ${attention} à vérifier` : ''}.` +
    (missing
      ? ` Les images, altitudes ou données de ces couches ne sont pas dans le fichier\u00a0: ${missing}.`
      : ''),
  updated: ({ name, added, changed, unchanged, missing, removed, skipped }) =>
    `${fileName(name)}\u00a0: ${added} en plus, ${changed} à jour${unchanged ? `, ${unchanged} sans changement` : ''}${missing ? `, ${missing} hors du fichier` : ''}${removed ? `, ${removed} en moins` : ''}${skipped ? `, ${skipped} de côté` : ''}.`,
  reading: 'Lecture…',
  'empty-reference': '{name} ne contient aucune forme de référence.',
  printing: 'Création de la page…',
  'print-off-page': ({ count }) => `${count} ${count === 1 ? 'objet est' : 'objets sont'} hors de la page.`,
  'print-too-many-sheets':
    'Il faudrait plus de {most} feuilles. Choisissez une échelle plus petite, un papier plus grand ou moins de couches.',
  'print-cross-missing': 'Une croix de calage manque, faute d’intersection libre du quadrillage.',
  'print-scale-varies':
    'Les feuilles sont si éloignées que l’échelle réelle s’écarte jusqu’à {percent} % de celle indiquée.',
  'scan-poor-fit':
    'Les paires s’écartent de {pixels} pixels en moyenne. Vérifiez leurs positions et le système de coordonnées.',
  'scan-likely-pair':
    'Les paires se contredisent, sans doute à cause de la paire {pair}. Vérifiez-la ou ajoutez-en une autre.',
  'scan-distorted':
    'Ces paires déforment le scan de {percent} %. Vérifiez leurs positions ou ajoutez-en une autre.',
  'print-incomplete': '{name} a été créé, mais tout n’y figure pas.',
  'draft-damaged':
    'Une partie des données de ce navigateur est endommagée. Ce qui était lisible est sur la carte ; le reste est mis de côté.',
  'draft-newer':
    'Ce navigateur contient le travail d’un éditeur plus récent, laissé intact : vos modifications ne sont donc pas conservées. Enregistrez un fichier.',
  'store-full': 'Le stockage de ce navigateur est plein : tout n’est pas conservé. Enregistrez un fichier.',
  'store-unavailable':
    'Vos modifications ne sont pas conservées dans ce navigateur ({cause}). Enregistrez un fichier.',
  'scan-no-picture': 'Choisissez une image PNG ou JPEG de la carte.',
  'scan-suspect-pair': 'La paire {pair} contredit les autres. Corrigez-la ou retirez-la.',
  'scan-mirrored': 'Ces paires retournent le scan. Vérifiez si deux sont permutées.',
  'scan-unchecked': 'Trois paires s’ajustent toujours exactement. Ajoutez-en pour juger de leur qualité.',
  'too-few-control-points': 'Il faut au moins {fewest} paires ; pour l’instant : {count}.',
  'terrain-not-ready': 'Le terrain est encore en préparation. Réessayez lorsqu’il sera prêt.',
  'no-terrain-shown': 'Aucun terrain n’est affiché. Affichez sa couche, ou rouvrez ses fichiers.',
  'no-terrain': 'Il n’y a pas de terrain. Ouvrez d’abord un fichier d’altitudes.',
  'service-stopped': 'Le service « {id} » est désactivé dans cet éditeur.',
  'unknown-view-option': 'Il n’existe pas d’option d’affichage nommée « {name} ».',
  'terrain-loading': 'Préparation du terrain {name}…',
  'terrain-meshing': 'Construction du maillage de {name}…',
  'terrain-looking': 'Calcul de ce qui est visible…',
  'terrain-observer-outside': 'Il n’y a pas de terrain sous l’observateur.',
  'terrain-target-outside': 'Il n’y a pas de terrain sous la cible.',
  'terrain-missed': 'Aucune ligne ne touche le terrain.',
  'terrain-no-sight-line':
    'L’observateur et la cible doivent être distincts et sur la même couche de terrain.',
  'coordinate-empty': 'Aucune coordonnée n’a été donnée.',
  'coordinate-unrecognized':
    '« {text} » n’est pas une coordonnée. Écrivez par exemple 32U NB 123 456, 32n 512300 5645600 ou 50.96 N 9.17 E.',
  'coordinate-no-zone': 'Il manque la zone devant « {text} », par exemple 32U.',
  'coordinate-sixty': 'Les minutes et les secondes doivent être inférieures à 60, et non {value}.',
  'coordinate-zone': 'La zone {zone} n’existe pas.',
  'coordinate-square': 'La zone {zone} n’a pas de carré {square}.',
  'coordinate-latitude-range': 'La latitude {latitude} dépasse 90 degrés.',
  'coordinate-longitude-range': 'La longitude {longitude} dépasse 180 degrés.',
  empty: 'Saisissez un code de symbole.',
  'too-short': 'Un code demande au moins quatre positions : schéma, appartenance, dimension et état.',
  'too-long': '« {found} » est de trop. Un code en lettres a 15 positions.',
  length: 'Un code en chiffres en compte 20 ou 30 ; celui-ci en a {length}.',
  character: 'Position {first} : « {found} » n’est pas permis ici.',
  'ambiguous-dash':
    'Position {first} : « {found} » peut valoir plusieurs tirets. Saisissez des traits d’union.',
  unsupported: 'Position {first} : « {found} » désigne les symboles météo, qui ne sont pas pris en charge.',
  scheme: 'Position {first} : « {found} » n’est pas un schéma. Utilisez S, G, I, O ou E.',
  version: 'Positions {first} à {last} : « {found} » n’est pas une version. Utilisez 10 à 16.',
  context:
    'Position {first} : « {found} » n’est pas un contexte. Utilisez 0 (réel), 1 (exercice) ou 2 (simulation).',
  affiliation:
    'Position {first} : « {found} » n’est pas une appartenance. Utilisez F, H, N ou U, ou 0 à 6 dans un code en chiffres.',
  dimension: 'Position {first} : « {found} » n’est pas une dimension de ce schéma.',
  'symbol-set': 'Positions {first} à {last} : « {found} » n’est pas un jeu de symboles.',
  status:
    'Position {first} : « {found} » n’est pas un état. Utilisez P ou A, ou 0 à 5 dans un code en chiffres.',
  headquarters: 'Position {first} : « {found} » n’est pas un code de poste de commandement. Utilisez 0 à 7.',
  amplifier: 'Positions {first} à {last} : « {found} » n’est pas un code d’échelon ou de mobilité.',
  function:
    'Positions {first} à {last} : « {found} » n’est pas une fonction ici. La plus proche est {parent}.',
  modifier: 'Positions {first} à {last} : le modificateur « {found} » ne convient pas à ce symbole.',
  country:
    'Positions {first} à {last} : « {found} » n’est pas un pays. Utilisez deux lettres ou deux tirets.',
  'order-of-battle':
    'Position {first} : « {found} » n’est pas un ordre de bataille. Utilisez A, E, C, G, N, S, X ou un tiret.',
} satisfies Record<ProblemCode, Message>;
