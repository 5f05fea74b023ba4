import type { Sentences } from '../../sentences.js';

/** What is wrong with a symbol code, and what came of converting codes. */
export const codeProblems: Sentences = {
  empty: 'Saisissez un code de symbole.',
  'too-short': 'Un code demande au moins quatre positions : schéma, appartenance, dimension et état.',
  'too-long': '« {found} » est de trop. Un code en lettres a 15 positions.',
  length: 'Un code en chiffres en compte 20 ou 30 ; celui-ci en a {length}.',
  character: [
    'Position {first} : « {found} »[ ({codePoint})] n’est {allowed:allowed}.',
    'Un tableur a changé ce code en nombre, {found}, et ses chiffres sont perdus. Mettez la colonne au format texte et saisissez-le de nouveau.',
  ],
  'ambiguous-dash':
    'Position {first} : « {found} » peut valoir plusieurs tirets. Saisissez des traits d’union.',
  unsupported: 'Position {first} : « {found} » désigne les symboles météo, qui ne sont pas pris en charge.',
  scheme: 'Position {first} : « {found} » n’est pas un schéma. Utilisez S, G, I, O ou E.',
  version: 'Positions {first} à {last} : « {found} » n’est pas une version. Utilisez 10 à 16.',
  context:
    'Position {first} : « {found} » n’est pas un contexte. Utilisez 0 (réel), 1 (exercice) ou 2 (simulation).',
  affiliation: [
    'Position {first} : « {found} » n’est pas une appartenance. Utilisez F, H, N ou U, ou 0 à 6 dans un code en chiffres.',
    '« {found} » n’est pas une appartenance.',
  ],
  dimension: 'Position {first} : « {found} » n’est pas une dimension de ce schéma.',
  'symbol-set': 'Positions {first} à {last} : « {found} » n’est pas un jeu de symboles.',
  status:
    'Position {first} : « {found} » n’est pas un état. Utilisez P ou A, ou 0 à 5 dans un code en chiffres.',
  headquarters: 'Position {first} : « {found} » n’est pas un code de poste de commandement. Utilisez 0 à 7.',
  amplifier: 'Positions {first} à {last} : « {found} » n’est pas un code d’échelon ou de mobilité.',
  function:
    'Positions {first} à {last} : « {found} » n’est pas une fonction ici. La plus proche est {parent}.',
  modifier: [
    '{?isMobility}Positions {first} à {last} : « {found} » est un code de mobilité, propre au matériel et non aux unités.',
    'Positions {first} à {last} : « {found} » n’est pas un modificateur du secteur {sector} dans ce jeu de symboles.',
    'Positions {first} à {last} : « {found} » n’est pas un code de poste de commandement, d’échelon ou de mobilité.',
  ],
  country:
    'Positions {first} à {last} : « {found} » n’est pas un pays. Utilisez deux lettres ou deux tirets.',
  'order-of-battle':
    'Position {first} : « {found} » n’est pas un ordre de bataille. Utilisez A, E, C, G, N, S, X ou un tiret.',
  'codes-converted':
    'Convertis en {to:notation} : {converted:count}, dont {inexact:count} au plus proche. Non convertis : {left:count}.',
  'code-inexact': '{name} est devenu {converted}, qui n’est peut-être que le plus proche.',
  'code-locked': '{name} reste tel quel : sa couche est verrouillée ou masquée.',
  'code-not-converted': '{name} reste tel quel : il n’a pas d’équivalent en {to:notation}.',
};
