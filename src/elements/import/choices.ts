import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ColumnRole, Decisions, TreeRole } from '../../editor/format.js';
import type { ImportRequest } from '../../formats/importing.js';
import { isSharedRole, treeRoles } from '../../formats/spreadsheet/tree-roles.js';
import type { Position } from '../../geometry/position.js';
import { isLabelField, labelFields, labelLetters } from '../../symbols/label-fields.js';
import type { Phrases } from '../phrases/phrases.js';
import { checkbox, field, select, valueOf, type BasicView } from '../shared/controls.js';
import { typedBox } from '../shared/typed-box.js';
import type { SystemChooser } from '../system-chooser/system-chooser.js';
import { renderQuestions } from './questions.js';
import { renderWordQuestions } from './word-questions.js';

export interface ChoiceContext {
  readonly view: BasicView;
  readonly phrases: Phrases;
  readonly request: ImportRequest;
  readonly decisions: Decisions;
  readonly chooser: SystemChooser;
  readonly near: Position | undefined;
  /** The source whose choices were taken over. */
  readonly rememberedFrom: string | undefined;
  /** Whether anything may have been left out for want of a position. */
  readonly leavesOut: boolean;
  readonly change: (choices: Partial<ImportRequest>) => void;
}

const roleGroups = {
  position: ['latitude', 'longitude', 'position', 'easting', 'northing', 'zone', 'crs', 'elevation', 'wkt'],
  symbol: ['sidc', 'symbol', 'affiliation', 'echelon', 'status'],
  tree: treeRoles,
  labels: labelFields,
  record: ['id', 'layer', 'kind', 'fe'],
} as const;

function renderColumns({ phrases, request, decisions: { columns }, change }: ChoiceContext): unknown {
  if (!columns) return nothing;
  const { files, labels } = phrases;
  const nameOf = (role: ColumnRole | TreeRole): string =>
    isLabelField(role)
      ? `${labels.fields[role]} (${labelLetters[role]})`
      : { ...files.roles, ...files.treeRoles }[role];
  const choose = (header: string, role: ColumnRole | TreeRole): void => {
    // A role moves from the column that had it.
    const others = Object.entries(request.columns ?? {}).filter(
      ([, had]) => had !== role || isSharedRole(role),
    );
    change({ columns: { ...Object.fromEntries(others), [header]: role } });
  };
  const renderColumn = ({ header, samples, partOf, isTime, ...column }: (typeof columns)[number]) => {
    const current = column.treeRole ?? column.role;
    const use = isTime ? phrases.sheets.trackTime : partOf && phrases.sheets.partOf(partOf);
    const option = (role: ColumnRole | TreeRole) =>
      html`<option value=${role} .selected=${live(role === current)}>
        ${use && role === (isTime ? current : 'property') ? use : nameOf(role)}
      </option>`;
    return html`<div class="column is-${use ? 'part' : current}">
      <div><b>${header}</b><small>${samples.map((sample) => sample.slice(0, 60)).join(' · ')}</small></div>
      <select aria-label=${header} @change=${(event: Event) => choose(header, valueOf(event) as ColumnRole)}>
        ${option('property')}${option('ignore')}
        ${(Object.keys(roleGroups) as (keyof typeof roleGroups)[]).map(
          (group) =>
            html`<optgroup label=${files.roleGroups[group]}>${roleGroups[group].map(option)}</optgroup>`,
        )}
      </select>
    </div>`;
  };
  return html`<div class="stack">
    <h3>${files.columns}</h3>
    ${columns.map(renderColumn)}
  </div>`;
}

function renderMoments({
  view,
  request,
  phrases: { files },
  decisions: { moments, moment },
  change,
}: ChoiceContext): unknown {
  if (!moments?.length || moment === undefined) return nothing;
  const readable = (written: string): string => written.replace('T', ' ').replace(/(:\d\d):00(\.0+)?/, '$1 ');
  const choices = moments.map(
    (one) => [one.moment, `${readable(one.moment)} · ${files.placedUnits(one.placed)}`] as const,
  );
  const listed = moments.find((one) => Date.parse(one.moment) === Date.parse(moment))?.moment;
  const shown = new Date(request.moment ?? moment).toJSON()?.slice(0, 16);
  const typed = typedBox(view, {
    text: shown,
    // The box has no value while a part of it is missing.
    check: (text) => (text ? undefined : files.notAMoment),
    // Reading the file again as the box is left would disable Import under the click that leaves it.
    follow: (text) => text !== shown && change({ moment: `${text}Z` }),
    keepsLastValid: true,
  });
  return html`${field(
    files.moment,
    select(files.moment, choices, listed, (chosen) => change({ moment: chosen })),
  )}
  ${field(files.otherMoment, html`<input type="datetime-local" max="9999-12-31T23:59" ${typed} />`)}`;
}

function renderEncodings({ phrases: { files }, decisions, change }: ChoiceContext): unknown {
  const choices = decisions.encodings?.map(
    // The isolating marks keep a sample in Hebrew or Arabic from turning the name round.
    ({ encoding, sample }) => [encoding, sample ? `${encoding} · \u2068${sample}\u2069` : encoding] as const,
  );
  if (!choices) return nothing;
  // Roles are given by header, and the headers may read differently now.
  const choose = (encoding: string): void => change({ encoding, columns: undefined });
  return field(files.encoding, select(files.encoding, choices, decisions.encoding, choose));
}

function renderSystem({ phrases, request, decisions, chooser, near, change }: ChoiceContext): unknown {
  const { crs, swapAxes } = decisions;
  if (crs === undefined) return nothing;
  const label = phrases.files.system(request.crs === undefined ? crs || 'WGS 84' : undefined);
  return html`<div class="stack">
    ${chooser.render({ label, phrases, near, current: request.crs?.toString(), choose: (source) => change({ crs: source }) })}
    ${swapAxes === undefined ? nothing : checkbox(phrases.files.swap, request.swapAxes ?? swapAxes, (on) => change({ swapAxes: on }))}
  </div>`;
}

/** What the reader decided, as controls that overrule it. */
export function renderChoices(context: ChoiceContext, wordList: unknown): TemplateResult {
  const { phrases, request, decisions, leavesOut, rememberedFrom, change } = context;
  const { parts = [], part } = decisions;
  const { files } = phrases;
  const choosePart = (chosen: string): void =>
    change({ part: chosen, columns: undefined, answers: undefined, crs: undefined, swapAxes: undefined });
  return html`<section class="choices">
    ${rememberedFrom ? html`<p class="note">${phrases.sheets.remembered(rememberedFrom)}</p>` : nothing}
    ${renderQuestions(context)}
    ${
      parts.length > 1
        ? field(
            files.part,
            select(
              files.part,
              parts.map((name) => [name, name]),
              part,
              choosePart,
            ),
          )
        : nothing
    }
    ${renderEncodings(context)} ${renderMoments(context)} ${renderSystem(context)}
    ${leavesOut || request.keepUnplaced ? checkbox(files.keepUnplaced, request.keepUnplaced ?? false, (on) => change({ keepUnplaced: on })) : nothing}
    ${renderWordQuestions(context)} ${wordList} ${renderColumns(context)}
  </section>`;
}
