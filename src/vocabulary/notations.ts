// Ways of writing that depend on capitals or punctuation, which the lexicon does not see.
import { LONGEST_PHRASE } from './spelling.js';

/** The standard names an echelon by all its synonyms, of which the first is enough. */
const ECHELON_SYNONYMS =
  /\/(?:(?<=team\/)crew|(?<=platoon\/)detachment|(?<=company\/)battery(?:\/troop)?|(?<=battalion\/)squadron|(?<=regiment\/)group|(?<=corps\/)mef|(?<=group\/)front|(?<=region\/)theat(?:er|re))/gi;

/** The US Army's letters for its branches are other words too, so they count only in capitals and after a number. */
const BRANCH_LETTERS = /(?<=\d(?:st|nd|rd|th|d|ST|ND|RD|TH)? )(?:IN|AR|EN|SC|AV)\b/;
const BRANCHES: Record<string, string> = {
  IN: 'infantry',
  AR: 'armor',
  EN: 'engineer',
  SC: 'signal',
  AV: 'aviation',
};

/** German writes a company of a battalion as “2./PzBtl 104”, and a battalion of a regiment as “II./PzRgt 5”. */
const [COMPANY_OF, BATTALION_OF] = [/^(\d+)\. ?\/(?= ?\p{L})/u, /^([IVX]+)\. ?\/(?= ?\p{L})/u];

export const inPlainWords = (text: string): string =>
  text
    .slice(0, LONGEST_PHRASE)
    .replace(ECHELON_SYNONYMS, '')
    .replace(BRANCH_LETTERS, (letters) => BRANCHES[letters]!)
    .replace(COMPANY_OF, '$1 Kompanie ')
    .replace(BATTALION_OF, '$1 Bataillon ');
