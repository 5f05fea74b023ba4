import { UNNAMED } from '../../problems/unnamed-file.js';
import type { ImportSource } from '../import-sources.js';
import { withoutExtension } from '../layer-finder.js';
import type { Reading } from '../read-for-editor.js';
import { plainKey } from './rows.js';

// What pasted text is called, having no name of its own.
export const PASTED_NAME = 'Pasted text';

/** Without what browsers, file managers and people add to the name of a copy or a later version. */
const stemOf = (name: string): string =>
  plainKey(withoutExtension(name.slice(0, 300)))
    .replace(/^copy of /, '')
    .replace(
      /([ _-]{0,3}(\(\d+\)|\b(copy|kopie|copie)|(?<![a-z])(v|(turn|day|zug|tag|tour|jour)[ _-]?)\d+))+$/,
      '',
    );

/** 2 if the file has the source's name, 1 if it has the name of a copy or another version, and otherwise 0. */
export function nameLikeness(
  { name, decisions }: Pick<Reading, 'name' | 'decisions'>,
  source: ImportSource,
): number {
  if (name === PASTED_NAME || name === UNNAMED || source.part !== decisions.part) return 0;
  return name === source.name ? 2 : stemOf(name) === stemOf(source.name) ? 1 : 0;
}
