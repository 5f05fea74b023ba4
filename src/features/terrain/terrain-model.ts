import { spatialReference } from '../../crs/spatial-reference.js';
import type { LayerContent } from '../../editor/state.js';
import { sameJson } from '../../model/json.js';
import { messageOf, problem, ProblemError, problemOf, type Problem } from '../../problems/problem.js';
import { stageProgress } from '../../terrain/progress.js';
import type { TinData } from '../../terrain/tin/tin.js';
import { runInBackground } from './jobs/background.js';
import type { ParsedSurface } from './jobs/read-surface.js';
import { filesOf } from './layer-files.js';
import type { ReadOptions, TerrainSettings } from './settings.js';
import { HeightField } from './surface/height-field.js';
import { breaklinesOnPlane, TerrainSurface } from './surface/terrain-surface.js';
import type { Terrains } from './terrains.js';

const readOptionsOf = ({ crs, heightUnit, surface }: ReadOptions): ReadOptions => ({
  crs,
  heightUnit,
  surface,
});

/** Passes a reader's own problem on. Any other failure, most likely a lack of memory, gets a general one. */
export function problemFromFailure(error: unknown, name: string): Problem {
  if (error instanceof ProblemError && error.code !== 'unexpected') return problemOf(error);
  const cause = messageOf(error);
  return problem('terrain-failed', `${name} could not be processed: ${cause}`, { name, cause });
}

/** What has been built from a terrain layer's files. It follows the layer's settings, redoing only what they affect. */
export class TerrainModel {
  status: 'loading' | 'ready' | 'cancelled' | 'failed' = 'loading';
  failure: Problem | undefined;
  parsed: ParsedSurface | undefined;
  surface: TerrainSurface | undefined;
  /** The levels of the mesh, coarsest first. They are built when the mesh is first shown. */
  mesh: readonly TinData[] | undefined;
  problems: readonly Problem[] = [];
  /** False while `add-terrain` is waiting, since that reports a failure itself. */
  reportsFailure = true;
  #files: readonly File[] | undefined;
  #settings: TerrainSettings | undefined;
  #building: AbortController | undefined;
  #meshing: AbortController | undefined;
  #work: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly terrains: Terrains,
    private readonly content: LayerContent,
    readonly name: string,
  ) {}

  update(settings: TerrainSettings): void {
    const before = this.#settings;
    this.#settings = settings;
    if (!before || !sameJson(readOptionsOf(before), readOptionsOf(settings))) {
      this.parsed = undefined;
      this.rebuild();
    } else if (!sameJson(before.breaklines, settings.breaklines)) this.rebuild();
    else if (settings.mesh !== before.mesh && this.status === 'ready') this.#track(this.#updateMesh());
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
    const { terrains, name } = this;
    const reported = this.problems;
    this.status = 'loading';
    this.failure = undefined;
    try {
      const description = problem('terrain-loading', `Preparing the terrain ${name}…`, { name });
      await runInBackground(terrains, description, controller, async (queue, onProgress) => {
        this.#files ??= await filesOf(this.content, name, controller.signal);
        const request = { files: this.#files, ...readOptionsOf(settings) };
        const parsed =
          this.parsed ??
          (await queue.run('readSurface', request, stageProgress({ onProgress }, 0, 2).onProgress));
        const plane = await spatialReference(parsed.plane);
        const breaklines = breaklinesOnPlane(plane, settings.breaklines);
        const input = { heights: parsed.heights, breaklines };
        const { heightField, problems } = await queue.run(
          'buildHeightField',
          input,
          stageProgress({ onProgress }, 1, 2).onProgress,
        );
        // The worker has returned a copy of the grid. Sharing it lets the original be freed.
        this.parsed = heightField.isTin ? parsed : { ...parsed, heights: heightField.grid };
        this.surface = new TerrainSurface(new HeightField(heightField), plane, breaklines);
        this.problems = [...parsed.problems, ...problems];
      });
      this.status = 'ready';
      this.#warn(this.problems.filter(({ code }) => !reported.some((earlier) => earlier.code === code)));
    } catch (error) {
      if (this.#building !== controller) return;
      this.surface = undefined;
      this.status = controller.signal.aborted ? 'cancelled' : 'failed';
      this.failure = controller.signal.aborted ? undefined : problemFromFailure(error, name);
      if (this.failure && this.reportsFailure) terrains.editor.report(this.failure);
    }
    this.mesh = undefined;
    terrains.notify();
    await this.#updateMesh();
  }

  async #updateMesh(): Promise<void> {
    const { terrains, name, surface } = this;
    this.#meshing?.abort();
    if (!surface || this.mesh || !this.#settings?.mesh) return;
    const controller = (this.#meshing = new AbortController());
    try {
      const description = problem('terrain-meshing', `Building the mesh of ${name}…`, { name });
      const request = { heightField: surface.heightField.data, breaklines: surface.breaklines };
      const { levels, problems } = await runInBackground(
        terrains,
        description,
        controller,
        (queue, onProgress) => queue.run('meshLevels', request, onProgress),
      );
      this.mesh = levels;
      this.#warn(problems);
      terrains.notify();
    } catch (error) {
      if (!controller.signal.aborted) terrains.editor.report(problemFromFailure(error, name));
    }
  }

  #warn(details: readonly Problem[]): void {
    if (details.length === 0) return;
    const params = { name: this.name, problems: details.length };
    const summary = problem('terrain-remarks', `${params.name}: ${params.problems} to look at.`, params);
    const notice = details.length === 1 ? { summary: details[0]!, details: [] } : { summary, details };
    this.terrains.editor.set({ notice: { severity: 'warning', ...notice } });
  }
}
