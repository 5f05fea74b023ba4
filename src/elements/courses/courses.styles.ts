import { css } from 'lit';
import { graphicIconStyles } from '../table/graphic-icon.styles.js';

const list = css`
  .heading {
    flex-wrap: wrap;
    justify-content: space-between;
  }

  .heading:not(:first-child) {
    margin-top: calc(var(--_space) * 2);
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .courses {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .courses > li + li {
    border-top: 1px solid var(--_border);
  }

  .title,
  .naming {
    min-height: 48px;
    padding: var(--_space) calc(var(--_space) * 2);
  }

  .naming {
    display: grid;
    align-content: center;
  }

  .current > :is(.title, .naming) {
    background: color-mix(in srgb, var(--_accent) 9%, transparent);
    box-shadow: inset 3px 0 var(--_accent);
  }

  .title,
  .difference {
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
    cursor: pointer;
    user-select: none;
  }

  li:not(.current) > .title:hover {
    background: var(--_hover);
  }

  .title input {
    flex: none;
    margin: 0;
  }

  :is(.title, .difference) > span:last-child {
    display: grid;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  li .note {
    font-size: 0.92em;
  }

  .current .name {
    font-weight: 600;
  }

  .options {
    padding: calc(var(--_space) * 2);
  }

  .notes {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  .options textarea {
    min-height: 3.6em;
    max-height: 14em;
    padding-block: var(--_space);
    resize: vertical;
    field-sizing: content;
  }

  .actions {
    flex-wrap: wrap;
    gap: 2px;
  }

  .actions .button {
    margin-inline-end: auto;
  }

  .differences > li {
    display: flex;
    align-items: center;
  }

  .difference {
    flex: 1;
    min-width: 0;
    min-height: var(--_control);
    padding: 2px var(--_space);
    text-align: start;
  }

  .differences .icon-button {
    color: var(--_muted);
  }

  .differences .tip {
    width: max-content;
    max-width: 16em;
    white-space: normal;
  }

  .warning {
    color: var(--_warning);
  }
`;

export const styles = [list, graphicIconStyles];
