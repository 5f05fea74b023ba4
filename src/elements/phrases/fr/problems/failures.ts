import type { Sentences } from '../../sentences.js';
import { table } from '../layers.js';
import { map } from '../map.js';

/** What goes wrong around the overlay: the browser, servers, the page’s own code, and other people’s edits. */
export const failures: Sentences = {
  unexpected: 'Une erreur inattendue s’est produite ({cause:cause}).',
  'operation-failed': 'Cela n’a pas fonctionné ({cause:cause}).',
  'guard-failed': 'La modification n’a pas pu être approuvée ({cause:cause}).',
  'extension-failed': 'L’extension « {id} » a échoué et a été désactivée ({cause:cause}).',
  'not-loaded': map.notLoaded,
  'snapping-not-loaded': 'L’accrochage n’a pas pu être chargé. Vérifiez la connexion et rechargez la page.',
  'drawing-not-loaded':
    'Certains objets s’affichent comme des formes simples, car le module qui les dessine n’a pas pu être chargé. Vérifiez la connexion et rechargez la page.',
  'basemap-failed': 'Le fond de carte n’a pas pu être chargé, ou seulement en partie. {cause:basemap}',
  'draft-damaged':
    'Une partie des données de ce navigateur est endommagée. Ce qui était lisible est sur la carte ; le reste est mis de côté.',
  'draft-entry-damaged': 'Une modification conservée est illisible.',
  'draft-newer':
    'Ce navigateur contient le travail d’un éditeur plus récent, laissé intact : vos modifications ne sont donc pas conservées. Enregistrez un fichier.',
  'store-full': 'Le stockage de ce navigateur est plein : tout n’est pas conservé. Enregistrez un fichier.',
  'store-unavailable':
    'Vos modifications ne sont pas conservées dans ce navigateur ({cause:cause}). Enregistrez un fichier.',
  'conflict-in-fields': [
    '{unnamed:record} : modifié des deux côtés ({paths:field}). Votre modification est gardée.',
    '{name} : modifié des deux côtés[ ({paths:field})]. Votre modification est gardée.',
  ],
  'conflict-removed-here': [
    '{unnamed:record} : supprimé par vous, mais modifié dans l’original. Il est rétabli.',
    '{name} : supprimé par vous, mais modifié dans l’original. Il est rétabli.',
  ],
  'conflict-removed-there': [
    '{unnamed:record} : supprimé de l’original, mais modifié par vous. Il est gardé.',
    '{name} : supprimé de l’original, mais modifié par vous. Il est gardé.',
  ],
  'newer-shared-overlay':
    'Quelqu’un a modifié ce calque avec un éditeur plus récent. Rechargez la page pour continuer.',
  'invalid-shared-records':
    'Des enregistrements invalides du calque partagé ont été mis de côté : {count:count}. Le premier est « {key} » : {fault:cause}.',
  'invalid-record': '« {key} » : {fault:cause}.',
  'invalid-graphic': 'L’objet « {id} » serait invalide : {fault:cause}.',
  'invalid-layer': 'La couche serait invalide : {fault:cause}.',
  'invalid-settings': 'Les réglages du calque seraient invalides : {fault:cause}.',
  'invalid-style': 'Le style serait invalide : {fault:cause}.',
  'unknown-graphic': 'Aucun objet n’a l’identifiant « {id} ».',
  'unknown-layer': 'Aucune couche qui convienne n’a l’identifiant « {id} ».',
  'unsuitable-control-measure': 'Aucune mesure de coordination sélectionnée {need:need}.',
  'not-a-number': table.notANumber,
  'no-direction': 'Les deux points sont confondus, et ne donnent donc aucune direction.',
  'collinear-points': 'Les trois points sont alignés, aucun arc ne passe donc par eux.',
};
