import { isUnit, type Graphic, type Unit } from '../../model/graphic.js';
import { symbolFor, type RolledUpState } from '../../shown/rolled-up-members.js';

export const isRolledUp = (graphic: Graphic | undefined): graphic is Unit & { rolledUp: number } =>
  graphic !== undefined && isUnit(graphic) && graphic.rolledUp !== undefined;

/** The symbol that a unit is rolled up in, if it is. */
export function holderOf(state: RolledUpState, id: string): Unit | undefined {
  const symbol = symbolFor(state, id);
  return symbol?.id !== id && isRolledUp(symbol) ? symbol : undefined;
}
