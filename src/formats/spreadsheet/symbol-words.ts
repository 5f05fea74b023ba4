import type { Affiliation } from '../../symbols/affiliation.js';
import type { Echelon, Status } from '../../symbols/amplifiers.js';

function vocabulary<Value extends string>(words: Record<Value, string>): (text: string) => Value | undefined {
  const entries = Object.entries(words) as [Value, string][];
  const values = new Map(entries.flatMap(([value, list]) => list.split(' ').map((word) => [word, value])));
  const lookUp = (text: string): Value | undefined =>
    values.get(
      text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[\s._-]/g, ''),
    );
  // The standard names an echelon by all its synonyms, as in Company/Battery/Troop.
  return (text) => lookUp(text) ?? lookUp(text.split('/')[0] ?? '');
}

export const sideNamed = vocabulary<Affiliation | 'assumedFriend' | 'suspect' | 'pending'>({
  friend: 'friend friendly f fr own blue blufor bluefor allied ally freund ami',
  hostile: 'hostile h enemy eny en red opfor redfor foe feind ennemi',
  neutral: 'neutral n green neutre',
  unknown: 'unknown u unk yellow unbekannt inconnu',
  assumedFriend: 'assumedfriend assumedfriendly',
  suspect: 'suspect suspected',
  pending: 'pending',
});

export const echelonNamed = vocabulary<Echelon>({
  team: 'team crew fireteam tm ø',
  squad: 'squad sqd •',
  section: 'section sec sect ••',
  platoon: 'platoon detachment plt pl det zug •••',
  company: 'company battery troop coy co bty btry kompanie kp i',
  battalion: 'battalion squadron bn btn bataillon btl ii',
  regiment: 'regiment group regt rgt iii',
  brigade: 'brigade bde brig x',
  division: 'division div xx',
  corps: 'corps mef korps xxx',
  army: 'army armee xxxx',
  armyGroup: 'armygroup front xxxxx',
  region: 'region theater theatre xxxxxx',
  command: 'command',
});

export const statusNamed = vocabulary<Status>({
  present: 'present actual current',
  planned: 'planned anticipated',
  fullyCapable: 'fullycapable',
  damaged: 'damaged',
  destroyed: 'destroyed',
  full: 'full fulltocapacity',
});

export const staffNamed = vocabulary({
  headquarters: 'headquarters hq',
  taskForce: 'taskforce tf',
  dummy: 'dummy feint',
});
