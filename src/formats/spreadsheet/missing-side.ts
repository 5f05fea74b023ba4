// Rows that give no side are asked about once, all together.
import type { NewGraphic } from '../../model/graphic.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import type { ReadContent } from '../reading/complete-overlay.js';
import { onSide } from './on-side.js';
import { idOf, type Questions } from './questions.js';

/**
 * Gives the answer's side to each graphic that has none by now. `lacksSide` tells, by its index, whether its row is
 * silent about that, since a cell that says “unknown” stands.
 */
export function withMissingSides<Content extends ReadContent>(
  content: Content,
  lacksSide: (index: number) => boolean,
  questions: Questions,
): Content {
  const { graphics, problems = [] } = content;
  const isOpen = ({ sidc = '' }: NewGraphic, index: number): boolean =>
    lacksSide(index) && affiliationOf(sidc) === 'unknown';
  const first = graphics.find(isOpen);
  if (!first) return content;
  const side = questions.askAboutMissingSide(
    first.labels?.uniqueDesignation ?? '',
    problems.some(({ code }) => code === 'no-side'),
  );
  const question = idOf('missing-side', '');
  return {
    ...content,
    graphics: graphics.map((graphic, index) =>
      side && isOpen(graphic, index) ? onSide(graphic, side) : graphic,
    ),
    problems: problems.flatMap((one) =>
      one.code !== 'no-side' ? one : side ? [] : { ...one, params: { ...one.params, question } },
    ),
  };
}
