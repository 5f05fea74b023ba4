import type { OverlaySettings } from '../../model/overlay.js';
import { stepsOf, type ListedStep } from '../../model/time/steps.js';

/**
 * A step's name, or else “Phase 2”, which is the same in all three languages. `course` is the one in whose list of
 * steps it is counted.
 */
export function stepName(settings: OverlaySettings, step: ListedStep, course?: string): string {
  if (step.name.trim()) return step.name;
  return `Phase ${stepsOf(settings, step.course ?? course).findIndex(({ id }) => id === step.id) + 1}`;
}
