export interface ProgressOptions {
  /** Called with a fraction that rises to 1. Throw from it to cancel. */
  readonly onProgress?: (fraction: number) => void;
}

/** Reports the progress of one of several equal stages as that of the whole. */
export function stageProgress(
  { onProgress }: ProgressOptions,
  index: number,
  count: number,
): ProgressOptions {
  return { onProgress: onProgress && ((fraction) => onProgress((index + fraction) / count)) };
}

const REPORTS = 100;

/** Makes a function to call as each of `total` steps ends. It reports about a hundred times, however many there are. */
export function countSteps({ onProgress }: ProgressOptions, total: number): (steps?: number) => void {
  let done = 0;
  let next = 0;
  return (steps = 1) => {
    done += steps;
    if (!onProgress || done < next) return;
    next = done < total ? Math.min(total, done + total / REPORTS) : Infinity;
    onProgress(done < total ? done / total : 1);
  };
}
