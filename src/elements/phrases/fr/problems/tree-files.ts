import type { Sentences } from '../../sentences.js';

const TOP = 'L’unité est conservée au premier niveau.';
const lost = (sentence: string): string => `${sentence}\u00a0: {count:graphics} ({names:graphic}).`;

/** An order of battle in files. */
export const treeFileProblems: Sentences = {
  'missing-parent': `L’unité supérieure «\u00a0{parent}\u00a0» n’est pas dans le fichier. ${TOP}[ S’agit-il de «\u00a0{nearest}\u00a0»\u00a0?]`,
  'ambiguous-parent': `«\u00a0{parent}\u00a0» peut désigner plusieurs unités (lignes {others}). Donnez un identifiant, ou un chemin tel que A/1-7. ${TOP}`,
  'circular-parent': `Sous «\u00a0{parent}\u00a0», l’unité serait subordonnée à elle-même. ${TOP}`,
  'parent-too-deep': `Sous «\u00a0{parent}\u00a0», l’unité dépasserait la limite de {limit} niveaux. ${TOP}`,
  'parents-by-order':
    'Colonne «\u00a0{column}\u00a0»\u00a0: plusieurs unités portent le même nom, comme «\u00a0{text}\u00a0». La plus proche au-dessus est retenue, car les lignes suivent l’ordre de bataille.',
  'possible-parents':
    'Colonne «\u00a0{column}\u00a0»\u00a0: ses cellules nomment d’autres lignes, comme «\u00a0{text}\u00a0», et désignent peut-être l’unité supérieure. Elle est lue comme une propriété.',
  'assumed-strength': [
    '{?isTotal}Colonne «\u00a0{column}\u00a0»\u00a0: rien ne dit si l’effectif d’une formation comprend ses subordonnés. Il est pris pour le total.',
    'Colonne «\u00a0{column}\u00a0»\u00a0: rien ne dit si l’effectif d’une formation comprend ses subordonnés. Ceux-ci y sont ajoutés.',
  ],
  'members-exceed-strength':
    'L’effectif indiqué est de {given:count}, mais celui des subordonnés est de {members:count}, qui est retenu comme total.',
  'unread-personnel':
    '«\u00a0{text}\u00a0» sous «\u00a0{column}\u00a0» n’est pas un effectif, et n’est conservé que comme propriété.',
  'unread-relationship':
    'Le lien de subordination «\u00a0{text}\u00a0» est inconnu. Il est conservé tel quel.',
  'unusable-move':
    'Un changement de subordination est ignoré, car sa cible manque ou dépend de l’unité elle-même.',
  'one-moment':
    'Seule la situation à l’instant {moment} est reprise. Les changements à d’autres instants ({states:count}) et les événements ({events:count}) ne sont pas conservés.',
  'unlinked-unit':
    '«\u00a0{name}\u00a0» est maintenant au premier niveau, car sa subordination ne s’accorde pas avec celles du fichier.',
  'loses-hierarchy': lost('L’ordre de bataille est perdu, car ce format ne connaît pas la subordination'),
  'loses-embedded-hierarchy': lost('Les autres programmes ne voient pas les liens de l’ordre de bataille'),
  'loses-resources': lost('Les effectifs, matériels et approvisionnements sont omis'),
  'loses-embedded-resources': lost(
    'Les autres programmes ne voient pas les effectifs, matériels et approvisionnements',
  ),
  'loses-embedded-unplaced': lost(
    'Les autres programmes ne montrent pas sur la carte les unités sans position',
  ),
  'loses-not-units': lost('Les objets qui ne sont pas des unités sont omis'),
  'loses-unit-details':
    'Une articulation ne contient que les noms, notes, codes, positions au mètre près, liens et totaux. À la relecture, les totaux sont ignorés.',
};
