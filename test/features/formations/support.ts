import { membersOfUnit } from '../../../src/model/hierarchy.js';
import { unitsUnder } from '../../../src/editor/member-order.js';
import { Desk } from '../../support/desk.js';

/** Friendly infantry of the echelon that has this letter. */
export const infantry = (letter = '-') => `SFGPUCI----${letter}---`;

export const unit = (id, parent, letter = '-', more = {}) => ({
  id,
  parent,
  sidc: infantry(letter),
  geometry: null,
  ...more,
  labels: { uniqueDesignation: id, ...more['labels'] },
});

export const at = (longitude, latitude) => ({
  geometry: { type: 'Point', coordinates: [longitude, latitude] },
});

export function deskWith(units, options = {}) {
  const desk = new Desk(options);
  const changes = units.map((graphic) => ({ type: 'add', graphic }));
  desk.editor.apply(changes, { origin: 'load' });
  return desk.tool('edit');
}

/** `fields` holds more fields by id. */
export const brigade = (fields = {}) =>
  deskWith(
    [
      ['bde', undefined, 'H'],
      ['1', 'bde', 'F'],
      ['A', '1', 'E'],
      ['B', '1', 'E'],
      ['C', '1', 'E'],
      ['2', 'bde', 'F'],
      ['D', '2', 'E'],
    ].map(([id, parent, letter]) => unit(id, parent, letter, fields[id!])),
  );

/** The names of the units, as in `bde(1(A B) 2)`. */
export function treeOf({ state }, units = unitsUnder(state, undefined)) {
  return units
    .map(({ id, labels }) => {
      const members = treeOf({ state }, membersOfUnit(state.present, id));
      return `${labels?.uniqueDesignation ?? '?'}${members && `(${members})`}`;
    })
    .join(' ');
}

export const BRIGADE = 'bde(1(A B C) 2(D))';

export const codesOf = (desk) => desk.errors.map(({ code }) => code);

export function moveToLayer(desk, ids, layer) {
  desk.editor.apply(
    [
      { type: 'add-layer', layer: { id: 'other', name: 'Other', order: 'a1', ...layer } },
      ...ids.map((id) => ({ type: 'update', id, fields: { layer: 'other' } })),
    ],
    { undoable: false },
  );
  return desk;
}
