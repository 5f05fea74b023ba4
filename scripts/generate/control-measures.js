import { C2DLookup, DrawRules, MSLookup, SymbolUtilities } from '@armyc2.c5isr.renderer/mil-sym-ts-web';

/**
 * The renderer's version for each edition. 2525D comes first, because its draw rules are the most particular.
 * It lists APP-6E too, but draws what only that edition has as bare lines.
 */
const VERSIONS = { '2525D': 11, 'APP-6D': 10, '2525E': 15 };
const APP_6E = 16;
const ruleNames = new Map(Object.entries(DrawRules).map(([name, rule]) => [rule, name]));

/** The lines and areas that the renderer draws in an edition. */
export function measuresOf(edition) {
  const version = VERSIONS[edition];
  const lookup = MSLookup.getInstance();
  return [...new Set(lookup.getIDList(version))].flatMap((id) => {
    if (!id.startsWith('25') || !SymbolUtilities.isMultiPoint(`${version}03250000${id.slice(2)}0000`))
      return [];
    const info = lookup.getMSLInfo(id, version);
    const rule = ruleNames.get(info.getDrawRule());
    const path = info.getPath().split(' / ').filter(Boolean).slice(1);
    return rule === 'DONOTDRAW' ? [] : [{ id, rule, names: [...path, info.getName()] }];
  });
}

/** For each entity, its draw rule and the versions that have it. */
const rules = {};
for (const [edition, version] of Object.entries(VERSIONS)) {
  for (const { id, rule } of measuresOf(edition))
    rules[id.slice(2)] = `${rules[id.slice(2)] ?? rule} ${version}`;
}
for (const entity of Object.keys(rules))
  if (rules[entity].endsWith(' 15') && MSLookup.getInstance().getMSLInfo(`25${entity}`, APP_6E))
    rules[entity] += ` ${APP_6E}`;

/** Every entity that the renderer lists for 2525E and APP-6E, except the weather. */
export function entitiesOfEditionE() {
  const lookup = MSLookup.getInstance();
  return [VERSIONS['2525E'], APP_6E].flatMap((version) =>
    [...new Set(lookup.getIDList(version))]
      .filter((id) => /^(?!4[5-7])\d{8}$/.test(id))
      .map((id) => {
        const info = lookup.getMSLInfo(id, version);
        const isHeading = ruleNames.get(info.getDrawRule()) === 'DONOTDRAW';
        return {
          id,
          names: [...info.getPath().split(' / ').filter(Boolean), info.getName()],
          isMultipoint:
            !isHeading && SymbolUtilities.isMultiPoint(`${version}03${id.slice(0, 2)}0000${id.slice(2)}0000`),
        };
      }),
  );
}

export const isMeasure = (numberId) => numberId.startsWith('25') && numberId.slice(2) in rules;

/** Digits 11 to 20 of the number code of a line or area's letter function id. */
export function measureEntityOf(id) {
  const code = id.startsWith('G') && C2DLookup.getInstance().getDCode(`GF${id[1]}P${id.slice(2)}----X`);
  return code && isMeasure(code.slice(4, 6) + code.slice(10, 16)) ? code.slice(10, 20) : undefined;
}

/** What the editor must know of each kind before the renderer, which weighs 1.3 MB, has loaded. */
export function measureModule(letterIds) {
  const entities = Object.fromEntries(letterIds.map((id) => [id, measureEntityOf(id)]));
  return [
    '// From the tables in mil-sym-ts-web (Apache-2.0).',
    `export const measureRules: Readonly<Record<string, string>> = ${JSON.stringify(rules)};`,
    `export const measureEntities: Readonly<Record<string, string>> = ${JSON.stringify(entities)};`,
  ].join('\n');
}
