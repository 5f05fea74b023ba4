import { html, nothing, type TemplateResult } from 'lit';
import type { ImportRequest } from '../../formats/importing.js';
import { ANY_SOURCE, type Candidate } from '../../formats/updating/candidates.js';
import { PASTED_NAME } from '../../formats/updating/file-names.js';
import { keyColumnsOf } from '../../formats/updating/key-columns.js';
import type { UpdateChoices } from '../../formats/updating/update.js';
import { positionsOf } from '../../model/geometry.js';
import { affiliationOf, affiliations } from '../../symbols/affiliation.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { Phrases } from '../phrases/phrases.js';
import { checkbox, field, select } from '../shared/controls.js';
import { statusLine } from '../shared/status-line.js';
import { needsMode, type Review } from './review.js';

const MOST_KEY_COLUMNS = 100;

function nameOf({ source, record }: Candidate, { updating }: Phrases): string {
  if (!record) return source === ANY_SOURCE ? updating.anySource : updating.unsourced;
  if (record.name === PASTED_NAME) return updating.pasted;
  return record.part === undefined ? record.name : `${record.name} (${record.part})`;
}

/** With its sides and a few of its graphics, since two sources may have one name. */
function describe(candidate: Candidate, phrases: Phrases): string {
  const { graphics } = candidate;
  const names = graphics.slice(0, 3).flatMap(({ name }) => name?.slice(0, 20) ?? []);
  const examples = names.join(', ') + (names.length > 0 && graphics.length > names.length ? ', …' : '');
  const found = new Set(graphics.map(({ content }) => affiliationOf(content.sidc ?? '')));
  const sides = affiliations
    .filter((side) => found.has(side))
    .map((side) => phrases.panel.affiliations[side]);
  return [nameOf(candidate, phrases), sides.join(', '), phrases.files.total(graphics.length), examples]
    .filter(Boolean)
    .join(' · ');
}

/** Those that would read the same are numbered, and say where their first graphic is. */
function describeAll(candidates: readonly Candidate[], phrases: Phrases): string[] {
  const texts = candidates.map((candidate) => describe(candidate, phrases));
  return candidates.map(({ source, graphics }, index) => {
    const alike = candidates.filter((_, other) => texts[other] === texts[index]).map((one) => one.source);
    if (alike.length === 1) return texts[index]!;
    const [position] = positionsOf(graphics[0]?.content.geometry ?? null);
    const place = position ? ` · ${position[1].toFixed(2)}°, ${position[0].toFixed(2)}°` : '';
    return `${texts[index]}${place} (${alike.sort().indexOf(source) + 1})`;
  });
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
      : current.fit === 'likely' && !current.isCertain
        ? 'possible'
        : current.fit;
  const sources = select(
    updating.source,
    describeAll(candidates.all, phrases).map((text, index) => [String(index), text] as const),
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

/** Tells someone who is about to add or open a file that it may be there already. */
export function renderDoubling(
  review: Review,
  request: ImportRequest,
  phrases: Phrases,
  showUpdate: () => void,
): unknown {
  const { updating } = phrases;
  const { all } = review.candidates;
  const matching = all.find(({ fit, agreeing }) => fit !== 'none' || agreeing > 0);
  const candidate = matching ?? all.find(({ record, nameLikeness }) => record && nameLikeness > 0);
  if (!candidate || (!matching && request.mode !== 'add')) return nothing;
  const [name, { pairs, doubts }] = [nameOf(candidate, phrases), candidate.matching];
  const outcome = needsMode(review, request) ? 'ask' : request.mode === 'add' ? 'add' : 'replace';
  const found = `${updating.alreadyThere(pairs.size + doubts.size, name)} ${updating.ifThere[outcome]}`;
  return html`<div class="doubling">
    ${statusLine('warning', matching ? found : updating.sameName(name))}
    <button type="button" part="button" class="button" @click=${showUpdate}>${updating.compare}</button>
  </div>`;
}
