import type { Marker } from '../../editor/feedback.js';
import { symbolBox } from '../../map/drawn-extent.js';
import { holderOf, isRolledUp } from '../../map/formations/shown-formations.js';
import type { Scene } from '../../map/scene.js';
import type { View } from '../shared/controls.js';
import { formationName } from '../shared/unit-description.js';

interface Pointed {
  readonly id: string;
  readonly touch: boolean | undefined;
  /** Whether a double click would open it. */
  readonly opens: boolean;
}

/** The tip of the rolled-up symbol that is pointed at, or else of the one that is or holds the only selected unit. */
export function formationTips(
  { editor, phrases }: View,
  scene: Scene,
  pointed: Pointed | undefined,
): Marker[] {
  const { state, preview } = editor;
  const { rollUp: words } = phrases;
  const [selected] = state.selection.size === 1 ? state.selected : [];
  // A unit that is not on the map is in no symbol.
  const holder = !pointed && selected?.geometry && holderOf(state, selected.id);
  const formation = holder || state.shown.graphics.get(pointed?.id ?? selected?.id ?? '');
  if (!isRolledUp(formation) || preview.graphics.size > 0) return [];
  const [left = NaN, top = NaN, right = NaN, bottom = NaN] = symbolBox(formation, scene) ?? [];
  const { frame } = scene;
  if (!(right > 0 && left < frame.width && bottom > 0 && top < frame.height)) return [];
  const name = formationName(formation, phrases);
  const texts = holder
    ? [`${formationName(selected, phrases)}, ${words.insideOf(name)}`]
    : [words.tip(name, formation.rolledUp)];
  if (pointed?.opens) texts.push(pointed.touch ? words.doubleTap : words.doubleClick);
  // A tip stands below and beside its position, or above it at the foot of the map, and must not cover the symbol.
  const isAtFoot = (y: number): boolean => y + 60 > frame.height;
  const above = isAtFoot(top) ? top : top - 14 - 24 * texts.length;
  const position = frame.toPosition([(left + right) / 2, isAtFoot(bottom) ? above : bottom]);
  return position ? texts.map((text) => ({ type: 'tip', position, text })) : [];
}
