import { css } from 'lit';

export const importStyles = css`
  dialog.start {
    width: min(520px, 100vw - 16px);
  }

  dialog.review {
    height: 100%;
  }

  dialog.with-choices {
    width: min(1040px, 100vw - 16px);
  }

  .drop {
    display: grid;
    gap: calc(var(--_space) * 2);
    justify-items: center;
    padding: calc(var(--_space) * 7) calc(var(--_space) * 6);
    border: 1.5px dashed var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_sunken);
    text-align: center;
  }

  .drop > .icon {
    width: 32px;
    height: 32px;
    color: var(--_accent);
  }

  .drop .button {
    margin-top: var(--_space);
    background: var(--_surface);
  }

  .field textarea {
    padding-block: var(--_space);
    resize: vertical;
  }

  section.outcome {
    display: flex;
    flex-direction: column;
  }

  .preview {
    position: relative;
    flex: 1 0 220px;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .preview fe-map {
    position: absolute;
    inset: 0;
    height: auto;
    min-height: 0;
  }

  .preview fe-map::part(hint) {
    display: none;
  }

  .outcome .problems {
    max-height: 200px;
  }

  .outcome > :not(.preview) {
    flex: none;
  }

  .source select {
    width: 100%;
    text-overflow: ellipsis;
  }

  .source .verdict,
  .doubling .verdict {
    font-weight: normal;
  }

  .key-columns div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--_space) calc(var(--_space) * 4);
    margin-top: var(--_space);
  }

  .doubling {
    display: flex;
    gap: calc(var(--_space) * 3);
    align-items: center;
    justify-content: space-between;
    padding: calc(var(--_space) * 2) calc(var(--_space) * 3);
    border-radius: var(--_radius);
    background: var(--_sunken);
  }

  .doubling .button {
    flex: none;
    background: var(--_surface);
  }

  .groups {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .group {
    position: relative;
    padding: var(--_space) calc(var(--_space) * 2.5);
  }

  .group + .group {
    border-top: 1px solid var(--_border);
  }

  .group summary,
  .group.is-empty {
    padding-block: calc(var(--_space) * 2);
    color: inherit;
  }

  .group.is-empty {
    padding-block: calc(var(--_space) * 3);
    padding-left: calc(var(--_space) * 2.5 + 1.06em);
    color: var(--_muted);
  }

  .group .count {
    display: inline-block;
    min-width: 2ch;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .unclear .count,
  .refused .count {
    color: var(--_warning);
  }

  .group .problems {
    margin-block: var(--_space);
    border: 0;
    background: var(--_sunken);
  }

  .group small,
  .group li p span {
    color: var(--_muted);
  }

  .group .segments {
    margin-bottom: var(--_space);
  }

  @media (width >= 900px) {
    .group .segments {
      position: absolute;
      top: var(--_space);
      right: var(--_space);
      width: 15em;
    }

    .group:has(.segments) summary {
      margin-right: 15em;
    }
  }

  .choices {
    border-top: 1px solid var(--_border);
  }

  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 15em;
    gap: calc(var(--_space) * 2);
    align-items: center;
  }

  .column b,
  .column small {
    display: block;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .column small,
  .is-property select,
  .is-ignore select,
  .is-ignore b {
    color: var(--_muted);
    font-weight: normal;
  }

  .modes {
    grid-auto-columns: auto;
  }

  .modes label {
    padding-inline: calc(var(--_space) * 3);
    white-space: nowrap;
  }

  .effect {
    flex: 1 1 10em;
  }

  @media (width < 480px) {
    .modes {
      width: 100%;
    }

    .modes label {
      padding-inline: var(--_space);
    }

    .effect {
      flex-basis: 100%;
    }
  }

  @media (width >= 760px) {
    .with-choices .body {
      grid-template-rows: minmax(0, 1fr);
      grid-template-columns: minmax(0, 1fr) 400px;
    }

    .with-choices section {
      overflow: auto;
    }

    .choices {
      border-top: 0;
      border-left: 1px solid var(--_border);
    }
  }
`;
