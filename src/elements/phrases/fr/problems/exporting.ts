import type { Sentences } from '../../sentences.js';

const lost = (sentence: string): string => `${sentence}\u00a0: {count:graphics} ({names:graphic}).`;

/** Saving and exporting, and what a written file lacks. */
export const exportProblems: Sentences = {
  saving: 'Enregistrement…',
  exporting: 'Export…',
  'exporting-symbols': 'Dessin des images…',
  exported:
    'Export de {name} terminé[{?problems}, avec des pertes].[ Objets omis : {leftOut:count} sur {total:count}.][{?hidden} Le fichier contient des couches masquées sur la carte.][{?inFormations} Le fichier contient des formations masquées sur la carte.]',
  'no-units-chosen': 'Les couches et les camps choisis ne contiennent aucune unité.',
  'too-large-to-save':
    'Le fichier dépasserait {limit:megabytes} Mo et ne pourrait pas être rouvert. Exportez quelques couches à la fois.',
  'invalid-scheme':
    'Le nom devant les codes ne peut avoir que des lettres et des chiffres, contrairement à « {scheme} ».',
  'picture-too-large':
    'L’image de {sidc} serait trop large[ ({width:count} pixels)]. Raccourcissez ses étiquettes.',
  'loses-other-graphics': 'Les objets autres que les unités placées n’ont pas d’image : {count}.',
  'loses-time': [
    'Le fichier ne montre que la situation à l’instant {when}[ dans le mode d’action «\u00a0{course}\u00a0»]. Les autres instants et modes d’action sont omis.',
    'Le fichier ne montre que la situation initiale[ dans le mode d’action «\u00a0{course}\u00a0»]. Les autres instants et modes d’action sont omis.',
  ],
  'loses-time-metadata':
    'Les états impossibles à montrer, et ce qu’un autre programme a noté sur les phases et les états, sont omis d’un extrait.',
  'loses-notes': 'Les notes des phases, des modes d’action et des états sont omises\u00a0: {count}.',
  'loses-metadata':
    'Ce qu’un autre programme a noté sur le calque, une couche, un groupe ou un objet est omis d’un extrait : {names}.',
  'loses-source-data': '{name} : {type:sourceData} pas dans le fichier. Il faut aussi « {file} ».',
  'loses-sources': 'Les couches de référence, les scans et le terrain sont omis : {names}.',
  'loses-layer-settings': 'Les couches ne sont plus masquées, verrouillées ou estompées : {names}.',
  'loses-layer-fields':
    'Les champs des couches pour lesquels ce format n’a pas de place sont omis : {names:setting}.',
  'loses-settings': 'Les réglages du calque sont omis : {names:setting}.',
  'loses-unplaced': lost('Les objets sans position sont omis'),
  'loses-moving-rings': lost(
    'Les autres programmes ne montrent pas les cercles de portée d’une unité en mouvement',
  ),
  'loses-positions': lost('Les positions des unités sont omises'),
  'loses-invalid-codes': lost('Les codes non valides sont omis'),
  'loses-other-labels': lost('Les étiquettes sont omises, sauf la désignation et le renforcement'),
  'loses-curves': lost('Les courbes et les formes rondes deviennent de nombreux petits segments'),
  'loses-parts': lost('Les formes en plusieurs parties ou à trous sont écrites comme des contours séparés'),
  'loses-heights': lost('Les autres programmes ne voient pas les altitudes'),
  'loses-m-values': lost('Les autres programmes ne voient pas les valeurs M'),
  'loses-kinds': lost('Les autres programmes ne voient que les points de ces objets, et non leur type'),
  'loses-unknown-kinds': lost(
    'Les objets d’un type pour lequel ce format n’a pas de place deviennent des formes simples',
  ),
  'loses-control-points': lost(
    'Les autres programmes reçoivent les traits des mesures de coordination, et ne peuvent pas les modifier comme telles',
  ),
  'loses-sizes': lost(
    'Les autres programmes ne liront peut-être pas les largeurs, portées et azimuts de ces mesures de coordination',
  ),
  'loses-rings': lost('Les autres programmes ne voient pas les cercles de portée'),
  'loses-leaders': lost('Les symboles déportés sont affichés à leur position réelle'),
  'loses-groups': lost('Les autres programmes ne voient pas les groupes'),
  'loses-style': lost('Une partie du style est omise'),
  'loses-labels': lost('Les étiquettes pour lesquelles la norme n’a pas de champ sont omises'),
  'loses-properties': lost('Les propriétés sont omises'),
  'loses-property-types': lost('Les propriétés deviennent du texte, et celles qui sont vides sont omises'),
  'loses-marking': lost('Les marquages de sécurité sont omis'),
  'loses-altitude-mode': lost('Les hauteurs modifiées sont écrites par rapport à la mer, et non plus au sol'),
  'loses-foreign': lost('Les données jointes par un autre programme sont omises'),
  'loses-fields': lost('Les champs pour lesquels ce format n’a pas de place sont omis'),
  'loses-embedded-fields': lost(
    'Les autres programmes ne voient pas les champs pour lesquels ce format n’a pas de place',
  ),
  'loses-characters': lost('Les caractères de contrôle, que ce format ne peut pas contenir, sont remplacés'),
  'loses-precision': lost('Les positions sont arrondies à la précision de la notation'),
  'loses-long-codes': lost(
    'Un tableur arrondira les codes en chiffres à 15 chiffres, sauf si leur colonne est importée comme texte',
  ),
  'loses-converted-codes': lost('Les codes en chiffres deviennent les codes en lettres des mêmes symboles'),
  'loses-approximate-codes': lost(
    'Ces codes n’ont pas de code en lettres exact, et deviennent le plus proche',
  ),
  'loses-codes': lost(
    'Ces codes n’ont pas de code en lettres, et deviennent un cadre vide ou une ligne simple',
  ),
  'loses-standard': lost(
    'Les codes venus d’une autre norme sont écrits dans celle du calque, selon laquelle ils sont dessinés',
  ),
  'loses-icons': lost('Sans icônes, les autres programmes affichent les unités comme de simples punaises'),
  'loses-editing': lost('Les traits ne pourront plus être modifiés comme des objets'),
  'loses-ids': lost('Les identifiants sont omis, le fichier ne pourra donc pas mettre à jour ces objets'),
};
