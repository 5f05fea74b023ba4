import type { Editor } from '../../editor/editor.js';
import type { Pixel } from '../../editor/map-view.js';
import { layersFor, ownLayers } from '../../features/time/step-layers.js';
import { slidesOf, type Slide } from '../../features/time/slides.js';
import { clamp } from '../../geometry/numbers.js';
import { choiceOf } from '../../handover/choice.js';
import { MapCamera } from '../../map/map-camera.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { hasCourse } from '../../model/time/steps.js';
import type { ViewOptions } from '../../shown/view-options.js';
import { lookOfAll, lookOfView, placesOverTime, shifted, type Look } from './framing.js';
import { handoverOnAllLayers, hasTasks, tasksIn, type TasksOf, type UnitTask } from './slide-tasks.js';
import { Transition } from './transition.js';

/** What a briefing has while it fills the screen. */
interface Stage {
  readonly camera: MapCamera | undefined;
  /** The person's own choice of layers. */
  readonly layers: ViewOptions['layers'];
  /** The width of the map that other slides cover with their notes. It is left free, so that the ground stays still. */
  notesWidth(): number;
}

/** Goes from slide to slide. Which one is shown follows from the view options, so that it agrees with a timeline. */
export class SlideShow {
  stage: Stage | undefined;
  #listed: { settings: OverlaySettings; course: string | undefined; slides: readonly Slide[] } | undefined;
  #tasks: { readonly inputs: readonly unknown[]; readonly of: TasksOf } | undefined;
  #transition: Transition | undefined;
  /** The look that holds all slides, and what it was found for. */
  #whole: { readonly key: string; readonly look: Look | undefined } | undefined;

  /** How the presenter has framed a slide that has no view. The others without one follow it. */
  #ownLook: Look | undefined;

  constructor(
    readonly editor: Editor,
    private readonly changed: () => void,
  ) {}

  get settings(): OverlaySettings {
    return this.editor.state.settings;
  }

  get course(): string | undefined {
    const { settings, viewOptions } = this.editor.state;
    return hasCourse(settings, viewOptions.course) ? viewOptions.course : undefined;
  }

  get slides(): readonly Slide[] {
    const { settings, course } = this;
    if (this.#listed?.settings !== settings || this.#listed.course !== course)
      this.#listed = { settings, course, slides: slidesOf(settings, course) };
    return this.#listed.slides;
  }

  /** What the tasks depend on, besides the overlay. */
  get taskInputs(): readonly unknown[] {
    const { editor, course } = this;
    const { layers, formations } = editor.state.viewOptions;
    return [course, choiceOf(editor), this.stage ?? layers, formations];
  }

  forgetTasks(): void {
    this.#tasks = undefined;
  }

  tasksOf(slide: Slide): readonly UnitTask[] {
    const { editor, course, taskInputs: inputs } = this;
    if (!this.#tasks?.inputs.every((input, at) => input === inputs[at])) {
      const hasAny = [...editor.state.graphics].some(hasTasks);
      this.#tasks = { inputs, of: hasAny ? tasksIn(handoverOnAllLayers(editor).overlay, course) : () => [] };
    }
    const own = ownLayers(editor);
    const usual = editor.state.layers.map(
      ({ id, hidden }) => [id, { hidden: own[id]?.hidden ?? hidden ?? false }] as const,
    );
    return this.#tasks.of({ ...slide, layers: { ...Object.fromEntries(usual), ...slide.layers } });
  }

  /** Whether a slide has a column of notes or tasks. */
  readonly hasText = (slide: Slide): boolean => slide.notes !== '' || this.tasksOf(slide).length > 0;

  /** The slide that is being gone to, or else the last that has been reached. */
  get index(): number {
    const [{ viewOptions, present }, { slides }] = [this.editor.state, this];
    const goal = this.#transition?.isRunning ? this.#transition.slide : undefined;
    if (goal ? !goal.step : viewOptions.time === undefined) return 0;
    const id = goal?.step?.id ?? viewOptions.step;
    const named = slides.findIndex(({ step }) => step !== undefined && step.id === id);
    return named > 0
      ? named
      : Math.max(
          0,
          slides.findLastIndex(({ moment }) => moment <= present.moment),
        );
  }

  /** The map that was used last, among those that can be seen. */
  get camera(): MapCamera | undefined {
    if (this.stage) return this.stage.camera;
    const cameras = this.editor.cameras.filter((camera) => camera instanceof MapCamera);
    return cameras.find(({ surface }) => surface?.checkVisibility());
  }

  goTo(index: number, { cut = false } = {}): void {
    const { editor, slides, stage } = this;
    const slide = slides[clamp(index, 0, slides.length - 1)]!;
    this.stop();
    if (editor.can('pause')) void editor.run('pause');
    // On the whole screen the layers are only borrowed, so what the timeline knows of them is left alone.
    const ids = editor.state.layers.map(({ id }) => id);
    const borrowed = ids.map(
      (id) => [id, { hidden: (slide.layers[id] ?? stage?.layers[id])?.hidden ?? null }] as const,
    );
    void editor.run('set-view-options', {
      layers: stage ? Object.fromEntries(borrowed) : layersFor(editor, slide.layers),
    });
    this.#transition = new Transition(editor, slide, this.camera, () => this.#lookOf(slide));
    if (cut || matchMedia('(prefers-reduced-motion: reduce)').matches) this.#transition.finish();
    else this.#transition.start(this.changed);
    this.changed();
  }

  /** At either end nothing more happens, but a transition that is under way is cut short. */
  move(by: 1 | -1): void {
    const [{ index, slides }, { moment }] = [this, this.editor.state.present];
    const isUnderWay = this.#transition?.isRunning;
    if (by < 0 && !isUnderWay && moment > slides[index]!.moment) this.goTo(index);
    else if (slides[index + by]) this.goTo(index + by);
    else if (isUnderWay) this.goTo(index, { cut: true });
  }

  /** Stays at the same step, or at the last before it that the other course has. */
  setCourse(course: string | undefined): void {
    if (this.#transition?.isRunning) this.#transition.finish();
    void this.editor.run('set-view-options', { course: course ?? null });
    this.goTo(this.index, { cut: true });
  }

  /** For a map whose size has changed. */
  reframe(): void {
    if (!this.#transition?.isRunning) this.goTo(this.index, { cut: true });
  }

  stop(): void {
    this.#transition?.stop();
  }

  /** For an overlay that has changed. */
  forgetExtent(): void {
    this.#whole = undefined;
  }

  /** Pans by so many pixels, and then zooms about a pixel that counts from the middle of the map. */
  lookAround([right, down]: Pixel, levels = 0, [x, y]: Pixel = [0, 0]): void {
    const { camera, stage } = this;
    if (!camera || !stage) return;
    if (this.#transition?.isRunning) this.#transition.finish();
    const { width, height, resolution } = camera.frame;
    camera.lookAt(undefined, camera.zoom + levels);
    const growth = resolution / camera.frame.resolution - 1;
    camera.lookAt(
      camera.toPosition([width / 2 - right + x * growth, height / 2 - down + y * growth]),
      undefined,
    );
    const slide = this.slides[this.index]!;
    if (!slide.view) this.#ownLook = shifted(camera.frame, this.hasText(slide) ? 0 : -stage.notesWidth() / 2);
  }

  /** Takes back what `lookAround` has done. */
  forgetLook(): void {
    this.#whole = this.#ownLook = undefined;
  }

  /** A slide without a view shows all on the whole screen, and leaves a map in the page where the user has put it. */
  #lookOf(slide: Slide): Look | undefined {
    const { view } = slide;
    const { camera, stage, slides, editor } = this;
    if (!camera || camera.frame.width * camera.frame.height === 0) return undefined;
    const own = view && lookOfView(camera.frame, view);
    if (own || !stage) return own;
    const free = this.hasText(slide) ? 0 : stage.notesWidth();
    if (this.#ownLook) return shifted(this.#ownLook, free / 2);
    const key = [this.course, camera.frame.width, camera.frame.height, free].join();
    if (this.#whole?.key !== key) {
      const everShown = editor.state.layers.filter(({ id, hidden }) =>
        slides.some(({ layers }) => !(layers[id]?.hidden ?? stage.layers[id]?.hidden ?? hidden)),
      );
      const ids = new Set(everShown.map(({ id }) => id));
      const places = placesOverTime(editor.state, (id) => ids.has(id));
      this.#whole = { key, look: lookOfAll(camera, places, free) };
    }
    return this.#whole.look;
  }
}
