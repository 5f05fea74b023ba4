import { problemOf } from '../../problems/problem.js';
import type { BackdropContext, BackdropPainter } from '../backdrop-painters.js';
import type { MapFrame } from '../map-frame.js';
import { paintRaster } from './raster.js';
import { registrationOf, type Registration } from '../../features/scans/registration.js';
import { imageOf } from '../../features/scans/scan-image.js';
import { scanOf } from '../../features/scans/scan-source.js';

/** Draws a scanned map where its pairs or its world file put it, and nothing until they do. */
export async function createScanPainter({
  editor,
  content,
  layer,
  repaint,
}: BackdropContext): Promise<BackdropPainter> {
  const image = await imageOf(editor, content, scanOf(layer()), createImageBitmap);
  let { source } = layer();
  let registration: Registration | undefined;
  let painted: { frame: MapFrame; registration: Registration | undefined } | undefined;

  const register = async (): Promise<void> => {
    const asked = (source = layer().source);
    const result = await registrationOf(scanOf(layer()));
    if (asked === source) registration = result.registration;
  };
  let registering = register();
  await registering;

  return {
    settled: () => registering,
    paint(context, frame, isBlank) {
      if (layer().source !== source) {
        registering = register().then(repaint, (error: unknown) => editor.report(problemOf(error)));
      }
      if (!isBlank && painted?.frame === frame && painted.registration === registration) return;
      painted = { frame, registration };
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      if (registration) paintRaster(context, frame, image, registration);
    },
  };
}
