import { groundShift, planeAt } from '../crs/geodesy.js';
import type { Marker } from '../editor/feedback.js';
import type { Pointer, Tool, ToolState } from '../editor/tool.js';
import type { Position } from '../geometry/position.js';
import { problem } from '../problems/problem.js';
import { sheetOutline, type PagePlan } from './plan.js';

const hint = problem('hint-page', 'Drag the page into place, or move it with the arrow keys.');

const arrowDirections = new Map<string, Position>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);
/** One press of an arrow key, in pixels of the page. */
const STEP = 20;

/** The outline of each sheet on the map, and the tool that drags them together. */
export class PagePlacer {
  plan: PagePlan | undefined;
  #outlines: { readonly plan: PagePlan; readonly rings: readonly Position[][] } | undefined;

  constructor(private readonly moveTo: (center: Position) => void) {}

  get rings(): readonly Position[][] {
    const { plan } = this;
    if (plan && plan !== this.#outlines?.plan)
      this.#outlines = { plan, rings: plan.sheets.map(sheetOutline) };
    return (plan && this.#outlines?.rings) ?? [];
  }

  readonly feedback = (): Marker[] =>
    this.plan
      ? [{ type: 'windows', rings: this.rings, isNumbered: this.plan.layout.index !== undefined }]
      : [];

  readonly tool: Tool = {
    type: 'tool',
    id: 'place-page',
    looksOnly: true,
    start: () => this.#idle(false),
  };

  #isOnPage({ position }: Pointer): boolean {
    return (this.plan?.sheets ?? []).some(({ frame }) => {
      const [x = -1, y = -1] = frame.toPixel(position) ?? [];
      return x >= 0 && y >= 0 && x <= frame.width && y <= frame.height;
    });
  }

  #idle(isOnPage: boolean): ToolState {
    return {
      hint,
      cursor: isOnPage ? 'move' : 'grab',
      hover: (pointer) => this.#idle(this.#isOnPage(pointer)),
      dragStart: (press) =>
        this.plan && this.#isOnPage(press) ? this.#dragging(this.plan.center, press) : undefined,
      key: (key) => {
        const [direction, plan] = [arrowDirections.get(key), this.plan];
        if (!direction || !plan) return undefined;
        const metres = STEP * plan.sheets[0].frame.metresPerPixel;
        this.moveTo(planeAt(plan.center).toGround([direction[0] * metres, direction[1] * metres]));
        return 'start';
      },
    };
  }

  #dragging(start: Position, press: Pointer): ToolState {
    return {
      hint,
      cursor: 'move',
      busy: true,
      drag: ({ position }) => this.moveTo(groundShift(press.position, position)(start)),
      drop: () => this.#idle(true),
      key: (key) => {
        if (key === 'Escape') this.moveTo(start);
      },
    };
  }
}
