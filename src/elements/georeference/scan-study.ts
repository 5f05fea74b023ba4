import type { ReactiveControllerHost } from 'lit';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import type { LayerContent } from '../../editor/state.js';
import { registrationOf, type Outcome } from '../../map/scan/registration.js';
import { imageOf } from '../../map/scan/scan-image.js';
import { scanOf, type ScanSource } from '../../map/scan/scan-source.js';
import type { Layer } from '../../model/overlay.js';
import { messageOf } from '../../problems/problem.js';

/** All that has to be worked out before a scan can be shown for editing. */
export interface Study {
  readonly id: string;
  readonly scan?: ScanSource;
  readonly outcome?: Outcome;
  readonly reference?: SpatialReference;
  readonly image?: ImageBitmap;
  /** Why there is no `scan`, or no `image` although one was supplied. */
  readonly fault?: string;
}

async function study(layer: Layer, content: LayerContent | undefined): Promise<Study> {
  let known: Study = { id: layer.id };
  try {
    const scan = scanOf(layer);
    // A system that cannot be read is the outcome's obstacle.
    const reference = scan.crs ? await spatialReference(scan.crs).catch(() => undefined) : undefined;
    known = { ...known, scan, reference, outcome: await registrationOf(scan) };
    return { ...known, image: content && (await imageOf(content, scan)) };
  } catch (error) {
    return { ...known, fault: messageOf(error) };
  }
}

/** Gives the last study of a layer while the next is under way, so that nothing flickers. */
export class ScanStudies {
  latest: Study | undefined;
  #asked: readonly unknown[] = [];

  constructor(private readonly host: ReactiveControllerHost) {}

  of(layer: Layer, content: LayerContent | undefined): Study | undefined {
    const asked = [layer.id, layer.source, content];
    if (asked.some((cause, index) => cause !== this.#asked[index])) {
      this.#asked = asked;
      void study(layer, content).then((result) => {
        if (asked === this.#asked) this.latest = result;
        this.host.requestUpdate();
      });
    }
    return this.latest?.id === layer.id ? this.latest : undefined;
  }
}
