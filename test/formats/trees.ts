import { createEditor } from '../../src/core.js';
import { byMemberOrder } from '../../src/model/hierarchy.js';

const nameOf = (unit) => unit.labels?.uniqueDesignation ?? '?';

/** The units in their order, such as `1 Bn(A Coy, B Coy:opcon)`. */
export function treeOf({ graphics }) {
  const units = [...graphics].filter(({ kind }) => kind === 'unit').sort(byMemberOrder);
  const ids = new Set(units.map(({ id }) => id));
  const under = (id) =>
    units
      .filter(({ parent }) => (ids.has(parent) ? parent : undefined) === id)
      .map((unit) => {
        const members = under(unit.id);
        return (
          nameOf(unit) + (unit.relationship ? `:${unit.relationship}` : '') + (members && `(${members})`)
        );
      })
      .join(', ');
  return under(undefined);
}

/** Each problem's code, with its row or feature. */
export const placesOf = (problems) =>
  problems.map(({ code, params }) => [code, params.row ?? params.feature].filter(Boolean).join(' '));

export const named = ({ graphics }, name) => [...graphics].find((unit) => nameOf(unit) === name);

export async function editorWith(file, name = 'units.csv') {
  const editor = createEditor();
  await editor.run('import', { file, name });
  return editor;
}
