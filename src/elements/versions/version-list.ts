import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Download, Plus, RotateCcw } from 'lucide';
import { versionCode } from '../../document/version-triggers.js';
import { versionsOf, type ListedVersion } from '../../document/versions.js';
import { VERSION_LIMITS } from '../../storage/version.js';
import { localizedMessage } from '../phrases/phrases.js';
import { availability, iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { ElementBody } from '../shared/lazy-element.js';

const MOST_CONFLICTS = 200;

const styles = css`
  ul {
    margin: 0;
    padding: 0;
  }

  .versions {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    list-style: none;
  }

  .version {
    display: grid;
    gap: var(--_space);
    padding: calc(var(--_space) * 2) calc(var(--_space) * 2.5);
    overflow-wrap: anywhere;
  }

  .version + .version {
    border-top: 1px solid var(--_border);
  }

  .is-offered {
    background: var(--_tint);
  }

  .cause {
    font-weight: 600;
  }

  .facts {
    flex: 1;
    min-width: 8em;
  }

  .actions {
    gap: var(--_space);
  }

  .warning {
    color: var(--_warning);
  }

  details ul {
    padding-inline-start: 1.2em;
  }
`;

/** Today's versions show only their time. Seconds are shown, since several are often kept within a minute. */
function timeText(time: number, locale: string): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(locale, { dateStyle: isToday ? undefined : 'medium', timeStyle: 'medium' });
}

function renderVersion(view: View, version: ListedVersion, hasStore: boolean): TemplateResult {
  const { editor, phrases, request } = view;
  const { id, time, cause, name = '', otherDocument, conflicts = [] } = version;
  const words = phrases.versions;
  const title = cause === 'open' ? words.beforeOpening(name) : words.causes[cause];
  const restore = html`<button
    type="button"
    part="button"
    class="button"
    ?disabled=${!editor.can('restore-version', { id })}
    @click=${() => request('restore-version', { id })}
  >
    ${phrases.commands['restore-version']}
  </button>`;
  const conflictList = html`<details>
    <summary>${words.conflicts(conflicts.length)}</summary>
    <ul>
      ${conflicts.slice(0, MOST_CONFLICTS).map((conflict) => html`<li>${localizedMessage(phrases, conflict)}</li>`)}
      ${conflicts.length > MOST_CONFLICTS ? html`<li>${phrases.map.moreDetails(conflicts.length - MOST_CONFLICTS)}</li>` : nothing}
    </ul>
  </details>`;
  const when = timeText(time, words.locale);
  return html`<li part="version" class="version ${version.isOffered ? 'is-offered' : ''}">
    <p class="cause">${title}</p>
    ${otherDocument === undefined ? nothing : html`<p class="warning">${words.ofOtherOverlay(otherDocument)}</p>`}
    <div class="row wrap">
      <p class="note facts">
        <time datetime=${new Date(time).toISOString()}>${when}</time
        ><br />${words.graphics(version.graphicCount)}
      </p>
      <div class="row actions" role="group" aria-label="${title}, ${when}">
        ${otherDocument === undefined ? restore : nothing}
        ${iconButton(phrases.commands['download-version'], icon(Download), {
          ...availability(view, 'download-version', { id }),
          run: () => request('download-version', { id }),
        })}
      </div>
    </div>
    ${hasStore && !version.isStored ? html`<p class="warning">${words.notStored}</p>` : nothing}
    ${conflicts.length > 0 ? conflictList : nothing}
  </li>`;
}

function render(view: View): TemplateResult {
  const { editor, phrases, request } = view;
  const [{ list, hasStore }, words] = [versionsOf(editor), phrases.versions];
  const keep = { ...availability(view, 'keep-version'), named: true, run: () => request('keep-version') };
  const startOver = { ...availability(view, 'start-over'), named: true, run: () => request('start-over') };
  const versions = html`<ul class="versions" aria-label=${phrases.workbench.names.versions}>
    ${repeat(
      list,
      ({ id }) => id,
      (version) => renderVersion(view, version, hasStore),
    )}
  </ul>`;
  return html`<section>
    <h2>${phrases.workbench.names.versions}</h2>
    <div class="row wrap">
      ${iconButton(phrases.commands['keep-version'], icon(Plus), keep)}
      ${iconButton(phrases.commands['start-over'], icon(RotateCcw), startOver)}
    </div>
    ${list.length > 0 ? versions : html`<p>${words.none}</p>`}
    ${list.length > 0 && editor.state.readonly ? html`<p class="note">${words.readonly}</p>` : nothing}
    <p class="note">
      ${words.whenKept} ${words.howMany(VERSION_LIMITS.timed, VERSION_LIMITS.days, VERSION_LIMITS.others)}
    </p>
    <p class=${hasStore ? 'note' : 'warning'}>${hasStore ? words.inBrowser : words.inMemory}</p>
  </section>`;
}

export async function createBody(): Promise<ElementBody> {
  // The commands are enabled only once their own code is there.
  await versionCode.load();
  return { styles, render };
}
