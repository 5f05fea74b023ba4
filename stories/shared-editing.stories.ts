import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs';
import { createEditor } from '../src/core.js';
import { share } from '../src/sync/index.js';

export default { title: 'Shared editing' } satisfies Meta;

function person(name: string, color: string) {
  const doc = new Doc();
  const awareness = new Awareness(doc);
  return {
    doc,
    awareness,
    editor: createEditor({ extensions: [share(doc, { awareness, user: { name, color } })] }),
  };
}

/** Two editors, joined within the page in place of a server. Go offline, edit in both, and come back. */
export const TwoEditors: StoryObj = {
  render() {
    const [blue, red] = [person('Blue cell', '#4338ca'), person('Red cell', '#c2410c')];
    const links = [
      [blue, red],
      [red, blue],
    ];
    let isOnline = true;
    for (const [from, to] of links) {
      from.doc.on('update', (update) => isOnline && applyUpdate(to.doc, update));
      from.awareness.on('update', (_: unknown, origin: unknown) => {
        if (isOnline && origin === 'local')
          applyAwarenessUpdate(
            to.awareness,
            encodeAwarenessUpdate(from.awareness, [from.doc.clientID]),
            from,
          );
      });
    }
    const setOnline = ({ target }: Event) => {
      isOnline = (target as HTMLInputElement).checked;
      if (isOnline) for (const [from, to] of links) applyUpdate(to.doc, encodeStateAsUpdate(from.doc));
    };
    return html`<p>
        <label><input type="checkbox" checked @change=${setOnline} /> Online</label>
      </p>
      <div style="display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(320px, 1fr))">
        <fe-editor .editor=${blue.editor} src="exercise.geojson"
          ><div><fe-toolbar without="file clipboard arrange"></fe-toolbar><fe-map></fe-map></div
        ></fe-editor>
        <fe-editor .editor=${red.editor}
          ><div><fe-toolbar without="file clipboard arrange"></fe-toolbar><fe-map></fe-map></div
        ></fe-editor>
      </div>`;
  },
};
