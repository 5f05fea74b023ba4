// Free text is handed over as it is, so whatever in it names a graphic that is left out has to be pointed out.
import type { Graphic } from '../model/graphic.js';
import { groupBy } from '../model/group-by.js';
import { statesIn } from '../model/time/state.js';
import { allSteps, coursesOf } from '../model/time/steps.js';
import { fullNameOf, isBareName, unitName } from '../model/unit-name.js';
import { plainText } from '../time-text/words.js';
import type { Handover } from './handover.js';

export interface Mention {
  readonly text: string;
  readonly isNote: boolean;
  /** The name of the unit, step or course that has the text. */
  readonly owner: string | undefined;
  /** The name in it of something that is left out. */
  readonly name: string;
}

/** Ideographs are written without spaces, so each counts as a word. */
const wordsOf = (text: string): string[] =>
  plainText(text).match(/\p{Ideographic}|(?:(?!\p{Ideographic})[\p{L}\p{N}])+/gu) ?? [];

const keyOf = (name: string): string => wordsOf(name).join(' ');

/** Every name that these graphics have at any time. “A” or “12” would be found in texts that mean something else. */
function namesOf(graphics: Iterable<Graphic>): Set<string> {
  const names = [...graphics].flatMap((graphic) => [
    unitName(graphic),
    ...[graphic, ...statesIn(graphic)].flatMap(({ labels, properties }) => [
      labels?.uniqueDesignation,
      fullNameOf({ properties }),
    ]),
  ]);
  return new Set(
    names.filter(
      (name): name is string => typeof name === 'string' && (name.length > 2 || !isBareName(name)),
    ),
  );
}

/** Steps and states are not validated when a file is opened, so a text may be anything. */
function textsIn({ graphics, settings }: Handover['overlay']): Omit<Mention, 'name'>[] {
  const textsOf = (owner: string | undefined, plain: unknown, notes: unknown) =>
    [plain, notes].flatMap((text, at) => (typeof text === 'string' ? { owner, text, isNote: at > 0 } : []));
  return [
    ...graphics.flatMap((graphic) =>
      statesIn(graphic).flatMap(({ task, notes }) => textsOf(unitName(graphic), task, notes)),
    ),
    ...[...allSteps(settings), ...coursesOf(settings)].flatMap(({ name, notes }) =>
      textsOf(name, name, notes),
    ),
  ];
}

/** The tasks, notes and names of steps and courses in a part that hold a name which only the rest of `all` has. */
export function mentionsOfLeftOut(part: Handover['overlay'], all: Iterable<Graphic>): Mention[] {
  const texts = textsIn(part);
  if (texts.length === 0) return [];
  const kept = new Set(Array.from(namesOf(part.graphics), keyOf));
  const gone = Array.from(namesOf(all), (name) => ({ name, words: wordsOf(name) })).filter(
    ({ words }) => !kept.has(words.join(' ')),
  );
  const byFirstWord = groupBy(gone, ({ words }) => words[0]);
  return texts.flatMap((one) => {
    const said = wordsOf(one.text);
    const [found] = said.flatMap(
      (first, start) =>
        byFirstWord.get(first)?.find(({ words }) => words.every((word, at) => word === said[start + at])) ??
        [],
    );
    return found ? { ...one, name: found.name } : [];
  });
}
