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

  summary .note {
    float: right;
  }

  .list {
    /* The height of a row, which has a line for the time and two for the changes. */
    --_control: 58px;

    max-height: calc(var(--_control) * 4.5);
    overflow: hidden auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    scrollbar-width: thin;
    overflow-anchor: none;
  }

  .rows {
    height: calc(var(--_control) * var(--_count));
    padding-top: calc(var(--_control) * var(--_first));
  }

  .state {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    height: var(--_control);
    padding-top: 5px;
    padding-inline: 28px calc(var(--_space) * 2);
    line-height: 1.3;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }

  /* A line joins the states, with a dot for each. */
  .state::before,
  .state::after {
    position: absolute;
    box-sizing: border-box;
    content: '';
  }

  .state::before {
    inset: 0 auto 0 13px;
    border-left: 2px solid var(--_border);
  }

  .state[aria-posinset='1']::before {
    top: 14px;
  }

  .state:last-child::before {
    bottom: calc(var(--_control) - 14px);
  }

  .state::after {
    top: 9px;
    left: 9px;
    width: 10px;
    height: 10px;
    border: 2px solid var(--_muted);
    border-radius: 50%;
    background: var(--_surface);
  }

  .state[aria-current]::after {
    border: 5px solid var(--_accent);
    box-shadow: 0 0 0 3px var(--_tint);
  }

  .state[aria-current] b {
    color: var(--_accent);
  }

  .state:hover {
    background: var(--_hover);
  }

  .state[aria-selected='true'] {
    background: var(--_tint);
  }

  .when {
    display: flex;
    gap: calc(var(--_space) * 1.5);
    align-items: baseline;
  }

  .when b {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }

  .when span,
  .when i,
  .what {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .when i {
    max-width: 45%;
    margin-left: auto;
    padding-inline: calc(var(--_space) * 1.5);
    border: 1px solid var(--_border);
    border-radius: 1em;
    font-size: 0.85em;
    font-style: normal;
  }

  .what {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    white-space: normal;
    overflow-wrap: anywhere;
    color: var(--_muted);
    font-size: 0.92em;
  }

  .is-elsewhere,
  .is-elsewhere b {
    color: var(--_muted);
    font-weight: normal;
  }

  .is-elsewhere::after {
    border-style: dotted;
  }

  .is-faulty .what {
    color: var(--_danger);
  }

  .details {
    padding: calc(var(--_space) * 2);
    border-radius: var(--_radius);
    background: var(--_sunken);
  }

  .details ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .details li {
    display: flex;
    gap: var(--_space);
    align-items: center;
    justify-content: space-between;
    overflow-wrap: anywhere;
  }

  .details li .tip {
    width: max-content;
    max-width: 16em;
    white-space: normal;
  }

  .details .wrap {
    column-gap: calc(var(--_space) * 2);
  }

  .details .button {
    flex: auto;
    background: var(--_surface);
  }

  textarea {
    padding-block: var(--_space);
    resize: vertical;
  }

  .times {
    flex-wrap: wrap;
    align-items: end;
  }

  .times .field {
    flex-basis: 8em;
  }

  .has-dates .times .field {
    flex-basis: 12em;
  }

  .segments {
    grid-auto-columns: auto;
  }

  .segments label {
    padding-inline: var(--_space);
    line-height: 1.15;
    text-align: center;
  }

  .mode .note {
    font-size: 0.92em;
  }

  .is-unusual .note,
  .is-unusual .segments label:has(:checked) {
    color: var(--_warning);
  }

  @media (forced-colors: active) {
    .state[aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
