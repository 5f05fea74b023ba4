import type { Sentences } from '../../sentences.js';

export const scanProblems: Sentences = {
  'scan-no-picture': 'Choisissez une image PNG ou JPEG de la carte.',
  'scan-too-many-files': 'Ouvrez un seul scan à la fois, et non {names}.',
  'scan-unreadable':
    '{name} n’a pas pu être lu comme une image. Il faut un PNG ou un JPEG qui tienne en mémoire.',
  'scan-other-size': '{name} fait {found} pixels, mais le scan qui a été calé en fait {expected}.',
  'invalid-scan':
    'Le calage enregistré de « {name} » est endommagé : son champ « {field} » manque ou est faux.',
  'too-few-control-points': 'Il faut au moins {fewest} paires ; pour l’instant : {count}.',
  'coincident-control-points': 'Les points {side:pairSide} sont tous au même endroit. Écartez-les.',
  'collinear-control-points':
    'Les points {side:pairSide} sont alignés. Ajoutez une paire bien à l’écart, ou choisissez l’ajustement conforme.',
  'contradictory-control-points':
    'Les points de calage se contredisent. Vérifiez si des paires sont permutées ou si la source est retournée.',
  'scan-unchecked': 'Trois paires s’ajustent toujours exactement. Ajoutez-en pour juger de leur qualité.',
  'scan-suspect-pair': 'La paire {pair} contredit les autres. Corrigez-la ou retirez-la.',
  'scan-likely-pair':
    'Les paires se contredisent, sans doute à cause de la paire {pair}. Vérifiez-la ou ajoutez-en une autre.',
  'scan-mirrored': 'Ces paires retournent le scan. Vérifiez si deux sont permutées.',
  'scan-poor-fit':
    'Les paires s’écartent de {pixels} pixels en moyenne. Vérifiez leurs positions et le système de coordonnées.',
  'scan-distorted':
    'Ces paires déforment le scan de {percent} %. Vérifiez leurs positions ou ajoutez-en une autre.',
  'scan-pair-outside-crs':
    'La paire {pair} est hors de la zone couverte par {crs}. Retirez-la ou choisissez un autre système.',
  'scan-outside-crs':
    'Les nombres du fichier world sont hors de la zone couverte par {crs}. Choisissez le système dans lequel ils sont donnés.',
  'scan-crs-missing':
    'Un fichier world n’indique pas son système de coordonnées. Choisissez-le, ou ouvrez son fichier .prj.',
  'world-file-not-a-number': '« {value} », à la ligne {line} du fichier world, n’est pas un nombre.',
  'world-file-ambiguous-number':
    '« {value} », à la ligne {line} du fichier world, ne permet pas de savoir s’il utilise le point ou la virgule décimale. Écrivez des points, sans séparateur de milliers.',
  'world-file-term-count': 'Un fichier world a six nombres, un par ligne ; celui-ci en a {count}.',
  'world-file-flat':
    'Les quatre premiers nombres du fichier world ne donnent aucune surface à ses pixels. Vérifiez leur ordre.',
};
