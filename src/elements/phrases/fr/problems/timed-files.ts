import type { Sentences } from '../../sentences.js';

/** What is said of the states, steps and courses of a file. */
export const timedFileProblems: Sentences = {
  'bad-state-time':
    'Un de ses états est conservé sans être affiché, car «\u00a0{time}\u00a0» n’est pas une heure.',
  'unusable-state': 'Son état à {time} est conservé sans être affiché, car il est erroné ({fault:cause}).',
  'unusable-state-position': 'Son état à {time} a la position inutilisable {found}, qui est omise.',
  'pasted-elsewhere':
    'Objets collés qui n’existent qu’à un autre moment ou dans un autre mode d’action\u00a0: {count:count}.',
  'late-departure': 'Son départ suit son arrivée à {time}, l’objet y passe donc d’un seul coup.',
  'missing-state-parent':
    'Son unité supérieure à partir de {time}, «\u00a0{parent}\u00a0», n’est pas dans le fichier.',
  'listed-states':
    'Ses états sont conservés sans être affichés, car ils forment une liste. Il faut un objet, par identifiant.',
  'repeated-state': 'Son état à {time} figure deux fois et n’est conservé qu’une fois.',
  'contradicting-states':
    'Deux de ses états à {time} se contredisent. Les deux sont conservés, et le dernier de la liste est affiché.',
  'unusable-step':
    'La phase «\u00a0{step}\u00a0» est conservée sans être affichée. Il lui faut un nom et une heure, et elle a «\u00a0{time}\u00a0».',
  'repeated-step': 'La phase «\u00a0{step}\u00a0» figure deux fois et n’est conservée qu’une fois.',
  'missing-course': 'Le mode d’action «\u00a0{course}\u00a0» est utilisé sans être décrit, et a été ajouté.',
  'unknown-course-of-graphic': 'Son mode d’action «\u00a0{course}\u00a0» n’est pas dans le fichier.',
  'unknown-zone':
    'Le fuseau horaire «\u00a0{zone}\u00a0» est inconnu, les heures sont donc affichées en UTC.',
  'unread-time': '«\u00a0{time}\u00a0» n’est pas une heure et est omis.',
  'loses-letter-codes':
    'Les codes en lettres deviennent les codes numériques des mêmes symboles\u00a0: {count:graphics} ({names:graphic}).',
  'loses-nearest-numbers':
    'Ces codes n’ont pas de code numérique exact et deviennent le plus proche\u00a0: {count:graphics} ({names:graphic}).',
  'loses-no-numbers':
    'Ces codes n’ont pas de code numérique et deviennent un cadre vide\u00a0: {count:graphics} ({names:graphic}).',
  'loses-mixed-sides':
    'Les unités d’un autre camp que leur formation en sont retirées\u00a0: {count:graphics} ({names:graphic}).',
  'loses-member-layers':
    'Les unités passent sur la couche de leur formation\u00a0: {count:graphics} ({names:graphic}).',
  'loses-timed-fields':
    'Les changements ultérieurs des propriétés et des cercles de portée sont omis\u00a0: {count:graphics} ({names:graphic}).',
  'loses-travel':
    'Les points qui ne sont pas des unités passent d’un coup à leur position suivante\u00a0: {count:graphics} ({names:graphic}).',
  'loses-step-layers': 'Les phases n’affichent et ne masquent plus de couches\u00a0: {count:count}.',
  'course-as-plan':
    'Ce format ne connaît pas les modes d’action, «\u00a0{names}\u00a0» est donc écrit comme le plan.',
  'common-only':
    'Ce format ne connaît pas les modes d’action, seul ce qui leur est commun est donc écrit. Pour en écrire un, n’incluez que lui\u00a0: {names}.',
  'stand-in-h-hour':
    'Ce format exige des dates, les autres programmes voient donc l’heure H comme {time}. Donnez-lui une date pour en choisir une autre.',
  'h-hour-assumed':
    'L’un des deux a des dates et l’autre compte depuis l’heure H, qui est donc maintenant {time}. Modifiez-la si c’est inexact.',
  'other-h-hour':
    'L’heure H du fichier est {theirs}, et celle d’ici {ours}. Ce qui est ajouté garde ses dates.',
  'zone-assumed':
    'Colonne «\u00a0{column}\u00a0»\u00a0: les heures telles que «\u00a0{text}\u00a0» n’indiquent aucun fuseau et sont prises dans le fuseau {zone}.',
  'times-without-day':
    'Colonne «\u00a0{column}\u00a0»\u00a0: les heures telles que «\u00a0{text}\u00a0» n’ont pas de date et comptent donc depuis une heure H à minuit.',
  'namesakes-assumed': [
    '{?areApart}Les lignes de même nom, comme «\u00a0{text}\u00a0», dont la formation ou la couche diffère sont prises pour des unités distinctes.',
    'Les lignes de même nom, comme «\u00a0{text}\u00a0», dont la formation ou la couche diffère sont prises pour une seule unité qui en change.',
  ],
  'told-apart':
    '«\u00a0{text}\u00a0» est en deux lieux à la fois. Ses lignes diffèrent dans «\u00a0{column}\u00a0» et sont donc prises pour des unités distinctes.',
  'day-from-above':
    'Une heure sans date, telle que «\u00a0{text}\u00a0», prend le jour de la ligne précédente. Lignes\u00a0: {rows}.',
  'rough-time':
    'Une heure approximative, telle que «\u00a0{text}\u00a0», est tenue pour exacte. Lignes\u00a0: {rows}.',
  'point-in-time':
    'Une heure telle que «\u00a0{text}\u00a0» est lue en heures et minutes. Lignes\u00a0: {rows}.',
  'midnight-ends-day': '«\u00a0{text}\u00a0» est pris pour la fin du jour. Lignes\u00a0: {rows}.',
  'repeated-row': 'La ligne {other} dit la même chose, qui n’est donc lue qu’une fois.',
  'overruled-row':
    'La ligne {other} a le même nom et la même heure, et la remplace. S’il s’agit de deux unités, donnez-leur des identifiants, ou remplissez une colonne qui les distingue, telle que Camp.',
  'bad-row-time': 'La ligne est conservée à part et toujours affichée.',
  'unclear-later-parent':
    'Sa nouvelle unité supérieure «\u00a0{parent}\u00a0» n’est pas une seule unité ayant sa propre ligne\u00a0; elle passe donc au premier niveau.',
  'no-tracks': 'Aucune trajectoire n’est créée. Il faut pour cela un seul tableau avec une colonne d’heures.',
};
