// Sets apart what stands around a unit's title: a count, a relationship, a strength, a code and remarks.
import type { Relationship } from '../../model/hierarchy.js';
import { parseSidc } from '../../symbols/parse-sidc.js';
import type { Traits } from '../../vocabulary/traits.js';
import { relationshipNamed } from './relationship-words.js';

export interface LineParts {
  /** With its words in brackets that describe the unit, as in “1 Inf Bn (Mech)”. */
  readonly title: string;
  readonly count?: number;
  readonly relationship?: Relationship;
  readonly strength?: Traits['strength'];
  readonly sidc?: string;
  /** The designation, where the title does not give it: `[label “2 PARA”]`. It is empty for `[no label]`. */
  readonly label?: string;
  /** The formation in “attached from 3 Bn”. */
  readonly lender?: string;
  readonly notes: readonly string[];
}

export const QUOTED = /“([^”]*)”|„([^“”]*)[“”]|"([^"]*)"|«([^»]*)»|(?<!\S)['‘]([^'’]+)['’](?![^\s,])/g;
const BRACKETS = /\(((?:[^()]|\([^()]*\))*)\)|\[([^[\]]*)\]/g;
const RANK =
  '(?:Lt|Lieut|Lieutenant|Col|Colonel|Maj|Major|Capt|Captain|Gen|General|Général|Brigadier|Marshal|Maréchal|Sgt|Cdr|LTC|COL|MAJ|CPT|Oberst|Oberstlt|Oberstleutnant|Hauptmann|Hptm|Capitaine|Commandant|commanded by|under)\\b';
/** A remark follows a further cell, a colon, a dash between spaces, or a comma and a rank. So does a garrison after “in”. */
const REMARK = new RegExp(`\\t|[:;]| [-–—]+ |—| (?=in \\p{Lu}\\p{Ll})|, (?=${RANK}(?! [Ss]upport))`, 'u');
const COUNT_BEFORE = /^(\d+)(?:x | ?× ?| x )/;
const COUNT_AFTER = /(?:^| )(?:[x×] ?(\d+)|(\d+) ?[x×])$/;
/** A number of weapons or vehicles at the end of a title: “6 x 120mm”, “T-72 x 10”, or any model after a comma. */
const INVENTORY = /,? (\d+ ?[x×] \S.*|\S*\d\S* [x×] ?\d+)$|, ([^,]+ [x×] ?\d+)$/;
/** Without brackets, a relationship counts only at either end of a title. */
const BARE_RELATIONSHIP =
  /^(?:att|atch|attached|OPCO[MN]|TACO[MN]|ADCON|DS|GS)\b\.?:? |,? (?:att|atch|attached|OPCO[MN]|TACO[MN]|ADCON|(?:in )?(?:DS|GS)|in support)\.?$/i;
const LENT = /^(.+?) (?:from|von|du) (\S+(?: \S+){0,3})$/;
/** “Attached from 12 May” names no formation. */
const TIME =
  /\d{4}|\d[:.h]\d|\b(?:[DH] ?[-+−]|jan|feb|fév|m[aä]r(?!in)|a[pv]r|ma[iy]|ju[inl]|aug|août|sep|o[ck]t|nov|d[eé][cz]|until|bis|to\b|dawn|dusk|now|\w*day)/i;
/** Quoted names are held apart under this character while the rest is searched. */
const HELD = '\ue000';

/** The text without its quotation marks, if all of it is within one pair. */
export const unquoted = (text: string): string =>
  text.match(QUOTED)?.[0] === text ? text.slice(1, -1).trim() : text;

function strengthOf(text: string): Traits['strength'] {
  if (/^[-–—−]$/.test(text)) return '(-)';
  return text === '+' ? '(+)' : /^(±|\+\/?-)$/.test(text) ? '(±)' : undefined;
}

function codeOf(text: string): string | undefined {
  const parsed = /^([A-Z][A-Z\d*-]{14}|\d{20}|\d{30})$/.test(text) && parseSidc(text);
  return parsed && parsed.ok ? parsed.sidc : undefined;
}

export interface TitleTests {
  /** Whether some words in brackets belong to the title before them. */
  readonly describes: (title: string, words: string) => boolean;
  readonly namesEchelon: (title: string) => boolean;
}

export function linePartsOf(line: string, { describes, namesEchelon }: TitleTests): LineParts {
  const quoted: string[] = [];
  const restored = (text: string): string =>
    text.replace(new RegExp(`${HELD}(\\d+)${HELD}`, 'g'), (_, at: string) => quoted[Number(at)] ?? '');
  const tidy = (text: string): string =>
    text
      .replace(/\s+/g, ' ')
      .replace(/ ,/g, ',')
      .replace(/^[ ,]+|[ ,*]+$/g, '');
  const found: { -readonly [Part in keyof LineParts]?: LineParts[Part] } = {};
  const notes: string[] = [];

  const takeMark = (text: string, mayCount = true): boolean => {
    const [, before, after] = new RegExp(`^${COUNT_AFTER.source}`).exec(text) ?? [];
    const count = (mayCount && Number(before ?? after)) || undefined;
    const marks = {
      strength: strengthOf(text),
      relationship: relationshipNamed(text),
      sidc: codeOf(text),
      count,
    };
    const [name, value] = Object.entries(marks).find(([, given]) => given) ?? [];
    if (!name || name in found) return false;
    Object.assign(found, { [name]: value });
    return true;
  };
  const takeNote = (text: string): void => {
    if (takeMark(text)) return;
    const [, relationship = '', lender = ''] = LENT.exec(text) ?? [];
    if (
      relationshipNamed(relationship) &&
      !TIME.test(lender) &&
      !/[,;]/.test(lender) &&
      takeMark(relationship)
    )
      return void (found.lender = unquoted(restored(lender)));
    // Among other words, as in “18 x 2S1”, a number counts those and not the unit.
    const parts = text.split(/[,;] /);
    const rest = parts.length > 1 ? parts.filter((part) => !takeMark(part, false)).join(', ') : text;
    // “Att from 12 May” is both. “OPCON to 2 Bn” says nothing of this parent, and nor does “R 2”.
    takeMark(/^(?!R \d)(.*?) (?:(?:from|von|du|de|until|on|since) |\d)/.exec(rest)?.[1] ?? '', false);
    if (rest) notes.push(restored(rest));
  };

  const held = line
    .replaceAll(HELD, '')
    .replace(QUOTED, (name) => `${HELD}${quoted.push(name) - 1}${HELD}`)
    .replace(/[^\S\t]/g, ' ');
  const remarkAt = held.replace(BRACKETS, (whole) => '_'.repeat(whole.length)).search(REMARK);
  const main = remarkAt > 0 ? held.slice(0, remarkAt) : held;
  const bare = tidy(main.replace(BRACKETS, ' ').replace(new RegExp(`${HELD}\\d+${HELD}`, 'g'), ' '));
  let title = tidy(
    main.replace(BRACKETS, (whole, round?: string, square?: string) => {
      const text = (round ?? square ?? '').trim();
      if (takeMark(text)) return ' ';
      const label = square && new RegExp(`^(?:label (${HELD}\\d+${HELD})|no label)$`).exec(text);
      if (label) {
        found.label = unquoted(restored(label[1] ?? ''));
        return ' ';
      }
      if (round && !text.includes(HELD) && describes(bare, text)) return ` ${whole} `;
      // A number in square brackets is one of Wikipedia's footnotes.
      if (!square || !/^\d{1,3}$/.test(text)) takeNote(text);
      return ' ';
    }),
  );
  for (const remark of held.slice(main.length).replace(REMARK, '').split('\t'))
    takeNote(tidy(remark.replace(BRACKETS, (whole) => (takeMark(whole.slice(1, -1)) ? '' : whole))));

  const inventory = INVENTORY.exec(title);
  if (inventory && namesEchelon(title.slice(0, inventory.index))) {
    notes.unshift(restored(inventory[1] ?? inventory[2]!));
    title = title.slice(0, inventory.index);
  }
  const counted = COUNT_BEFORE.exec(title) ?? COUNT_AFTER.exec(title);
  if (counted && counted[0] !== title && takeMark(`x${counted[1] ?? counted[2]}`))
    title = title.replace(counted[0], '');
  title = title.replace(BARE_RELATIONSHIP, (words) => (takeMark(words) ? '' : words));
  return { ...found, title: restored(tidy(title)), notes };
}
