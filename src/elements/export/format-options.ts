import { html, nothing } from 'lit';
import type { FormatOption } from '../../editor/format.js';
import type { Phrases } from '../phrases/phrases.js';
import { checkbox, field, select } from '../shared/controls.js';

/** The values of a format's options, by name. */
export type OptionValues = Readonly<Record<string, unknown>>;

type Choice = NonNullable<FormatOption['choices']>[number];

/** A host's option or choice has a label, and a built-in one has a key in the phrase table. */
function labelOf({ files }: Phrases, { label, phrase }: FormatOption | Choice): string | undefined {
  const texts: OptionValues = { ...files, ...files.notations };
  const text = phrase && texts[phrase];
  return typeof text === 'string' ? text : label;
}

export const initialValues = (options: readonly FormatOption[]): OptionValues =>
  Object.fromEntries(options.map(({ name, initial }) => [name, initial]));

const keyOf = ({ value, phrase, label }: Choice): string => String(value ?? phrase ?? label);

/** The lists side by side, and the checkboxes below them. */
export function renderOptions(
  phrases: Phrases,
  options: readonly FormatOption[],
  values: OptionValues,
  change: (values: OptionValues) => void,
) {
  const [lists, checkboxes]: [unknown[], unknown[]] = [[], []];
  for (const option of options) {
    const { name, choices } = option;
    const label = labelOf(phrases, option) ?? name;
    if (!choices) {
      checkboxes.push(checkbox(label, values[name] === true, (isOn) => change({ [name]: isOn })));
      continue;
    }
    const items = choices.map(
      (choice) => [keyOf(choice), labelOf(phrases, choice) ?? keyOf(choice)] as const,
    );
    const current = choices.find(({ value }) => value === values[name]);
    const choose = (key: string): void =>
      change({ [name]: choices.find((choice) => keyOf(choice) === key)?.value });
    lists.push(field(label, select(label, items, current && keyOf(current), choose)));
  }
  if (options.length === 0) return nothing;
  return html`<div class="stack">
    <h3>${phrases.files.options}</h3>
    ${lists.length > 1 ? html`<div class="row">${lists}</div>` : lists} ${checkboxes}
  </div>`;
}
