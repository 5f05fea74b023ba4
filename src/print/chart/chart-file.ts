import { inMonochrome, type PageInTurn } from '../display-list.js';
import type { Progress } from '../footprints.js';
import { createRecorder } from '../recorder.js';
import type { PageFormat } from '../settings.js';
import { writeFile } from '../write-file.js';
import { paintChartSheet, type ChartPlan } from './chart-page.js';

export function writeChart(plan: ChartPlan, format: PageFormat, progress: Progress): Promise<Blob> {
  const { layout, sheets, settings } = plan;
  const { dpi, title, monochrome } = settings;
  const transparent = settings.transparent && format !== 'pdf';
  async function* pages(): AsyncGenerator<PageInTurn> {
    for (const index of sheets.keys()) {
      const ofSheet: Progress = (fraction) => progress((index + fraction) / sheets.length);
      await ofSheet(0);
      const { context, items } = createRecorder();
      paintChartSheet(context, plan, index);
      const shown = monochrome ? items.map(inMonochrome) : items;
      yield { page: { ...layout, dpi, title, transparent, items: shown, background: [] }, progress: ofSheet };
    }
  }
  return writeFile(pages(), format);
}
