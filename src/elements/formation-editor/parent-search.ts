import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, type Orbat } from '../../model/hierarchy.js';
import { normalizeText } from '../table/text-keys.js';

interface Candidate {
  readonly unit: Graphic;
  readonly name: string;
  /** Its name and those of its superiors, or else its higher-formation label. */
  readonly path: string;
}

export interface Found {
  readonly units: readonly Graphic[];
  /** How many more match. */
  readonly more: number;
}

const MOST_LISTED = 20;

/** A space before each word, so that a search for “ a” finds the words that begin with it. */
const wordsOf = (text: string): string =>
  ` ${normalizeText(text)
    .replace(/[\s/,]+/g, ' ')
    .trim()}`;

/** The units that the moved ones may be put under: all but themselves and their members. */
function candidatesFor(
  { graphics, hierarchy }: Orbat,
  moved: ReadonlySet<string>,
  nameOf: (unit: Graphic) => string,
): Candidate[] {
  const candidates: Candidate[] = [];
  const add = (unit: Graphic, above: string): void => {
    if (moved.has(unit.id)) return;
    // The designation counts too, so that “A 1-7” finds a company of the “1st Battalion, 7th Cavalry”.
    const [full, short] = [wordsOf(nameOf(unit)), wordsOf(unit.labels?.uniqueDesignation ?? '').trimEnd()];
    const name = `${full} `.includes(`${short} `) ? full : full + short;
    const path = name + above;
    candidates.push({ unit, name, path });
    for (const id of hierarchy.memberIdsOf(unit.id)) add(graphics.get(id)!, path);
  };
  for (const graphic of graphics) {
    if (!isInOrbat(graphic) || hierarchy.parentOf(graphic.id)) continue;
    const higher = graphic.labels?.higherFormation;
    add(graphic, higher ? wordsOf(higher) : '');
  }
  return candidates;
}

/**
 * Gives the function that finds a parent by name. Words after the name may be those of its superiors, as in “A 1-7” or
 * “A/1-7”, which tells units of one name apart. It holds until the overlay changes.
 */
export function parentSearch(...given: Parameters<typeof candidatesFor>): (text: string) => Found {
  const candidates = candidatesFor(...given);
  return (text) => {
    const typed = wordsOf(text);
    const words = typed.split(/(?= )/);
    const bare = words.map((word) => word.trim());
    // From the best match to the least good. Only as many are kept as can be listed.
    const ranks: Graphic[][] = [[], [], [], [], []];
    let count = 0;
    for (const { unit, name, path } of candidates) {
      if (!name.includes(bare[0]!) || !bare.every((word) => path.includes(word))) continue;
      count += 1;
      const tests = [
        name === typed,
        `${path} `.startsWith(`${typed} `),
        words.every((word) => `${path} `.includes(`${word} `)),
        name.includes(words[0]!) && words.every((word) => path.includes(word)),
        true,
      ];
      const rank = ranks[tests.indexOf(true)]!;
      if (rank.length < MOST_LISTED) rank.push(unit);
    }
    const units = ranks.flat().slice(0, MOST_LISTED);
    return { units, more: count - units.length };
  };
}
