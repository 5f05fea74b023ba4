import { sameXY } from '../../geometry/vector.js';
import { straightened } from '../../model/edges.js';
import type { SimpleGeometry } from '../../model/geometry.js';
import { joinChains, chainBetween } from '../../model/linear-referencing.js';
import { chainThrough, lineOf, polygonOf, type Chain } from '../../model/vertices.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import type { Editor } from '../editor.js';
import type { MapView } from '../map-view.js';
import type { NextState } from '../tool.js';
import type { ShapeConstructor } from './shape-constructor.js';
import type { Sketch, SketchTask } from './sketch-task.js';

const LEAST_VERTICES = { points: 1, line: 2, area: 3 };

export const straightConstructor: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'straight',
  shortcuts: ['S'],
  starts: true,
  construct: ({ pointer }) => ({ vertices: [{ position: pointer }] }),
};

export const isClosed = (chain: Chain): boolean =>
  chain.length > 2 && sameXY(chain[0]!.position, chain.at(-1)!.position);

/** One task's rules for sketches, whichever way they are drawn. */
export class SketchRules {
  constructor(
    readonly editor: Editor,
    readonly task: SketchTask,
  ) {}

  get limits(): { least: number; most: number } {
    const { least = 0, most = Infinity } = this.task.limits?.(this.editor) ?? {};
    return { least: Math.max(least, LEAST_VERTICES[this.task.sketch]), most };
  }

  /** The shape constructors that the task can use. */
  get constructors(): ShapeConstructor[] {
    const { sketch, straight } = this.task;
    const all = this.editor.extensions('shape-constructor');
    if (sketch === 'points') return all.filter(({ starts }) => starts);
    return straight ? all.filter(({ curves }) => !curves) : all;
  }

  /** The sketch with more vertices, less any that repeat the last or that the task cannot take. */
  extended(chain: Chain, added: Chain): Chain {
    const all = [...chain, ...added].filter(
      ({ position }, index, vertices) => index === 0 || !sameXY(position, vertices[index - 1]!.position),
    );
    const usable =
      this.task.straight || this.task.sketch === 'points' ? chainThrough(straightened(all)) : all;
    return usable.slice(0, this.limits.most);
  }

  /** Whether there is enough to finish with. A curve gives an area its third corner. */
  isEnough(chain: Chain): boolean {
    const isArea = this.task.sketch === 'area';
    const curved = isArea && chain.some(({ bend }) => bend) ? 1 : 0;
    return chain.length - (isArea && isClosed(chain) ? 1 : 0) + curved >= this.limits.least;
  }

  /** Throws if the task, or else a shape constructor, has a reason not to take the last vertex. */
  check(chain: Chain, ofConstructor?: Problem): void {
    const positions = chain.map(({ position }) => position);
    const refusal = this.task.refusal?.(positions, this.editor) ?? ofConstructor;
    if (refusal) throw new ProblemError(refusal.code, refusal.message, refusal.params);
  }

  sketchOf(chain: Chain, view: MapView, shift: boolean): Sketch {
    const open = this.task.sketch === 'area' && isClosed(chain) ? chain.slice(0, -1) : chain;
    return {
      geometry: this.#geometryOf(chain),
      positions: open.map(({ position }) => position),
      view,
      shift,
    };
  }

  finish(chain: Chain, view: MapView, shift: boolean): NextState {
    const { editor, task } = this;
    if (!this.isEnough(chain)) {
      const { least } = this.limits;
      throw new ProblemError('too-few-vertices', `This needs at least ${least} points.`, { least });
    }
    const sketch = this.sketchOf(chain, view, shift);
    if (task.changes && !editor.commit(task.changes(sketch, editor))) return 'start';
    return task.finish?.(sketch, editor) ?? 'start';
  }

  #geometryOf(chain: Chain): SimpleGeometry {
    const coordinates = chain.map(({ position }) => position);
    if (this.task.sketch === 'line') return lineOf(chain);
    if (this.task.sketch === 'points') {
      return this.limits.most === 1
        ? { type: 'Point', coordinates: coordinates[0]! }
        : { type: 'MultiPoint', coordinates };
    }
    const ring = isClosed(chain)
      ? chain.with(-1, { ...chain.at(-1), position: coordinates[0]! })
      : [...chain, { position: coordinates[0]! }];
    return polygonOf(ring.length > 3 ? ring : withThirdCorner(ring));
  }
}

/** GeoJSON needs three corners in a ring, so one of only two curved edges is split. */
function withThirdCorner(ring: Chain): Chain {
  const middle = ring[1]?.bend ? 0.5 : 1.5;
  return joinChains(chainBetween(ring, 0, middle), chainBetween(ring, middle, 2));
}
