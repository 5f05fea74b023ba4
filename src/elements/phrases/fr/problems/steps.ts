import type { Sentences } from '../../sentences.js';

export const stepProblems: Sentences = {
  'unknown-step': 'Aucune phase n’a l’identifiant « {id} ».',
  'unknown-state': 'L’objet n’a aucun état d’identifiant « {id} ».',
  'no-h-hour':
    'Pour utiliser à la fois des dates et des heures comme H+2, donnez d’abord une date à l’heure H.',
  'h-hour-needed':
    'Ce calque contient à la fois des dates et des heures comptées depuis l’heure H : celle-ci doit garder une date.',
  'clock-times-changed': 'Dans ce fuseau horaire, les heures se lisent autrement : {before} devient {after}.',
  'clock-time-unclear':
    'Il y a eu un changement d’heure vers {text} : cette heure ne peut pas être gardée. Déplacez d’abord ce qui se passe alors.',
  'zone-not-alone': 'Pour garder les heures, ne changez que le fuseau horaire.',
  'before-start': 'Rien ne peut se passer avant la situation initiale. Avancez d’abord son heure.',
  'passes-step':
    'Cela atteindrait ou dépasserait « {name} » et changerait l’ordre des événements. Déplacez d’abord « {name} ».',
  'passes-state':
    'Cela atteindrait ou dépasserait un état enregistré pour « {name} ». Changez d’abord l’heure de cet état.',
  'no-view-to-keep': 'Aucune carte n’est affichée : il n’y a pas de vue à garder.',
  'state-time-taken': 'Cet objet a déjà un état à cette heure, qui change la même chose.',
  'changed-from-now-on': 'Le symbole change à partir de cette heure.',
  'deleted-from-now-on': 'Supprimé à partir de cette heure. Les heures antérieures restent inchangées.',
  'deleted-in-course': 'Supprimé à partir de cette heure, et seulement dans ce mode d’action.',
  'changed-for-all-time': 'Cette modification vaut aussi pour les heures antérieures.',
  'presence-out-of-order': 'Cela changerait l’ordre dans lequel cet objet apparaît et disparaît.',
  'departs-too-late': 'Le départ doit précéder l’arrivée.',
  'departs-too-early': 'Le départ ne peut pas précéder l’arrivée à la position précédente.',
  'unknown-time-zone':
    '« {text} » n’est pas un fuseau horaire. Indiquez un nom comme Europe/Paris, un décalage comme +02:00 ou une lettre comme Z.',
  'invalid-time':
    '[« {text} » n’est ni une date ni une heure. ]Saisissez par exemple 05:30, H+2, J-1, 18 juin 1815 11:30 ou 021400ZAPR82.',
  'day-or-month': '« {text} » ne dit pas quel est le jour et quel est le mois. Écrivez le mois en lettres.',
  'year-or-time':
    '« {text} » peut finir par une année ou par une heure. Indiquez les deux, comme dans 18 juin 1815 11:30.',
  'bare-year-or-time':
    '«\u00a0{text}\u00a0» peut être une année ou une heure. Indiquez une date complète, comme dans 18 juin 1815 05:30.',
  'incomplete-date': 'Il faut à « {text} » un jour, un mois et une année à quatre chiffres.',
  'no-such-day': 'Le calendrier n’a pas de jour tel que « {text} ».',
  'wrong-weekday': 'Dans « {text} », la date ne tombe pas ce jour de la semaine.',
  'skipped-time': 'Dans le fuseau {zone}, les horloges ont été avancées : « {text} » n’existe pas.',
  'repeated-time':
    'Dans le fuseau {zone}, les horloges ont été reculées : « {text} » a eu lieu deux fois. Ajoutez {first} pour la première, ou {second} pour la seconde.',
};
