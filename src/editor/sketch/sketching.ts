import type { Position } from '../../geometry/position.js';
import { sameXY } from '../../geometry/vector.js';
import { densifyChain } from '../../model/edges.js';
import type { Chain } from '../../model/vertices.js';
import { problem, type Problem } from '../../problems/problem.js';
import type { Feedback } from '../feedback.js';
import { pixelDistance, pickTolerance } from '../map-view.js';
import type { NextState, Pointer, ToolForm, ToolState } from '../tool.js';
import { angleFrom, lengthBetween } from '../typed-limits.js';
import { gauges, readingText, type Gauge, type TypedValues } from './gauges.js';
import type { Construction, ShapeConstructor } from './shape-constructor.js';
import { isClosed, straightConstructor, type SketchRules } from './sketch-rules.js';

/** The sketch after some click. Undo goes back to the one before. */
interface SketchStep {
  readonly chain: Chain;
  /** The clicks that a shape constructor has had on the way to its next segment. */
  readonly pending?: { readonly constructorId: string; readonly clicks: readonly Position[] };
  /** What was measured up to this click. */
  readonly reading?: ReturnType<Gauge['read']>;
  readonly before?: SketchStep;
}

/** Where the pointer is, and the typed values that constrain it. */
interface PointerInput {
  readonly at?: Pick<Pointer, 'position' | 'view' | 'shift' | 'touch'> & {
    /** A finger that has been lifted is nowhere, so it counts as resting on the sketch's last point. */
    readonly isLifted?: boolean;
  };
  readonly typed: TypedValues;
  readonly ask?: ToolForm['ask'];
}

const hints = {
  first: problem('hint-sketch-first', 'Click to place the first point.'),
  next: problem('hint-sketch-next', 'Click to add a point, or type a length. Shift holds the angle.'),
  enough: problem(
    'hint-sketch-enough',
    'Click to add a point. Double-click or press Enter to finish, or Escape to cancel.',
  ),
};

/** A sketch that is made click by click. Each input gives a new one, so going back needs no cleaning up. */
export class Sketching implements ToolState {
  readonly cursor = 'crosshair';
  readonly busy: boolean;
  readonly preview: ToolState['preview'];
  readonly form: ToolForm | undefined;
  readonly shapeConstructors: readonly string[];
  readonly #shapeConstructor: ShapeConstructor;
  readonly #clicks: readonly Position[];
  /** Where the length and bearing are measured from. */
  readonly #origin: Position | undefined;
  /** Where a click would place a vertex, after snapping and constraints. */
  readonly #target: Position | undefined;
  /** Whether nothing leads on from the last point yet. */
  readonly #isResting: boolean = false;
  readonly #construction: Construction | undefined;
  /** The sketch as it would be after a click here. */
  readonly #previewChain: Chain;

  constructor(
    private readonly sketcher: SketchRules,
    private readonly step: SketchStep = { chain: [] },
    private readonly input: PointerInput = { typed: {} },
  ) {
    const { editor, task, constructors } = sketcher;
    const { chain, pending } = step;
    const chosen = constructors.find(({ id }) => id === editor.state.shapeConstructor);
    this.shapeConstructors = constructors.map(({ id }) => id);
    this.#shapeConstructor = chosen && (chosen.starts || chain.length > 0) ? chosen : straightConstructor;
    this.#clicks = pending?.constructorId === this.#shapeConstructor.id ? pending.clicks : [];
    this.busy = chain.length + this.#clicks.length > 0;
    this.#origin = this.#clicks.at(-1) ?? (task.drag === 'edge' ? chain[0] : chain.at(-1))?.position;
    if (input.at) {
      const last = this.#clicks.at(-1) ?? chain.at(-1)?.position;
      const given = {
        vertices: chain,
        clicks: this.#clicks,
        pointer: (input.at.isLifted && last) || input.at.position,
        view: input.at.view,
      };
      this.#isResting = !!last && !this.leave && sameXY(last, given.pointer);
      const allowed =
        editor.callExtension(this.#shapeConstructor, () => this.#shapeConstructor.constrain?.(given)) ??
        given.pointer;
      const constrained = this.#origin
        ? this.#gauge.constrain(this.#origin, allowed, input.typed, input.at.shift)
        : allowed;
      // A place that was moved off the pointer keeps the height that the pointer had.
      const pointer = (this.#target = [constrained[0], constrained[1], ...given.pointer.slice(2)]);
      this.#construction = editor.callExtension(this.#shapeConstructor, () =>
        this.#shapeConstructor.construct({ ...given, pointer }),
      );
    }
    this.#previewChain = sketcher.extended(chain, this.#construction?.vertices ?? []);
    this.preview = this.busy && this.#sketch ? task.changes?.(this.#sketch, editor) : undefined;
    this.form = this.#form();
  }

  get hint(): Problem {
    const { task, editor } = this.sketcher;
    const { chain } = this.step;
    const usual =
      chain.length === 0 ? hints.first : this.sketcher.isEnough(chain) ? hints.enough : hints.next;
    return this.#shapeConstructor.hints?.[this.#clicks.length] ?? task.hint?.(chain.length, editor) ?? usual;
  }

  get finish(): ToolState['finish'] {
    const { chain } = this.step;
    const { at } = this.input;
    if (!at || chain.length === 0) return undefined;
    return this.leave ?? (() => this.sketcher.finish(chain, at.view, at.shift));
  }

  /** Places the typed vertex as Enter does, and finishes unless that has. */
  get leave(): ToolState['leave'] {
    if (Object.keys(this.input.typed).length === 0) return undefined;
    return () => {
      const next = this.#place();
      return next instanceof Sketching && next.sketcher === this.sketcher ? next.finish?.() : next;
    };
  }

  get undo(): ToolState['undo'] {
    const { before } = this.step;
    return before && (() => this.#with({ typed: {}, ask: undefined }, before));
  }

  get #gauge() {
    const { task } = this.sketcher;
    if (this.#clicks.length > 0) return gauges.course;
    return (
      task.gaugeAfter?.(this.step.chain.map(({ position }) => position)) ?? gauges[task.gauge ?? 'course']
    );
  }

  get #reading() {
    return this.#origin && this.#target ? this.#gauge.read(this.#origin, this.#target) : undefined;
  }

  get #sketch() {
    const { at } = this.input;
    return at && this.sketcher.isEnough(this.#previewChain)
      ? this.sketcher.sketchOf(this.#previewChain, at.view, at.shift)
      : undefined;
  }

  feedback(): Feedback[] {
    const { task, editor } = this.sketcher;
    const placed = [...this.step.chain.map(({ position }) => position), ...this.#clicks];
    const items: Feedback[] = [];
    if (task.sketch !== 'points' && !this.preview?.length) {
      items.push({ type: 'guide', path: densifyChain(this.#previewChain), filled: task.sketch === 'area' });
    }
    items.push(...(this.#construction?.feedback ?? []));
    for (const position of placed) items.push({ type: 'handle', position, shape: 'small' });
    const [reading, sketch] = [
      this.#isResting ? this.step.reading : this.#reading,
      this.busy && this.#sketch,
    ];
    if (reading)
      items.push({
        type: 'tip',
        position: this.#target!,
        text: readingText(reading, editor.state.angleUnit),
      });
    return [...items, ...((sketch && task.feedback?.(sketch, editor)) || [])];
  }

  refresh(): Sketching {
    return this.#with({});
  }

  hover(pointer: Pointer): Sketching {
    return pointer.touch ? this : this.#aimedAt(pointer);
  }

  #aimedAt(pointer: Pointer): Sketching {
    const { chain } = this.step;
    const first = this.sketcher.task.sketch === 'area' && chain.length > 1 ? chain[0]?.position : undefined;
    const isNear = (place: Position, pixel = pointer.pixel, margin = 0): boolean =>
      pixelDistance(pointer.view.toPixel(place) ?? [Infinity, 0], pixel) <= pickTolerance(pointer) + margin;
    const closes = first && isNear(first, pointer.pixel, 2);
    const aimed = closes ? first : pointer.snap({ sketch: chain.map((vertex) => vertex.position) });
    // No hand hits the same pixel twice, so a click beside the last vertex is a click on it, and adds none.
    const last = closes || this.#clicks.length > 0 ? undefined : chain.at(-1)?.position;
    const position = last && (isNear(last) || isNear(last, pointer.view.toPixel(aimed))) ? last : aimed;
    return this.#with({ at: { ...pointer, position, shift: pointer.shift && !closes } });
  }

  click(pointer: Pointer): NextState {
    return this.#aimedAt(pointer).#place();
  }

  /** The first click of the two has already placed the last vertex, so the second only finishes. */
  doubleClick(): NextState {
    return this.sketcher.isEnough(this.step.chain) && this.#clicks.length === 0 ? this.finish?.() : undefined;
  }

  dragStart(pointer: Pointer): NextState {
    return this.sketcher.task.drag === 'edge' && !this.busy ? this.click(pointer) : undefined;
  }

  drag(pointer: Pointer): NextState {
    return this.#aimedAt(pointer);
  }

  drop(pointer: Pointer): NextState {
    return this.click(pointer);
  }

  menu(): ReturnType<NonNullable<ToolState['menu']>> {
    return this.busy ? { context: 'sketch' } : undefined;
  }

  key(key: string): NextState {
    if (!this.busy) return undefined;
    if (key === 'Enter') return this.leave ? this.#place() : this.finish?.();
    if (key === 'Backspace' || key === 'Delete') return this.undo?.();
    const field = this.form?.fields[0]?.id;
    if (field && /^[\d.,]$/.test(key)) return this.#with({ ask: { field, text: key } });
    const chosen = this.sketcher.constructors.find(({ shortcuts }) => shortcuts?.includes(key));
    if (chosen) this.sketcher.editor.set({ shapeConstructor: chosen.id });
    // Letters are swallowed here, since as shortcuts they could choose another tool and lose the sketch.
    return /^[A-Z]$/.test(key) ? this.refresh() : undefined;
  }

  #with(input: Partial<PointerInput>, step = this.step): Sketching {
    return new Sketching(this.sketcher, step, { ...this.input, ...input });
  }

  #form(): ToolForm | undefined {
    const { typed, ask } = this.input;
    const fields = this.#reading?.map((field) => ({
      check: field.unit === 'bearing' ? angleFrom(-360) : lengthBetween(this.sketcher.task.shortestLength),
      ...field,
      value: typed[field.id],
    }));
    const change: ToolForm['change'] = (field, value) => {
      const { [field]: replaced, ...others } = typed;
      return this.#with({ typed: typeof value === 'number' ? { ...others, [field]: value } : others });
    };
    return fields && { fields, ask, change, submit: () => this.#place() };
  }

  #place(): NextState {
    const { sketcher, step } = this;
    const { refusal, unfinished } = this.#construction ?? {};
    const { at } = this.input;
    sketcher.check(this.#previewChain, refusal);
    if (!at || !this.#target) return undefined;
    const fresh = { typed: {}, ask: undefined, at: { ...at, position: this.#target, isLifted: at.touch } };
    const placed = { reading: this.#reading, before: step };
    if (unfinished) {
      const pending = { constructorId: this.#shapeConstructor.id, clicks: [...this.#clicks, this.#target] };
      return this.#with(fresh, { chain: step.chain, pending, ...placed });
    }
    const chain = this.#previewChain;
    const closes = sketcher.task.sketch === 'area' && isClosed(chain);
    if (closes || chain.length === sketcher.limits.most) return sketcher.finish(chain, at.view, at.shift);
    return this.#with(fresh, chain.length > step.chain.length ? { chain, ...placed } : step);
  }
}
