import { refuseField, type SidcRefusal } from './sidc-refusal.js';
import { idsOfGroup, isSectorModifier } from './valid-ids.js';

const AMPLIFIER = /^(00|1[1-8]|2[1-6]|3[1-7]|4[12]|5[12]|6[12]|7[12])$/;

/** Refuses the leftmost wrong field of a code of 20 or 30 digits. Undefined if the code is valid. */
export function checkNumberCode(sidc: string): SidcRefusal | undefined {
  const digit = (position: number): number => Number(sidc[position - 1]);
  if (!/^1[0-6]/.test(sidc)) return refuseField('version', sidc, [1, 2], 'is not a version. Use 10 to 16.');
  if (digit(3) > 2) {
    return refuseField(
      'context',
      sidc,
      [3],
      'is not a context. Use 0 (reality), 1 (exercise) or 2 (simulation).',
    );
  }
  if (digit(4) > 6) return refuseField('affiliation', sidc, [4], 'is not an affiliation. Use 0 to 6.');
  const set = sidc.slice(4, 6);
  const entities = set === '00' ? new Set<string>() : idsOfGroup(set);
  if (!entities) {
    return /4[5-7]/.test(set)
      ? refuseField('unsupported', sidc, [5, 6], 'is a weather symbol set, which is not supported.')
      : refuseField('symbol-set', sidc, [5, 6], 'is not a symbol set.');
  }
  if (digit(7) > 5) return refuseField('status', sidc, [7], 'is not a status. Use 0 to 5.');
  if (digit(8) > 7) return refuseField('headquarters', sidc, [8], 'is not a headquarters code. Use 0 to 7.');
  if (!AMPLIFIER.test(sidc.slice(8, 10))) {
    return refuseField('amplifier', sidc, [9, 10], 'is not an echelon or mobility code.');
  }
  return checkEntity(sidc, entities) ?? checkSector(sidc, 1) ?? checkSector(sidc, 2);
}

function checkEntity(sidc: string, entities: ReadonlySet<string>): SidcRefusal | undefined {
  const entity = sidc.slice(10, 16);
  const type = `${entity.slice(0, 4)}00`;
  // Subtypes 95 to 98 (headquarters element, and division, corps and theatre support) go with any unit type.
  const isSpecialSubtype = sidc.slice(4, 6) === '10' && /9[5-8]$/.test(entity) && entities.has(type);
  if (entity === '000000' || entities.has(entity) || isSpecialSubtype) return undefined;
  const parent = [type, `${entity.slice(0, 2)}0000`].find((id) => entities.has(id));
  const advice = parent ? ` The nearest is ${parent}.` : '';
  return refuseField('function', sidc, [11, 16], `is not an entity of this symbol set.${advice}`, {
    parent: parent ?? '000000',
  });
}

function checkSector(sidc: string, sector: 1 | 2): SidcRefusal | undefined {
  const first = 15 + 2 * sector;
  const prefix = sidc.charAt(19 + sector).replace('0', '');
  return isSectorModifier(sidc.slice(4, 6), sector, prefix + sidc.slice(first - 1, first + 1))
    ? undefined
    : refuseField(
        'modifier',
        sidc,
        [first, first + 1],
        `is not a sector ${sector} modifier of this symbol set.`,
        { sector },
      );
}
