// The words of dates in English, German and French. All three are read whatever the user's language is.

const list = (words: string): string[] => words.split(' ');

export const SHORT_MONTHS: Readonly<Record<string, readonly string[]>> = {
  en: list('Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'),
  fr: list('janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.'),
};

const MONTHS = [
  'january januar janner jaenner janvier',
  'february februar fevrier',
  'march marz maerz mrz mars',
  'april avril',
  'may mai',
  'june juni juin',
  'july juli juillet',
  'august aout',
  'september septembre',
  'october oktober octobre',
  'november novembre',
  'december dezember decembre',
].map(list);

const WEEKDAYS = [
  'monday montag lundi',
  'tuesday dienstag mardi',
  'wednesday mittwoch mercredi',
  'thursday donnerstag jeudi',
  'friday freitag vendredi',
  'saturday samstag sonnabend samedi',
  'sunday sonntag dimanche',
].map(list);

/** From 1. Undefined if the word begins none of the names, or those of two: “jui” may be June or July. */
function numberAmong(names: readonly (readonly string[])[], word: string): number | undefined {
  const found = names.flatMap((all, index) => (all.some((name) => name.startsWith(word)) ? index + 1 : []));
  return found.length === 1 ? found[0] : undefined;
}

export const monthNamed = (word: string): number | undefined =>
  word.length < 3 ? undefined : numberAmong(MONTHS, word);

const ROMAN_MONTHS = list('i ii iii iv v vi vii viii ix x xi xii');

export const romanMonth = (word: string): number | undefined => ROMAN_MONTHS.indexOf(word) + 1 || undefined;

/** After a clock, a C without a point is a zone's letter. */
const ROUGHLY =
  /(?:^c|(?<=^| )(?:c\.|~|(?:ca|approx|env)\.?|circa|about|around|gegen|etwa|vers|environ)) ?(?=\d|noon|mi[dnt])| ?\(?\?\)?$/g;

/** Plain text without the “c.” or the question mark of a time that is not exactly known. */
export const withoutRoughly = (plain: string): string => plain.replace(ROUGHLY, '');

/** Monday is 1. Two letters are German. */
export const weekdayNamed = (word: string): number | undefined =>
  word.length < 3 ? list('mo di mi do fr sa so').indexOf(word) + 1 || undefined : numberAmong(WEEKDAYS, word);

/** In lower case and without accents, with one kind of dash and single spaces. */
export const plainText = (typed: string): string =>
  typed
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
