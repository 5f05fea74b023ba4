import { fieldsOf, type GraphicPatch, type NewChange } from '../model/change.js';
import { isList, isRecord } from '../model/json.js';
import { isValidated } from '../model/validated-graphic.js';
import { storedValue } from '../shown/derived-values.js';
import type { EditorState } from './state.js';

/** The fields of a graphic or a patch, with the stored values in place of any that were derived. */
function withStoredValues<Fields extends GraphicPatch>(given: Fields): Fields {
  const { labels, parameters, geometry, rolledUp } = given;
  const leader = parameters?.leader;
  const stored = {
    ...(labels !== storedValue(labels) && { labels: storedValue(labels) }),
    ...(isList(leader) && !storedValue(leader) && { parameters: { ...parameters, leader: null } }),
    // The centre by itself is a place like any other, at which a tool may put something.
    ...(typeof rolledUp === 'number' && { rolledUp: undefined, geometry: storedValue(geometry) }),
  };
  return Object.keys(stored).length > 0 ? { ...given, ...stored } : given;
}

/** Labels that were copied one by one are known only by their text. One that comes alone has been typed. */
function withoutInheritedLabel(
  { shown, present: { graphics } }: EditorState,
  id: string,
  given: GraphicPatch,
): GraphicPatch {
  const { higherFormation, ...others } = fieldsOf(given.labels);
  const isInherited =
    higherFormation !== undefined &&
    higherFormation === shown.graphics.get(id)?.labels?.higherFormation &&
    !graphics.get(id)?.labels?.higherFormation;
  return isInherited && Object.keys(others).length > 0 ? { ...given, labels: others } : given;
}

/**
 * The changes without what was derived for the shown graphics that they were copied from. A tool always works on
 * those, whereas a host is taken to have done so only if its patch is a whole graphic.
 */
export function withoutDerived(
  state: EditorState,
  changes: readonly NewChange[],
  isFromTool: boolean,
): readonly NewChange[] {
  return changes.map((change) => {
    // A graphic that comes from a file, or that undo brings back, was never shown.
    if (change?.type === 'add' && isRecord(change.graphic) && !isValidated(change.graphic))
      return { ...change, graphic: withStoredValues(change.graphic) };
    if (change?.type !== 'update' || !isRecord(change.fields)) return change;
    const fields = withStoredValues(change.fields);
    const isCopy = isFromTool || 'id' in fields;
    return { ...change, fields: isCopy ? withoutInheritedLabel(state, change.id, fields) : fields };
  });
}
