import type { Slide } from '../../features/time/slides.js';
import { stepName } from '../../features/time/step-name.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { coursesOf } from '../../model/time/steps.js';
import { formatHeadingTime } from '../../time-text/time-text.js';
import type { View } from '../shared/controls.js';
import { timeContextOf } from '../shared/time-box.js';

type Reader = Pick<View, 'editor' | 'phrases'>;

/** The overlay and the course in which steps are named and counted. */
export interface Sequence {
  readonly settings: OverlaySettings;
  readonly course: string | undefined;
}

export const titleOf = ({ phrases }: Reader, { settings, course }: Sequence, { step }: Slide): string =>
  step ? stepName(settings, step, course) : phrases.briefing.start;

/** Empty for a start that has no time. */
export const timeOf = (reader: Reader, { moment }: Slide): string =>
  moment > -Infinity ? formatHeadingTime(moment, timeContextOf(reader)) : '';

/** Empty for the common situation. */
export const courseNameOf = ({ settings, course }: Sequence): string =>
  coursesOf(settings).find(({ id }) => id === course)?.name ?? '';
