import type { EditorState } from '../../../editor/state.js';
import { groupBy } from '../../../model/group-by.js';
import { selectableIn } from '../../../shown/editability.js';
import type { Inference, Unlinked } from './certain-links.js';
import { pathOf, startsWith, type NamedUnit } from './named-unit.js';

const MOST_QUESTIONS = 200;
const MOST_CHOICES = 40;

/** Asks which unit some others are under. */
export interface Question {
  /** Missing for units that name no higher formation. */
  readonly unlinked?: Unlinked;
  readonly units: readonly NamedUnit[];
  readonly choices: readonly NamedUnit[];
  /** The likeliest of the choices, if one stands out. */
  readonly suggestion?: NamedUnit;
}

const levelOf = ({ level }: NamedUnit): number => level ?? -1;
const topLevelOf = (units: readonly NamedUnit[]): number =>
  units.reduce((top, one) => Math.max(top, levelOf(one)), -1);
const only = <Item>(items: readonly Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/** The one unit of the lowest echelon, if there is just one. */
function lowestOf(units: readonly NamedUnit[]): NamedUnit | undefined {
  const lowest = units.reduce((level, { level: other = Infinity }) => Math.min(level, other), Infinity);
  return only(units.filter(({ level }) => level === lowest));
}

/** Some files give a battalion no designation, and write its number as the higher formation of it and of its members. */
function namelessHeadOf({ doubt, units }: Unlinked): NamedUnit | undefined {
  const top = topLevelOf(units);
  const head =
    doubt === 'missing' && units.length > 1 ? only(units.filter(({ level }) => level === top)) : undefined;
  return head?.designation.length === 0 ? head : undefined;
}

/** The unit that a name nearly is: “1-7 Cav” for “1-7” or the reverse, or “1-7” for “A/1-7” where there is no “A”. */
function nearlyNamed({ label, path }: Unlinked, superiors: readonly NamedUnit[]): NamedUnit | undefined {
  const firstWord = (text = ''): string | undefined => pathOf(text.trim().split(/\s+/)[0])[0];
  const [wanted, word] = [path[0], firstWord(label)];
  const isNear = ({ unit, designation: [name] }: NamedUnit): boolean =>
    name !== undefined &&
    (name === wanted || name === word || firstWord(unit.labels?.uniqueDesignation) === wanted);
  const isNext = ({ designation, path: own }: NamedUnit): boolean =>
    designation.length > 0 && path.length > 1 && startsWith(own, path.slice(1));
  const near = superiors.filter((one) => isNear(one) && (path.length === 1 || one.path.length === 1));
  return only(near) ?? only(superiors.filter(isNext));
}

/** What to ask about the units that inference leaves at the top, but for those that are `settled` otherwise. */
export function questionsAbout(
  state: EditorState,
  { units, parents, unlinked }: Inference,
  settled: ReadonlyMap<string, string> = new Map(),
): Question[] {
  const bySide = groupBy(
    units.toSorted((a, b) => levelOf(a) - levelOf(b)),
    ({ side }) => side,
  );
  const superiorsOf = (members: readonly NamedUnit[]): NamedUnit[] => {
    const top = topLevelOf(members);
    return bySide.get(members[0]!.side)!.filter((one) => levelOf(one) > top);
  };
  const questions: Question[] = [];
  const ask = ({ choices, suggestion, ...question }: Question): void => {
    const first = [suggestion ?? [], choices.slice(0, MOST_CHOICES)].flat();
    questions.push({ ...question, choices: [...new Set(first)], suggestion });
  };

  const asked = new Set(unlinked.flatMap((group) => group.units));
  for (const group of unlinked.slice(0, MOST_QUESTIONS)) {
    const head = namelessHeadOf(group);
    if (head) asked.delete(head);
    const members = group.units.filter((one) => one !== head && !settled.has(one.unit.id));
    if (members.length === 0) continue;
    const superiors = superiorsOf(members);
    const { doubt, candidates } = group;
    if (doubt === 'locked') ask({ unlinked: group, units: members, choices: [] });
    else if (doubt === 'ambiguous')
      ask({ unlinked: group, units: members, choices: candidates, suggestion: lowestOf(candidates) });
    else {
      const suggestion = doubt === 'missing' ? (head ?? nearlyNamed(group, superiors)) : undefined;
      ask({ unlinked: group, units: members, choices: [...candidates, ...superiors], suggestion });
    }
  }

  const canEdit = selectableIn(state);
  const unlabelled = groupBy(units, (one) => {
    const { unit, side, level } = one;
    const isAtTop =
      !state.present.hierarchy.parentOf(unit.id) && !parents.has(unit.id) && !settled.has(unit.id);
    return isAtTop && level !== undefined && !asked.has(one) && canEdit(unit)
      ? `${side} ${level}`
      : undefined;
  });
  for (const peers of [...unlabelled.values()].sort(([a], [b]) => levelOf(b!) - levelOf(a!))) {
    const choices = superiorsOf(peers);
    const suggestion = lowestOf(choices);
    if (suggestion) ask({ units: peers, choices, suggestion });
    else if (choices.length > 0)
      for (const one of peers.slice(0, MOST_QUESTIONS)) ask({ units: [one], choices });
  }
  return questions.slice(0, MOST_QUESTIONS);
}
