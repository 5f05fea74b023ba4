import type { Geometry } from '../model/geometry.js';
import { affiliationOf, isNumberCode, withAffiliation } from '../symbols/affiliation.js';
import { amplifiersOf, withAmplifiers } from '../symbols/amplifiers.js';
import { functionIdOf } from '../symbols/function-id.js';
import { measureEntities, measureRules } from '../symbols/measures.generated.js';
import { parseSidc, withoutPrefix } from '../symbols/parse-sidc.js';
import { boundedCache } from '../symbols/bounded-cache.js';
import { formOf, type Form } from './forms.js';

/** A line or area of the standard that can be drawn. */
export interface MeasureKind {
  readonly entity: string;
  /** The number code that draws it. The user's own code is what is stored. */
  readonly code: string;
  readonly form: Form;
}

/** The entity of a boundary between units. */
export const BOUNDARY = '110100';

/**
 * APP-6D has separate entities for the planned and hostile variants of some kinds. These map them to the base
 * entity, because the rest of the code already gives the status and the side.
 */
const ENTITY_ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^14060[467]$/, '140603'],
  [/^15140[578]$/, '151404'],
  [/^(1101|1401|1404|1501|1503|1518|1701)0[1-4]$/, '$100'],
];

/** The renderer's versions to try for a code's own: 10 is APP-6D, 11 is 2525D and 15 is 2525E. */
function versionsFor(version: number): number[] {
  return version === 10 ? [10, 11, 15] : version < 13 ? [11, 10, 15] : [15, 11, 10];
}

function numberCodeOf(sidc: string): string | undefined {
  if (isNumberCode(sidc)) return sidc.slice(4, 6) === '25' ? sidc : undefined;
  const entity = measureEntities[functionIdOf(sidc)];
  if (!entity) return undefined;
  const status = 'AS'.includes(sidc.charAt(3)) ? 'planned' : 'present';
  const code = withAmplifiers(`1103250000${entity}`, { ...amplifiersOf(sidc), status });
  return withAffiliation(code, affiliationOf(sidc) ?? 'unknown');
}

function findKind(sidc: string): MeasureKind | undefined {
  const parsed = parseSidc(withoutPrefix(sidc), { defaultAffiliation: 'friend' });
  const code = parsed.ok ? numberCodeOf(parsed.sidc) : undefined;
  if (!code) return undefined;
  const entity = ENTITY_ALIASES.reduce(
    (id, [pattern, same]) => id.replace(pattern, same),
    code.slice(10, 16),
  );
  const [rule, ...versions] = measureRules[entity]?.split(' ') ?? [];
  const version = versionsFor(Number(code.slice(0, 2))).find((one) => versions.includes(String(one)));
  if (!rule || !version) return undefined;
  return {
    entity,
    code: (version + code.slice(2, 10) + entity + code.slice(16)).padEnd(30, '0'),
    form: formOf(entity, rule),
  };
}

/** The kind as APP-6 draws it. The renderer's edition D is the same in both standards, and 16 is its APP-6E. */
export function inApp6(kind: MeasureKind): MeasureKind {
  const differs = kind.code.startsWith('15') && measureRules[kind.entity]?.endsWith(' 16');
  return differs ? { ...kind, code: `16${kind.code.slice(2)}` } : kind;
}

const RECTANGULAR_TARGET = '240802';

/** Angles are stored in degrees. So is the standard's field AN, except that a rectangular target's is in mils. */
export const anUnitsPerDegree = (entity: string | undefined): number =>
  entity === RECTANGULAR_TARGET ? 6400 / 360 : 1;

const kinds = boundedCache<MeasureKind | null>(2000);

/**
 * The irregular area in the same family as a rectangle or circle. Of several, it is the last one listed before it.
 */
function irregularOf({ entity, code }: MeasureKind): MeasureKind | undefined {
  const family = Object.keys(measureRules)
    .filter((other) => other.startsWith(entity.slice(0, 4)))
    .flatMap((other) => measureKindOf(code.slice(0, 10) + other + code.slice(16)) ?? [])
    .filter(({ form }) => form.type === 'area');
  return family.findLast((other) => other.entity < entity) ?? family[0];
}

/**
 * The kind of a code. Undefined for a point symbol, an invalid code, or a line or area that has no drawing. Other
 * programs write rectangles and circles as polygons; given such a geometry, this is the irregular kind that has the
 * same labels.
 */
export function measureKindOf(sidc: string | undefined, geometry?: Geometry | null): MeasureKind | undefined {
  const kind = sidc === undefined ? undefined : (kinds(sidc, () => findKind(sidc) ?? null) ?? undefined);
  const isOutlined =
    kind && geometry?.type.endsWith('Polygon') && ['strip', 'circle', 'box'].includes(kind.form.type);
  return isOutlined ? (irregularOf(kind) ?? kind) : kind;
}
