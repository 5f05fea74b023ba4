import { css } from 'lit';

export const terrainStyles = css`
  .sections {
    min-height: 100%;
  }

  .sections > * + * {
    border-top: 1px solid var(--_border);
  }

  .drop-target {
    outline: 2px dashed var(--_accent);
    outline-offset: -4px;
    background: var(--_tint);
  }

  .heading,
  .result {
    display: flex;
    align-items: center;
  }

  .heading strong {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .heading select {
    margin-right: var(--_space);
  }

  .heading,
  .facts {
    margin-top: calc(var(--_space) * -2);
  }

  .buttons,
  .tools {
    display: flex;
    gap: calc(var(--_space) * 2);
  }

  .buttons {
    flex-wrap: wrap;
  }

  .buttons > * {
    flex: auto;
  }

  .tools .button {
    flex: 1;
    flex-direction: column;
    gap: 2px;
    padding: calc(var(--_space) * 1.5) 0 var(--_space);
  }

  /* A long label may take two lines, and the boxes stay level. */
  .row.sight {
    align-items: end;
  }

  .pair {
    display: grid;
    grid-template-columns: 1fr 1.1fr;
    gap: calc(var(--_space) * 2);
    align-items: center;
  }

  .under {
    margin: calc(var(--_space) * -2) 0 0 calc(15px + var(--_space) * 1.5);
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .legend,
  .classes {
    display: flex;
    color: var(--_muted);
    font-size: 0.92em;
    font-variant-numeric: tabular-nums;
  }

  .legend {
    gap: calc(var(--_space) * 2);
    align-items: center;
  }

  .classes {
    gap: 2px;
    text-align: center;
  }

  .legend i,
  .classes li {
    flex: 1;
  }

  .legend i,
  .classes i {
    display: block;
    height: 10px;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px var(--_hover);
    forced-color-adjust: none;
  }

  .result {
    gap: calc(var(--_space) * 2);
  }

  .result p {
    flex: 1;
  }

  .result i {
    width: 15px;
    height: 1px;
    background: light-dark(#8a2fb0, #dc9bf7);
  }

  .result .hard {
    height: 3px;
  }

  .result .seen {
    height: 15px;
    border: 1px solid light-dark(#0b7a3b, #5fe39a);
    border-radius: 3px;
    background: rgb(60 205 110 / 40%);
  }

  .remark {
    color: var(--_warning);
    overflow-wrap: anywhere;
  }

  details > .stack {
    margin-top: calc(var(--_space) * 2);
  }
`;
