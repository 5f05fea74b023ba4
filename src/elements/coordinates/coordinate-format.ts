import { formatCoordinate } from '../../crs/format-coordinate.js';
import type { Notation } from '../../crs/notation.js';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import { formatInSystem, parseInSystem, type ParsedPosition } from '../../crs/coordinates-in-system.js';
import type { Position } from '../../geometry/position.js';
import { problemOf, type Problem, type Refusal } from '../../problems/problem.js';
import type { FeCoordinates } from './coordinates.component.js';

/** Writes and reads positions as an element's attributes ask. What is wrong with them is reported once. */
export class CoordinateFormat {
  notation: Notation = 'mgrs';
  precision = 1;
  reference: SpatialReference | undefined;
  /** The text that `reference` was read from. */
  source: string | undefined;
  #checkedAttributes = '';
  #requestedSource: string | undefined;

  constructor(private readonly host: FeCoordinates) {}

  readAttributes(report: (problem: Problem) => void): void {
    const notation = (this.host.notation?.trim().toLowerCase() || 'mgrs') as Notation;
    const precision = this.host.precision ?? 1;
    if (this.#checkedAttributes !== `${notation} ${precision}`) {
      this.#checkedAttributes = `${notation} ${precision}`;
      try {
        formatCoordinate([0, 0], notation, { precision });
        [this.notation, this.precision] = [notation, precision];
      } catch (error) {
        queueMicrotask(() => report(problemOf(error)));
      }
    }
    const source = String(this.host.crs ?? '').trim() || undefined;
    if (source !== this.#requestedSource)
      this.#load(source).catch((error: unknown) => report(problemOf(error)));
  }

  /** Undefined beyond the system's horizon. */
  write(position: Position, notation?: Notation): string | undefined {
    const { reference, precision } = this;
    return reference && !notation
      ? formatInSystem(position, reference, precision)
      : formatCoordinate(position, notation ?? this.notation, { precision, spaced: true });
  }

  read(text: string, near: Position | undefined): ParsedPosition | Refusal {
    return parseInSystem(text, this.reference, near);
  }

  async #load(source: string | undefined): Promise<void> {
    this.#requestedSource = source;
    const reference = source === undefined ? undefined : await spatialReference(source);
    if (source !== this.#requestedSource) return;
    [this.reference, this.source] = [reference, source];
    this.host.requestUpdate();
  }
}
