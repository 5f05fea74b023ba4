import { html, nothing, type TemplateResult } from 'lit';
import { ANY_SOURCE, PASTED_NAME, type Candidate } from '../../formats/updating/candidates.js';
import { keyColumnsOf } from '../../formats/updating/key-columns.js';
import type { UpdateChoices } from '../../formats/updating/update.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { Phrases } from '../phrases/phrases.js';
import { checkbox, field, select } from '../shared/controls.js';
import { statusLine } from '../shared/status-line.js';
import type { Review } from './review.js';

const MOST_KEY_COLUMNS = 100;

function nameOf({ source, record }: Candidate, { updating }: Phrases): string {
  if (!record) return source === ANY_SOURCE ? updating.anySource : updating.unsourced;
  if (record.name === PASTED_NAME) return updating.pasted;
  return record.part === undefined ? record.name : `${record.name} (${record.part})`;
}

/** With a few of its graphics, since two sources may have one name. */
function describe(candidate: Candidate, phrases: Phrases): string {
  const { graphics } = candidate;
  const names = graphics.slice(0, 3).flatMap(({ name }) => name?.slice(0, 20) ?? []);
  const examples = names.join(', ') + (names.length > 0 && graphics.length > names.length ? ', …' : '');
  return [nameOf(candidate, phrases), phrases.files.total(graphics.length), examples]
    .filter(Boolean)
    .join(' · ');
}

function renderKeyColumns(
  { reading, chosen: [candidate], request }: Review,
  phrases: Phrases,
  change: (choices: UpdateChoices) => void,
) {
  const { updating, files, labels, table } = phrases;
  const ticked = request.matchBy ?? candidate?.matchBy ?? [];
  const columns = keyColumnsOf(reading).slice(0, MOST_KEY_COLUMNS);
  const fields = new Map(
    Object.entries({
      id: files.roles.id,
      sidc: files.roles.sidc,
      layer: table.layer,
      position: table.position,
    }),
  );
  const labelOf = (header: string): string =>
    reading.sheet ? header : isLabelField(header) ? labels.fields[header] : (fields.get(header) ?? header);
  const toggle = (header: string, isOn: boolean): void =>
    change({ matchBy: isOn ? [...ticked, header] : ticked.filter((other) => other !== header) });
  const automatic = updating.keys[candidate?.matching.by === 'id' ? 'id' : 'name'];
  return html`<details class="key-columns">
    <summary>${updating.matchedBy(ticked.map(labelOf).join(' + ') || automatic)}</summary>
    <p class="note">${updating.matchHelp}</p>
    <div>
      ${columns.map(({ header }) => checkbox(labelOf(header), ticked.includes(header), (isOn) => toggle(header, isOn)))}
    </div>
  </details>`;
}

/** Which earlier import is updated, how sure that is, and by which columns the rows are matched. */
export function renderSourceChoice(
  review: Review,
  phrases: Phrases,
  change: (choices: UpdateChoices) => void,
): TemplateResult {
  const { updating } = phrases;
  const { candidates, chosen } = review;
  const current = chosen.length === 1 ? chosen[0] : undefined;
  const fit = !current
    ? chosen.length > 1
      ? 'several'
      : 'nothing'
    : current.source === ANY_SOURCE && candidates.isExport && current.fit === 'likely'
      ? 'exported'
      : current.fit;
  const sources = select(
    updating.source,
    candidates.all.map((candidate, index) => [String(index), describe(candidate, phrases)] as const),
    current && String(candidates.all.indexOf(current)),
    (index) => change({ source: candidates.all[Number(index)]!.source }),
  );
  return html`<div class="stack source">
    ${candidates.all.length > 0 ? field(updating.source, sources) : nothing}
    <div role="status">
      ${fit === 'likely' || fit === 'exported' ? html`<p class="note">${updating.fits[fit]}</p>` : statusLine('warning', updating.fits[fit])}
    </div>
    ${candidates.all.length > 0 ? renderKeyColumns(review, phrases, change) : nothing}
  </div>`;
}

/** Tells someone who is about to add a file that it may be there already. */
export function renderDoubling(
  { candidates: { all } }: Review,
  phrases: Phrases,
  showUpdate: () => void,
): unknown {
  const { updating } = phrases;
  const matching = all.find(({ fit, agreeing }) => fit !== 'none' || agreeing > 0);
  const candidate = matching ?? all.find(({ record, nameLikeness }) => record && nameLikeness > 0);
  if (!candidate) return nothing;
  const [name, { pairs, doubts }] = [nameOf(candidate, phrases), candidate.matching];
  return html`<div class="doubling">
    ${statusLine('warning', matching ? updating.alreadyThere(pairs.size + doubts.size, name) : updating.sameName(name))}
    <button type="button" part="button" class="button" @click=${showUpdate}>${updating.compare}</button>
  </div>`;
}
