import { guard } from 'lit/directives/guard.js';
import { createCanvas } from '../../map/paint/canvas.js';
import type { Graphic } from '../../model/graphic.js';
import type { SymbolStandard } from '../../symbols/standard.js';

/** A typical graphic of a kind, drawn `span` pixels across and made to fit. It is blank until the renderer has loaded. */
export function measurePicture(
  subject: Pick<Graphic, 'sidc' | 'labels' | 'style'>,
  { width, height, span }: { width: number; height: number; span: number },
  standard?: SymbolStandard,
): unknown {
  return guard([subject.sidc, subject.labels, subject.style, standard], () => {
    const ratio = Math.max(2, devicePixelRatio);
    const context = createCanvas(width * ratio, height * ratio);
    context.canvas.style.width = `${width}px`;
    context.canvas.className = 'picture';
    import('../../map/tactical/measure-sample.js')
      .then(({ paintMeasureSample }) => paintMeasureSample(context, subject, span, ratio, standard))
      // The name beside it still says what it is, and the map reports the failure.
      .catch(() => undefined);
    return context.canvas;
  });
}
