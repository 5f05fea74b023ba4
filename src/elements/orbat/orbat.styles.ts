import { css } from 'lit';
import { rollUpControlStyles } from '../roll-up/roll-up-control.js';
import { searchBoxStyles } from '../shared/search-box.styles.js';

const layout = css`
  .layout {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    container-type: size;
  }

  .head {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: calc(var(--_space) * 1.5);
    padding: calc(var(--_space) * 2);
  }

  .tools {
    display: flex;
    gap: 2px;
  }

  .search {
    flex: 1;
    margin-right: 2px;
  }

  .rows {
    position: relative;
    border-block: 1px solid var(--_border);
  }

  .no-rows {
    position: absolute;
    inset: 0;
    display: grid;
    gap: calc(var(--_space) * 2);
    place-content: safe center;
    padding: calc(var(--_space) * 2) calc(var(--_space) * 6);
    text-align: center;
    pointer-events: none;
  }

  .no-rows > button {
    pointer-events: auto;
  }

  .no-rows > .icon {
    width: 36px;
    height: 36px;
    margin: auto;
    color: var(--_muted);
    stroke-width: 1.25;
  }

  .foot {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: 26px;
    padding: 2px calc(var(--_space) * 2);
    font-size: 0.92em;
  }

  .total {
    flex: 1;
  }

  /* The count gives way to the rows. The live region stays, so that its next text is read out. */
  @container (height < 360px) {
    .head {
      gap: var(--_space);
      padding-block: var(--_space);
    }

    .foot.is-quiet {
      min-height: 0;
      padding: 0;
    }

    .total,
    .no-rows > .icon {
      display: none;
    }
  }

  .foot.is-choosing {
    gap: calc(var(--_space) * 2);
    padding-block: var(--_space);
    background: var(--_tint);
  }

  .is-choosing .note {
    color: inherit;
  }
`;

const rows = css`
  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    outline: none;
    overflow-anchor: none;
    scrollbar-width: thin;
    user-select: none;
    container-type: inline-size;

    --_step: 14px;
    --_fold: calc(var(--_control) - 8px);
  }

  [role='tree'] {
    position: relative;
    height: calc(var(--_rows) * var(--_control));
    min-height: 100%;
    outline: none;
  }

  [role='treeitem'],
  .rename,
  .line {
    position: absolute;
    inset: calc(var(--_row) * var(--_control)) 0 auto;

    /* A very deep unit keeps room for its name. */
    --_indent: min(var(--_depth) * var(--_step), 45cqw);
  }

  [role='treeitem'] {
    display: flex;
    gap: var(--_space);
    align-items: center;
    height: var(--_control);
    padding-inline: var(--_indent) calc(var(--_space) * 1.5);
    white-space: nowrap;
  }

  /* A line down from each superior. */
  [role='treeitem']::before {
    content: '';
    position: absolute;
    inset: 0 auto 0 calc(var(--_fold) / 2);
    width: var(--_indent);
    background: linear-gradient(to right, var(--_border) 1px, transparent 0) 0 0 / var(--_step);
  }

  [role='treeitem'][aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 14%, var(--_surface));
  }

  [role='tree']:focus-visible .cursor,
  [role='tree']:focus .cursor[aria-selected='false'],
  [role='tree']:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .fold,
  .action {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: var(--_fold);
    height: 100%;
    color: var(--_muted);
  }

  .fold {
    margin-right: calc(var(--_space) * -1);
  }

  .fold .icon,
  .mark .icon {
    display: block;
    width: 14px;
    height: 14px;
  }

  [aria-expanded='true'] > .fold .icon {
    rotate: 90deg;
  }

  [data-action] {
    cursor: pointer;
  }

  [data-action]:hover {
    color: var(--_accent);
  }

  .symbol {
    flex: none;
    border-radius: 4px;
    background: light-dark(transparent, var(--_paper));
  }

  .words {
    flex: 1;
    overflow: hidden;
    color: var(--_muted);
    text-overflow: ellipsis;
  }

  .name {
    color: var(--_text);
    font-weight: 550;
  }

  .name:not(:empty) {
    margin-right: 2px;
  }

  .type,
  .count {
    font-size: 0.92em;
  }

  .match .name {
    color: var(--_accent);
    font-weight: 700;
  }

  .barred .name {
    color: inherit;
  }

  .barred .symbol,
  .dragged > * {
    opacity: 0.45;
  }

  .mark {
    color: var(--_muted);
  }

  .mark.unplaced {
    color: var(--_warning);
  }

  .layer {
    max-width: 8em;
    padding-inline: var(--_space);
    overflow: hidden;
    border-radius: 4px;
    background: var(--_sunken);
    font-size: 0.8em;
    text-overflow: ellipsis;
  }

  .relationship {
    max-width: 6em;
    padding-inline: var(--_space);
    overflow: hidden;
    border: 1px dashed var(--_muted);
    border-radius: 4px;
    font-size: 0.8em;
    font-weight: 600;
    text-overflow: ellipsis;
  }

  .count {
    min-width: 22px;
    padding-inline: calc(var(--_space) * 1.5);
    border-radius: 10px;
    background: var(--_sunken);
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  .action {
    display: none;
    margin-inline: -2px;
  }

  .cursor[aria-selected='true'] > .menu,
  [role='tree']:focus .cursor > .menu {
    display: grid;
  }

  @media (hover: hover) {
    .scroller:not(.is-dragging) [role='treeitem']:hover:not([aria-selected='true']) {
      background: var(--_hover);
    }

    .scroller:not(.is-dragging) :hover > :is(.add, .menu) {
      display: grid;
    }
  }

  @media (any-pointer: coarse) {
    .cursor[aria-selected='true'] > .grip,
    .dragged.cursor > .grip {
      display: grid;
      touch-action: none;
    }
  }

  .rename {
    left: calc(var(--_indent) + var(--_fold) + 32px);
    right: var(--_space);
  }
`;

const sides = css`
  .side {
    background: var(--_sunken);
  }

  .side .words {
    font-size: 0.85em;
    font-weight: 650;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  /* The shape and the colour that the standards give the side. */
  .frame {
    flex: none;
    width: 11px;
    height: 11px;
    margin-inline: var(--_space);
    border: 1px solid rgb(0 0 0 / 70%);
  }

  .friend .frame {
    width: 15px;
    margin-inline: 2px;
    background: #80e0ff;
  }

  .hostile .frame {
    background: #ff8080;
    rotate: 45deg;
  }

  .neutral .frame {
    background: #aaffaa;
  }

  .unknown .frame {
    border-radius: 50%;
    background: #ffff80;
  }
`;

const dragging = css`
  .is-dragging,
  .is-dragging * {
    cursor: grabbing;
  }

  .scroller [role='treeitem']:is(.receives, .refuses) {
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_drop) 13%, var(--_surface));
    outline: 2px solid var(--_drop);
    outline-offset: -2px;
  }

  .receives,
  .line {
    --_drop: var(--_accent);
  }

  .refuses {
    --_drop: var(--_danger);
  }

  .line {
    left: calc(var(--_indent) + var(--_fold));
    margin-top: -1px;
    border-top: 2px solid var(--_drop);
    pointer-events: none;
  }

  .line::before {
    content: '';
    position: absolute;
    inset: -5px auto auto -7px;
    width: 8px;
    height: 8px;
    border: 2px solid var(--_drop);
    border-radius: 50%;
  }

  .drag-label:popover-open {
    inset: 0 auto auto 0;
    display: flex;
    gap: calc(var(--_space) * 2);
    align-items: center;
    width: max-content;
    max-width: min(300px, 90vw);
    margin: 0;
    padding: var(--_space) calc(var(--_space) * 2);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    color: inherit;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
`;

export const styles = [rollUpControlStyles, searchBoxStyles, layout, rows, sides, dragging];
