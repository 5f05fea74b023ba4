import { css } from 'lit';

export const styles = css`
  section {
    padding-block: calc(var(--_space) * 2);
  }

  /* This is not inherited through the box that the browser puts inside a details element. */
  details > * {
    box-sizing: border-box;
  }

  details > .stack {
    padding-block: var(--_space);
  }

  .row {
    gap: var(--_space);
  }

  .superiors,
  .chooser ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .superiors {
    display: flex;
    flex-wrap: wrap;
    margin-inline: calc(var(--_space) * -1);
  }

  .superiors li {
    display: flex;
    align-items: center;
  }

  .superiors li:not(:last-child)::after {
    color: var(--_muted);
    content: '›' / '';
  }

  .superiors .button {
    min-width: 24px;
    min-height: calc(var(--_control) - 6px);
    padding: 0 var(--_space);
    border: 0;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  .superiors .button:enabled {
    color: var(--_accent);
  }

  .chooser > .row {
    align-items: end;
  }

  .chooser ul {
    max-height: 17em;
    margin-top: var(--_space);
    padding: 2px;
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    scrollbar-width: thin;
  }

  .chooser li {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
    min-height: var(--_control);
    padding: var(--_space);
    border-radius: var(--_radius);
    line-height: 1.25;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  .chooser li:hover {
    background: var(--_hover);
  }

  .chooser li[aria-selected='true'] {
    background: var(--_tint);
  }

  .chooser small {
    display: block;
    color: var(--_muted);
  }

  .paper {
    flex: none;
    padding: 1px;
    border-radius: 4px;
    background: var(--_paper);
    forced-color-adjust: none;
  }

  .lines {
    --_amount: 64px;

    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_space);
  }

  h3 {
    flex: 1;
    margin: 0;
    color: var(--_text);
    font-size: inherit;
    font-weight: 600;
  }

  .headings {
    color: var(--_muted);
    font-size: 0.92em;
  }

  .lines .headings .amount {
    font-size: 0.92em;
  }

  .lines .headings {
    padding-right: calc(var(--_control) + var(--_space));
    white-space: nowrap;
  }

  .lines .row input[type] {
    padding-inline: calc(var(--_space) * 1.5);
    text-overflow: ellipsis;
  }

  .lines .row input[type].amount,
  .lines .amount {
    flex: none;
    width: var(--_amount);
    font-variant-numeric: tabular-nums;
    text-align: end;
  }

  .lines .row input[type].measure {
    flex: 1 1 32px;
  }

  /* Supplies have a measure and longer numbers, so the name takes a row of its own. */
  .supplies {
    --_amount: 84px;
  }

  .supplies .line .row {
    flex-wrap: wrap;
    margin-bottom: var(--_space);
  }

  .lines .new input[type]:not(:focus) {
    border-style: dashed;
  }

  table {
    width: 100%;
    margin-top: var(--_space);
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }

  caption {
    padding: var(--_space) calc(var(--_space) * 2);
    border-radius: var(--_radius);
    background: var(--_sunken);
    font-weight: 600;
    text-align: start;
  }

  th,
  td {
    padding: 2px 0 2px calc(var(--_space) * 2);
    font-weight: normal;
    text-align: end;
    vertical-align: baseline;
    white-space: nowrap;
  }

  th:first-child {
    width: 100%;
    padding-left: 0;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }

  tr.headings th {
    padding-top: calc(var(--_space) * 2);
    border-bottom: 1px solid var(--_border);
  }

  progress {
    display: block;
    width: 32px;
    height: 3px;
    margin-left: auto;
    border: 0;
    background: var(--_border);
    appearance: none;
  }

  progress::-webkit-progress-bar {
    background: none;
  }

  progress::-webkit-progress-value {
    background: var(--_accent);
  }

  progress::-moz-progress-bar {
    background: var(--_accent);
  }

  @media (forced-colors: active) {
    .chooser li[aria-selected='true'] {
      outline: 2px solid Highlight;
    }
  }
`;
