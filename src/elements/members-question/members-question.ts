import { css, html, nothing, type LitElement } from 'lit';
import type { Editor } from '../../editor/editor.js';
import type { EditorState } from '../../editor/state.js';
import type { Graphic } from '../../model/graphic.js';
import { superiorsOf } from '../../model/hierarchy.js';
import { unitName } from '../../model/unit-name.js';
import { selectableIn } from '../../shown/editability.js';
import { allPhrases } from '../phrases/all-phrases.js';
import type { BasicPhrases, Phrases } from '../phrases/phrases.js';
import { ask } from '../shared/question.js';
import { formationName } from '../shared/unit-description.js';

const styles = css`
  dialog {
    width: min(520px, 100vw - 16px);
    overflow-wrap: anywhere;
  }

  .actions {
    flex-wrap: wrap;
    justify-content: end;
  }

  @media (max-width: 540px) {
    .actions,
    .actions .button {
      width: 100%;
    }
  }
`;

type Graphics = readonly Graphic[];

/** What the question says about deleting these graphics, and which of their members could go with them. */
function describe(state: EditorState, phrases: Phrases, graphics: Graphics, members: Graphics) {
  const words = phrases.deleteMembers;
  const nameOf = (unit: Graphic) => unitName(unit) && formationName(unit, phrases);
  const deleted = new Set(graphics);
  const parents = new Set(
    members.map(({ id }) => state.present.hierarchy.parentOf(id)!).filter((unit) => deleted.has(unit)),
  );
  const [superior, ...others] = new Set(
    Array.from(parents, ({ id }) => superiorsOf(state.present, id).find((unit) => !deleted.has(unit))),
  );
  const name = graphics.length === 1 ? nameOf(graphics[0]!) : undefined;
  const superiorName = others.length === 0 && superior ? nameOf(superior) : undefined;
  const open = members.filter(selectableIn(state));
  return {
    open,
    title: name ? words.titleOf(name) : words.title(graphics.length),
    count: words.members(members.length, graphics.length),
    outcome:
      superior || others.length > 0
        ? words.keptUnder(superiorName, members.length)
        : words.keptAtTop(members.length),
    held: open.length < members.length ? words.held(members.length - open.length) : undefined,
  };
}

/** Gives the members that are to be deleted with the graphics, or undefined if the user cancels. */
export function askAboutMembers(
  provider: LitElement,
  editor: Editor,
  basic: BasicPhrases,
  graphics: Graphics,
  members: Graphics,
): Promise<Graphics | undefined> {
  const [{ state }, phrases] = [editor, allPhrases(basic)];
  const words = phrases.deleteMembers;
  const { open, title, count, outcome, held } = describe(state, phrases, graphics, members);
  let unsubscribe: (() => void) | undefined;
  return ask<Graphics>(provider, styles, ({ dialog, answer }) => {
    unsubscribe = editor.subscribe(() => {
      if (state.readonly || !graphics.some(({ id }) => state.present.graphics.get(id))) dialog.close();
    });
    return () =>
      dialog.render(phrases, {
        kind: 'question',
        title,
        body: html`<section id="question">
          <p>${count} ${outcome}</p>
          ${held ? html`<p class="note">${held}</p>` : nothing}
        </section>`,
        footer: html`<div class="row actions">
          <button type="button" part="button" class="button" @click=${dialog.close}>
            ${phrases.commands['cancel-operation']}
          </button>
          ${
            open.length > 0
              ? html`<button type="button" part="button" class="button" @click=${() => answer(open)}>
                  ${words.deleteToo(open.length)}
                </button>`
              : nothing
          }
          <button
            type="button"
            part="button"
            class="button primary"
            autofocus
            aria-describedby="question"
            @click=${() => answer([])}
          >
            ${words.keep(members.length)}
          </button>
        </div>`,
      });
  }).finally(() => unsubscribe?.());
}
