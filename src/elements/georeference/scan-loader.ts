import type { ReactiveControllerHost } from 'lit';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import type { Editor } from '../../editor/editor.js';
import type { LayerContent } from '../../editor/state.js';
import { registrationOf, type RegistrationResult } from '../../features/scans/registration.js';
import { imageOf } from '../../features/scans/scan-image.js';
import { scanOf, type ScanSource } from '../../features/scans/scan-source.js';
import type { Layer } from '../../model/overlay.js';
import { problemOf, type Problem } from '../../problems/problem.js';

/** All that has to be worked out before a scan can be shown for editing. */
export interface LoadedScan {
  readonly id: string;
  readonly scan?: ScanSource;
  readonly result?: RegistrationResult;
  readonly reference?: SpatialReference;
  readonly image?: ImageBitmap;
  /** Why there is no `scan`, or no `image` although one was supplied. */
  readonly error?: Problem;
}

async function loadScan(
  editor: Editor,
  layer: Layer,
  content: LayerContent | undefined,
): Promise<LoadedScan> {
  let known: LoadedScan = { id: layer.id };
  try {
    const scan = scanOf(layer);
    // A system that cannot be read is reported as the result's obstacle.
    const reference = scan.crs ? await spatialReference(scan.crs).catch(() => undefined) : undefined;
    known = { ...known, scan, reference, result: await registrationOf(scan) };
    return { ...known, image: content && (await imageOf(editor, content, scan, createImageBitmap)) };
  } catch (error) {
    return { ...known, error: problemOf(error) };
  }
}

/** Loads a scan whenever its record or file changes. It gives the last result meanwhile, so that nothing flickers. */
export class ScanLoader {
  latest: LoadedScan | undefined;
  #inputs: readonly unknown[] = [];

  constructor(private readonly host: ReactiveControllerHost) {}

  of(editor: Editor, layer: Layer): LoadedScan | undefined {
    const content = editor.state.contents.get(layer.id);
    const inputs = [layer.id, layer.source, content];
    if (inputs.some((input, index) => input !== this.#inputs[index])) {
      this.#inputs = inputs;
      void loadScan(editor, layer, content).then((result) => {
        if (inputs === this.#inputs) this.latest = result;
        this.host.requestUpdate();
      });
    }
    return this.latest?.id === layer.id ? this.latest : undefined;
  }
}
