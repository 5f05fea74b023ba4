import { directionOf } from '../../symbols/label-fields.js';
import type { BasicPhrases } from '../phrases/phrases.js';

/** Why a text cannot be a symbol's direction of movement. Empty text removes the direction. */
export function directionRefusal(
  { labels }: Pick<BasicPhrases, 'labels'>,
  direction: string,
): string | undefined {
  const degrees = direction.trim() === '' ? 0 : directionOf({ direction });
  if (degrees === undefined) return labels.notAnAngle;
  return degrees < 0 || degrees > 360 ? labels.notInDegrees : undefined;
}
