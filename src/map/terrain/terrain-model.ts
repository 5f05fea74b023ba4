import { spatialReference } from '../../crs/spatial-reference.js';
import type { Editor } from '../../editor/editor.js';
import type { LayerContent } from '../../editor/state.js';
import { sameJson } from '../../model/json.js';
import { messageOf, problem, ProblemError, problemOf, type Problem } from '../../problems/problem.js';
import { stage } from '../../terrain/progress.js';
import type { TinData } from '../../terrain/tin/tin.js';
import { inBackground } from './background.js';
import { filesOf } from './files-of.js';
import { breaklinesOn, Ground } from './ground/ground.js';
import { Relief } from './ground/relief.js';
import type { Interpretation, TerrainSettings } from './source.js';
import type { Survey } from './worker/read-surface.js';

const interpretationOf = ({ crs, heightUnit, surface }: Interpretation): Interpretation => ({
  crs,
  heightUnit,
  surface,
});

/** Running out of memory is the likeliest failure that the readers have no words of their own for. */
export function failureOf(error: unknown, name: string): Problem {
  if (error instanceof ProblemError && error.code !== 'unexpected') return problemOf(error);
  const cause = messageOf(error);
  return problem('terrain-failed', `${name} could not be processed: ${cause}`, { name, cause });
}

/** What has been built from a terrain layer's files. It follows the layer's settings, redoing only what they affect. */
export class TerrainModel {
  status: 'loading' | 'ready' | 'cancelled' | 'failed' = 'loading';
  failure: Problem | undefined;
  survey: Survey | undefined;
  ground: Ground | undefined;
  /** Coarsest first. It is built when it is first shown. */
  mesh: readonly TinData[] | undefined;
  problems: readonly Problem[] = [];
  /** Cleared while whoever asked for the files is waiting, and will tell of a failure itself. */
  reportsFailure = true;
  #files: readonly File[] | undefined;
  #settings: TerrainSettings | undefined;
  #building: AbortController | undefined;
  #meshing: AbortController | undefined;
  #work: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly content: LayerContent,
    readonly name: string,
    private readonly changed: () => void,
  ) {}

  follow(settings: TerrainSettings): void {
    const before = this.#settings;
    this.#settings = settings;
    if (!before || !sameJson(interpretationOf(before), interpretationOf(settings))) {
      this.survey = undefined;
      this.rebuild();
    } else if (!sameJson(before.breaklines, settings.breaklines)) this.rebuild();
    else if (settings.mesh !== before.mesh && this.status === 'ready') this.#track(this.#followMesh());
  }

  rebuild(): void {
    this.dispose();
    this.#track(this.#build((this.#building = new AbortController()), this.#settings!));
  }

  async settled(): Promise<void> {
    for (let work; work !== this.#work;) await (work = this.#work);
  }

  dispose(): void {
    const controllers = [this.#building, this.#meshing];
    this.#building = this.#meshing = undefined;
    for (const controller of controllers) controller?.abort();
  }

  #track(work: Promise<void>): void {
    this.#work = Promise.all([this.#work, work]).then(() => undefined);
  }

  async #build(controller: AbortController, settings: TerrainSettings): Promise<void> {
    const { editor, name } = this;
    const told = this.problems;
    this.status = 'loading';
    this.failure = undefined;
    try {
      const description = problem('terrain-loading', `Preparing the terrain ${name}…`, { name });
      await inBackground(editor, description, controller, async (workshop, onProgress) => {
        this.#files ??= await filesOf(this.content, name, controller.signal);
        const request = { files: this.#files, ...interpretationOf(settings) };
        const survey =
          this.survey ?? (await workshop.run('readSurface', request, stage({ onProgress }, 0, 2).onProgress));
        const plane = await spatialReference(survey.plane);
        const breaklines = breaklinesOn(plane, settings.breaklines);
        const shaping = { heights: survey.heights, breaklines };
        const { relief, problems } = await workshop.run(
          'shapeRelief',
          shaping,
          stage({ onProgress }, 1, 2).onProgress,
        );
        // A grid has come back as a copy, and one is enough.
        this.survey = relief.isTin ? survey : { ...survey, heights: relief.grid };
        this.ground = new Ground(new Relief(relief), plane, breaklines);
        this.problems = [...survey.problems, ...problems];
      });
      this.status = 'ready';
      this.#warn(this.problems.filter(({ code }) => !told.some((earlier) => earlier.code === code)));
    } catch (error) {
      if (this.#building !== controller) return;
      this.ground = undefined;
      this.status = controller.signal.aborted ? 'cancelled' : 'failed';
      this.failure = controller.signal.aborted ? undefined : failureOf(error, name);
      if (this.failure && this.reportsFailure) editor.report(this.failure);
    }
    this.mesh = undefined;
    this.changed();
    await this.#followMesh();
  }

  async #followMesh(): Promise<void> {
    const { editor, name, ground } = this;
    this.#meshing?.abort();
    if (!ground || this.mesh || !this.#settings?.mesh) return;
    const controller = (this.#meshing = new AbortController());
    try {
      const description = problem('terrain-meshing', `Building the mesh of ${name}…`, { name });
      const request = { relief: ground.relief.data, breaklines: ground.breaklines };
      const { levels, problems } = await inBackground(
        editor,
        description,
        controller,
        (workshop, onProgress) => workshop.run('meshLevels', request, onProgress),
      );
      this.mesh = levels;
      this.#warn(problems);
      this.changed();
    } catch (error) {
      if (!controller.signal.aborted) editor.report(failureOf(error, name));
    }
  }

  #warn(details: readonly Problem[]): void {
    if (details.length === 0) return;
    const params = { name: this.name, problems: details.length };
    const summary = problem('terrain-remarks', `${params.name}: ${params.problems} to look at.`, params);
    const notice = details.length === 1 ? { summary: details[0]!, details: [] } : { summary, details };
    this.editor.set({ notice: { severity: 'warning', ...notice } });
  }
}
