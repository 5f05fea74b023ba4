import type { Sentences } from '../../sentences.js';

export const editingProblems: Sentences = {
  'too-few-vertices': ['Il faut au moins {least} points.', 'Il faut au moins {fewest} points.'],
  'layer-name-taken': 'Une couche s’appelle déjà «\u00a0{name}\u00a0».',
  'unnamed-layer': 'Une couche doit avoir un nom.',
  'last-layer': 'Un calque doit garder au moins une couche d’objets.',
  'layer-locked': 'La couche « {name} » est verrouillée. Déverrouillez-la ou travaillez sur une autre.',
  'layer-hidden': 'La couche « {name} » est masquée. Affichez-la ou travaillez sur une autre.',
  'formation-hidden': 'La formation « {name} » est masquée. Affichez-la d’abord.',
  'read-only': 'Le calque est en lecture seule.',
  'needs-page': ({ tag }) =>
    tag
      ? `Cette commande nécessite une page web avec <${String(tag)}> sur cet éditeur.`
      : 'Cette commande nécessite une page web avec un élément sur cet éditeur.',
  'split-reshaped-later':
    'Le graphique scindé a plus tard une autre forme, encore entière. Scindez-la aussi, ou supprimez son état.',
  'passed-over': 'Objets laissés intacts sur des couches masquées ou verrouillées : {count}.',
  'passed-over-in-formations':
    'Objets laissés intacts dans des formations masquées ou sur des couches masquées ou verrouillées : {count}.',
  'sketch-misses':
    'Le tracé doit couper la ligne sélectionnée, ou deux fois le contour de la surface sélectionnée.',
  'sketch-does-not-divide': 'Le tracé doit traverser tout l’objet sans s’y recouper.',
  'parallel-directions': 'Les deux directions sont parallèles et ne se rencontrent pas.',
  'circles-apart': 'Aucun lieu n’est à ces deux distances.',
  'nothing-to-trace': 'Il n’y a ici ni ligne ni contour à suivre. Cliquez sur l’un d’eux.',
  'invalid-factor': 'Le facteur doit être compris entre {least} et {most}.',
  'invalid-direction': 'Ce n’est pas une direction. {reason}',
  'invalid-ring': 'Le rayon d’un cercle doit être supérieur à 0 et ne pas dépasser {most} km.',
  'same-sector-limits': 'Les limites gauche et droite d’un secteur doivent être différentes.',
  'number-out-of-range': 'Saisissez un nombre de {least} à {most}.',
  'length-out-of-range': 'Saisissez une longueur de {least} à {most}.',
  'angle-out-of-range':
    'Saisissez un angle de {least}° à 360°. Pour des millièmes, ajoutez l’unité, comme dans « 1600 mils ».',
  'mils-out-of-range': 'Saisissez un azimut de 0 à 6400 millièmes.',
  'typed-text-refused': '« {text} » n’a pas été pris en compte. {reason}',
  'size-does-not-fit': 'La dimension la plus proche qui convient à cette forme est {nearest} m.',
  'ranges-moved': 'Les portées qui gênaient ont été déplacées.',
  'invalid-size': 'Une dimension doit être comprise entre {least} et {most} mètres.',
  'other-geometry':
    'Un symbole ne peut devenir une ligne ou une zone, ni l’inverse. Dessinez-en un autre à sa place.',
  untangled: ({ aside }) =>
    aside ? `Symboles déportés\u00a0: ${aside}.` : 'Aucun symbole n’en recouvre un autre.',
  'untangled-in-part':
    'Symboles déportés : {aside}. Sans place : {left}. Zoomez ou réduisez les symboles, puis démêlez de nouveau.',
  'too-many-to-untangle': 'On ne peut démêler que {most} unités à la fois. Sélectionnez-en moins.',
  'beyond-horizon': 'La projection de la carte ne peut pas montrer ce lieu.',
  'service-stopped': 'Le service « {id} » est désactivé dans cet éditeur.',
  'unknown-view-option': 'Il n’existe pas d’option d’affichage nommée « {name} ».',
};
