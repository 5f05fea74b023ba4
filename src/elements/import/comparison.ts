import { html, nothing, type TemplateResult } from 'lit';
import type { ChangedRow, Comparison } from '../../formats/updating/compare.js';
import { nameOf, type Keyed, type Row } from '../../formats/updating/rows.js';
import { outcomeOf, type UpdateChoices } from '../../formats/updating/update.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { localizedMessage, type Phrases } from '../phrases/phrases.js';
import { segments } from '../shared/controls.js';
import { describeChange } from './describe-change.js';

const MOST_LISTED = 200;

type Group = keyof Phrases['updating']['groups'];

/** What an update would do, as a list for each outcome, with the choices that the user has about them. */
export function renderComparison(
  comparison: Comparison,
  choices: UpdateChoices,
  phrases: Phrases,
  vocabulary: Vocabulary | undefined,
  decide: (choices: UpdateChoices) => void,
): TemplateResult {
  const { updating, table, map } = phrases;
  const kinds: Readonly<Record<string, string>> = table.kinds;
  const titleOf = ({ name, formation, content, number }: Keyed & Pick<Row, 'number'>) => {
    const called = [name ?? nameOf(content), formation].filter(Boolean).join(' / ');
    const type = content.sidc && (vocabulary?.nameOf(content.sidc, phrases.symbolLanguage) ?? content.sidc);
    return html`<b
        >${(called || (type ?? kinds[content.kind ?? 'shape'] ?? content.kind ?? '')).slice(0, 80)}</b
      >
      ${number === undefined ? nothing : html`<small>${updating.row(number)}</small>`}`;
  };
  const group = <Entry>(
    name: Group,
    entries: readonly Entry[],
    describe: (entry: Entry) => readonly [row: Keyed, detail?: unknown],
    choice?: unknown,
  ) => {
    const isUsual = ['added', 'changed', 'unchanged', 'missing'].includes(name);
    if (entries.length === 0 && !isUsual) return nothing;
    const heading = html`<span class="count">${updating.count(entries.length)}</span>
      ${updating.groups[name]}`;
    if (entries.length === 0) return html`<p class="group is-empty ${name}">${heading}</p>`;
    const items = entries.slice(0, MOST_LISTED).map(describe);
    return html`<div class="group ${name}">
      <details ?open=${name === 'changed'}>
        <summary>${heading}</summary>
        <ul class="problems" tabindex="0" aria-label=${updating.groups[name]}>
          ${items.map(([row, detail]) => html`<li>${titleOf(row)}${detail ? html`<div>${detail}</div>` : nothing}</li>`)}
          ${entries.length > MOST_LISTED ? html`<li>${map.moreDetails(entries.length - MOST_LISTED)}</li>` : nothing}
        </ul>
      </details>
      ${choice}
    </div>`;
  };
  const skipOrAdd = (name: 'deleted' | 'unclear') =>
    segments(
      { name: `${name}-choice`, label: updating.groups[name], current: choices[name] ?? 'skip' },
      (['skip', 'add'] as const).map((value) => [value, updating.rows[value]] as const),
      (value) => decide({ [name]: value }),
    );
  const keepOrRemove = segments(
    { name: 'missing-choice', label: updating.groups.missing, current: choices.missing ?? 'keep' },
    (['keep', 'remove'] as const).map((value) => [value, updating.missing[value]] as const),
    (missing) => decide({ missing }),
  );
  const keepOrOverwrite = segments(
    { name: 'edited-choice', label: updating.groups.edited, current: choices.edited ?? 'overwrite' },
    (['keep', 'overwrite'] as const).map((value) => [value, updating.edited[value]] as const),
    (edited) => decide({ edited }),
  );
  const { layers } = comparison;
  const typeColumn = comparison.reading.decisions.columns?.find(({ role }) => role === 'symbol')?.header;
  const withChanges = (entry: ChangedRow) =>
    [
      entry.row,
      describeChange(entry, comparison, phrases, vocabulary, typeColumn).map(
        ([field, how]) => html`<p><span>${field}:</span> ${how}</p>`,
      ),
    ] as const;
  return html`<div class="groups">
      ${group('added', comparison.added, ({ row, layer }) => [row, `${table.layer}: ${layers.nameOf(layer)}`])}
      ${group('changed', comparison.changed, withChanges)}
      ${group('edited', comparison.edited, withChanges, keepOrOverwrite)}
      ${group('unchanged', comparison.unchanged, ({ row }) => [row])}
      ${group(
        'missing',
        outcomeOf(comparison, choices).missing,
        ({ graphic, refusal }) => {
          const layer = layers.nameOf(graphic.content.layer) ?? '';
          return [graphic, refusal ? updating.staysOn(layer) : `${table.layer}: ${layer}`];
        },
        keepOrRemove,
      )}
      ${group('deleted', comparison.deleted, ({ row }) => [row], skipOrAdd('deleted'))}
      ${group('unclear', comparison.unclear, ({ row, reason }) => [row, updating.doubts[reason]], skipOrAdd('unclear'))}
      ${group('refused', comparison.refused, ({ row, refusal }) => [row, localizedMessage(phrases, refusal)])}
    </div>
    ${comparison.reading.sheet ? html`<p class="note">${updating.emptyCells}</p>` : nothing}`;
}
