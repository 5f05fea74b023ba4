import { createEditor } from '../../src/core.js';

export const point = (...coordinates) => ({ type: 'Point', coordinates });

export const unit = (id, coordinates, fields = {}) => ({
  id,
  sidc: 'SFGPUCI--------',
  geometry: coordinates && point(...coordinates),
  ...fields,
});

/** An editor with these graphics, and with the steps “one”, “two” and “three” at H+1, H+2 and H+3, showing the start. */
export function plan(graphics = []) {
  const editor = createEditor();
  editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
  for (const id of ['one', 'two', 'three']) editor.run('add-step', { id, name: id });
  const at = (time, course = null) => editor.run('set-view-options', { time, course });
  at(null);
  return {
    editor,
    at,
    edit: (id, fields) => editor.commit([{ type: 'update', id, fields }]),
    now: (id) => editor.state.present.graphics.get(id),
    stored: (id) => editor.state.graphics.get(id),
    addCourse: (id) =>
      editor.apply([{ type: 'update-settings', fields: { courses: { [id]: { name: id, order: 'a0' } } } }], {
        undoable: false,
      }),
  };
}
