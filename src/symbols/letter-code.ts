import { refuseField, type SidcRefusal } from './sidc-refusal.js';
import { idsOfGroup } from './valid-ids.js';

/** Refuses the leftmost wrong field of a normalised 15-letter code. Undefined if the code is valid. */
export function checkLetterCode(sidc: string): SidcRefusal | undefined {
  const scheme = sidc.charAt(0);
  if (scheme === 'W')
    return refuseField('unsupported', sidc, [1], 'is the weather scheme, which is not supported.');
  if (!'SGIOE'.includes(scheme)) {
    return refuseField('scheme', sidc, [1], 'is not a coding scheme. Use S, G, I, O or E.');
  }
  if (!'PUAFNSHGWMDLJKO'.includes(sidc.charAt(1))) {
    return refuseField('affiliation', sidc, [2], 'is not an affiliation. The usual ones are F, H, N and U.');
  }
  const ids = idsOfGroup(scheme + sidc.charAt(2)) ?? (/^S.[ZX]/.test(sidc) ? new Set(['']) : undefined);
  if (!ids) return refuseField('dimension', sidc, [3], `is not a dimension of scheme ${scheme}.`);
  if (!(scheme === 'G' ? 'PASK' : 'PACDXF').includes(sidc.charAt(3))) {
    return refuseField('status', sidc, [4], 'is not a status. Use P for present or A for planned.');
  }
  return checkFunction(sidc, ids) ?? checkModifier(sidc) ?? checkCountryAndOrderOfBattle(sidc);
}

function checkFunction(sidc: string, ids: ReadonlySet<string>): SidcRefusal | undefined {
  let id = sidc.slice(4, 10).replace(/-+$/, '');
  if (ids.has(id)) return undefined;
  while (id && !ids.has(id)) id = id.slice(0, -1);
  const parent = id.padEnd(6, '-');
  const advice = id ? ` The nearest is ${parent}.` : '';
  return refuseField('function', sidc, [5, 10], `is not a function in this dimension.${advice}`, { parent });
}

function checkModifier(sidc: string): SidcRefusal | undefined {
  const modifier = sidc.slice(10, 12);
  if (/^([-A-G][-A-N]|H[-B])$/.test(modifier)) return undefined;
  if (!/^(M[O-Y]|N[SL])$/.test(modifier)) {
    return refuseField('modifier', sidc, [11, 12], 'is not a headquarters, echelon or mobility code.');
  }
  return /^S.(G.U|F)/.test(sidc)
    ? refuseField(
        'modifier',
        sidc,
        [11, 12],
        'is a mobility code, which belongs to equipment and not to units.',
        { isMobility: 1 },
      )
    : undefined;
}

function checkCountryAndOrderOfBattle(sidc: string): SidcRefusal | undefined {
  if (!/^([A-Z]{2}|--)$/.test(sidc.slice(12, 14))) {
    return refuseField('country', sidc, [13, 14], 'is not a country. Use two letters or two dashes.');
  }
  return 'AECGNSX-'.includes(sidc.charAt(14))
    ? undefined
    : refuseField(
        'order-of-battle',
        sidc,
        [15],
        'is not an order of battle. Use A, E, C, G, N, S, X or a dash.',
      );
}
