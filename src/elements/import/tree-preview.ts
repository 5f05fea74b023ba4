import { css, html, nothing } from 'lit';
import { MapPinOff } from 'lucide';
import { inTreeOrder, type ListedUnit } from '../../formats/tree-order.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, parentIdOf } from '../../model/hierarchy.js';
import { unitName } from '../../model/unit-name.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import type { Phrases } from '../phrases/phrases.js';
import { icon } from '../shared/icons.js';
import { symbolPicture } from '../shared/symbol-picture.js';

const MOST_LISTED = 200;
const MOST_INDENTED = 10;
const PICTURE_SIZE = { width: 36, height: 28, frameHeight: 14 };

export const treePreviewStyles = css`
  .previews {
    display: flex;
    flex-wrap: wrap;
    gap: calc(var(--_space) * 2);
  }

  .outcome > .previews {
    flex: 1 0 auto;
  }

  .previews > * {
    min-height: 220px;
  }

  .previews > .preview {
    flex: 3 1 260px;
  }

  .outline {
    position: relative;
    flex: 2 1 200px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .outline ul {
    position: absolute;
    inset: 0;
    margin: 0;
    padding: var(--_space);
    overflow: auto;
    list-style: none;
  }

  .outline li {
    display: flex;
    gap: calc(var(--_space) * 1.5);
    align-items: center;
    padding: 1px var(--_space) 1px calc(var(--_space) * (1 + 3.5 * var(--_level, 0)));
    white-space: nowrap;
  }

  .outline .thumb,
  .outline [role='img'] {
    display: flex;
  }

  .outline .unit-name {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .outline small,
  .outline .icon {
    flex: none;
    color: var(--_muted);
  }

  .outline .icon {
    width: 14px;
    height: 14px;
  }
`;

/** The order of battle that a file would bring. */
export interface TreeOutline {
  readonly units: number;
  readonly unplaced: number;
  /** The first of them, each before its members. */
  readonly rows: readonly ListedUnit[];
}

/** Undefined if all units are placed and none has a parent, so that the map says it all. */
export function treeOutlineOf(graphics: readonly Graphic[]): TreeOutline | undefined {
  const units = graphics.filter(isInOrbat);
  const unplaced = units.filter(({ geometry }) => !geometry).length;
  if (unplaced === 0 && !units.some(parentIdOf)) return undefined;
  const rows = inTreeOrder(units).slice(0, MOST_LISTED);
  return { units: units.length, unplaced, rows };
}

export function renderOutline(
  { units, unplaced, rows }: TreeOutline,
  { files, map, relationships }: Phrases,
  standard: SymbolStandard | undefined,
): unknown {
  const abbreviations = new Map<unknown, string>(Object.entries(relationships.abbreviations));
  const renderRow = ({ unit, superiors: { length: depth } }: ListedUnit) => {
    const { sidc = '', style, relationship = 'organic', geometry } = unit;
    return html`<li aria-level=${depth + 1} .style=${`--_level: ${Math.min(depth, MOST_INDENTED)}`}>
      <span class="thumb">${symbolPicture({ sidc, style }, PICTURE_SIZE, standard)}</span>
      <span class="unit-name">${unitName(unit) ?? sidc}</span>
      ${relationship === 'organic' ? nothing : html`<small>${abbreviations.get(relationship) ?? relationship}</small>`}
      ${geometry || unplaced === units ? nothing : html`<span role="img" aria-label=${files.unplaced} title=${files.unplaced}>${icon(MapPinOff)}</span>`}
    </li>`;
  };
  return html`<div class="outline">
    <ul tabindex="0" aria-label=${files.roleGroups.tree}>
      ${rows.map(renderRow)}
      ${units > rows.length ? html`<li><small>${map.moreDetails(units - rows.length)}</small></li>` : nothing}
    </ul>
  </div>`;
}
