import type { EditorState } from '../../editor/state.js';
import { linkRefusal } from '../../model/broken-links.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, superiorsOf } from '../../model/hierarchy.js';
import { nameKey } from '../../model/name-key.js';
import { shortName, unitName } from '../../model/unit-name.js';
import { ProblemError } from '../../problems/problem.js';
import type { Phrases } from '../phrases/phrases.js';
import { relationshipChoices, relationshipName, relationshipOf } from '../shared/relationship-name.js';
import type { Column } from './columns.js';
import { normalizeText } from './text-keys.js';

const plain = (text = ''): string => nameKey(normalizeText(text));

/** The one unit that has this name, which may go on with those of its superiors, as “A/1-7” does. */
export function unitNamed(state: EditorState, typed: string): Graphic {
  const isNamed = (unit: Graphic | undefined, text: string): boolean => {
    if (!unit) return false;
    const names = new Set([unitName(unit), shortName(unit)].map(plain).filter(Boolean));
    return [...names].some(
      (name) =>
        text === name ||
        (text.startsWith(`${name}/`) &&
          isNamed(state.present.hierarchy.parentOf(unit.id), text.slice(name.length + 1))),
    );
  };
  const [name, wanted] = [typed.trim(), plain(typed)];
  const [unit, ...others] = [...state.present.graphics].filter(
    (graphic) => isInOrbat(graphic) && isNamed(graphic, wanted),
  );
  if (!unit) throw new ProblemError('no-unit-named', `No unit is named “${name}”.`, { name });
  if (others.length === 0) return unit;
  const count = others.length + 1;
  const message = `${count} units are named “${name}”. Add its superior after a slash, or choose it in the panel.`;
  throw new ProblemError('several-units-named', message, { name, count });
}

/** `nameOf` says what a parent without a name is called. */
export function linkColumns(
  state: EditorState,
  phrases: Phrases,
  nameOf: (unit: Graphic) => string,
): Column[] {
  const parentName = ({ id }: Graphic): string => {
    const parent = state.present.hierarchy.parentOf(id);
    return parent ? (unitName(parent) ?? nameOf(parent)) : '';
  };
  return [
    {
      id: 'parent',
      name: phrases.formation.parent,
      text: parentName,
      edit: (graphic) => (isInOrbat(graphic) ? { value: parentName(graphic) } : undefined),
      write({ request }, ids, text) {
        const parent = text.trim() === '' ? undefined : unitNamed(state, text);
        const moved =
          parent && [parent, ...superiorsOf(state.present, parent.id)].find(({ id }) => ids.includes(id));
        if (moved) throw linkRefusal(moved, 'cycle');
        request('set-parent', { ids, parent: parent?.id ?? null });
      },
    },
    {
      id: 'relationship',
      name: phrases.formation.relationship,
      text: (graphic) =>
        state.present.hierarchy.parentOf(graphic.id)
          ? relationshipName(phrases.relationships.names, graphic)
          : '',
      edit(graphic) {
        const value = relationshipOf(graphic);
        const choices = relationshipChoices(phrases, value);
        return state.present.hierarchy.parentOf(graphic.id) && { value, choices };
      },
      write: ({ request }, ids, relationship) =>
        request('set-relationship', { ids, relationship: relationship || null }),
    },
  ];
}
