/**
 * A unit's name, spelled so that it can be compared. Case, accents written apart, invisible characters, the kind of dash,
 * full stops and the space in “1 Bn” make no difference, but neither “1.2” nor “1 2” is “12”.
 */
export const nameKey = (name = ''): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\P{C}\s]/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?[\p{Pd}−] ?/gu, '-')
    .replace(/(?<=\d)([. ]) ?(?=\d)|[. ]/g, '$1');
