// The map of each page of a briefing, planned and painted as a printed page is.
import { geodesicBetween } from '../../crs/geodesy.js';
import type { Camera } from '../../editor/map-view.js';
import { placesIn, type Slide } from '../../features/time/slides.js';
import { extentOf } from '../../geometry/extent.js';
import { withoutTimeSettings } from '../../handover/moment.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import type { Step } from '../../model/time/steps.js';
import { movementOf, type Movement } from '../../shown/movement/movement.js';
import { visibleOverlay } from '../../shown/pipeline.js';
import type { ViewOptions } from '../../shown/view-options.js';
import type { Progress } from '../footprints.js';
import { layOut, MILLIMETRE, sizeOf, type Layout, type Room } from '../layout.js';
import { defaultSystem, groundMetresPerUnit, projectionFor } from '../page-system.js';
import { legendSymbols } from '../parts/legend.js';
import { planPage, type PagePlan } from '../plan.js';
import { rolledUpAt, type PageRollUp } from '../rolled-up.js';
import type { PageSettings } from '../settings.js';

export type Printed = Overlay<readonly Graphic[]>;

/** A slide in one course of action. */
export interface Scene extends Slide {
  readonly course: string | undefined;
}

type Framing = Pick<PageSettings, 'center' | 'scale'>;

const [LARGEST_SCALE, SMALLEST_SCALE] = [100, 1e9];

/** A layer that has been handed over is shown, unless the scene hides it. */
function optionsOf(overlay: Printed, { step, course, layers }: Scene): ViewOptions {
  const shown = Object.fromEntries(overlay.layers.map(({ id }) => [id, { hidden: false }]));
  return { time: step?.time, course, layers: { ...shown, ...layers } };
}

const pictureOf = (overlay: Printed, scene: Scene): Printed =>
  withoutTimeSettings(visibleOverlay(overlay, optionsOf(overlay, scene)));

const movesInto = (overlay: Printed, scene: Scene, drawn: readonly Graphic[]): Movement =>
  movementOf(overlay, { ...optionsOf(overlay, scene), arrows: true }, drawn);

/** The scale, rounded up to two digits, at which all of a step's view is on the page. */
async function framingOfView(view: NonNullable<Step['view']>, { map }: Layout): Promise<Framing> {
  const places = placesIn(view);
  const center = places[0]!;
  const across = 2 * Math.max(...places.map((place) => geodesicBetween(center, place).metres));
  const projection = await projectionFor(defaultSystem(center, across));
  const [x = 0, y = 0] = projection.forward(center) ?? [];
  const [left, bottom, right, top] = extentOf(
    places.map((place) => projection.forward(place)).filter((point) => !!point),
  );
  const [width, height] = sizeOf(map);
  const resolution =
    2 * Math.max(Math.max(x - left, right - x) / width, Math.max(y - bottom, top - y) / height);
  const scale = Math.max(
    LARGEST_SCALE,
    resolution * groundMetresPerUnit(projection, [x, y]) * 1000 * MILLIMETRE,
  );
  const unit = 10 ** (Math.floor(Math.log10(scale)) - 1);
  return { center, scale: Math.min(SMALLEST_SCALE, Math.ceil(scale / unit) * unit) };
}

/** Gives the function that plans the map of any of these scenes. Those without a view share one scale and place. */
export async function planScenes(
  overlay: Printed,
  scenes: readonly Scene[],
  {
    settings,
    hasMoves,
    roomOf,
    rollUp,
    camera,
    progress,
  }: {
    hasMoves: boolean;
    settings: PageSettings;
    roomOf: (scene: Scene) => Room;
    rollUp: PageRollUp;
    camera: Camera | undefined;
    progress: Progress;
  },
): Promise<(scene: Scene, progress: Progress) => Promise<{ plan: PagePlan; movement?: Movement }>> {
  // A graphic that stands still is the same in every picture, and is counted once.
  const everywhere = new Map<unknown, Graphic>();
  let legendEntries = 0;
  for (const [index, scene] of scenes.entries()) {
    const placed = pictureOf(overlay, scene).graphics.filter(({ geometry }) => geometry);
    for (const { parent, ...graphic } of placed) everywhere.set(graphic.geometry, graphic);
    for (const {
      graphic: { id, layer, order },
      path,
    } of hasMoves ? movesInto(overlay, scene, placed).arrows : [])
      everywhere.set(path, {
        id,
        layer,
        order,
        kind: 'shape',
        geometry: { type: 'LineString', coordinates: path },
      });
    legendEntries = Math.max(legendEntries, legendSymbols(placed).length);
    await progress(index / scenes.length / 2);
  }
  const layoutOf = (scene: Scene, entries = 0): Layout =>
    layOut(settings, Math.max(entries, legendEntries), { room: roomOf(scene) });
  let common: Framing | undefined;
  const viewless = scenes.find(({ view }) => !view);
  if (viewless) {
    const all = { ...overlay, graphics: [...everywhere.values()] };
    const fitting: Progress = (fraction) => progress(0.5 + fraction / 2);
    const { center, scale } = await planPage(all, settings, camera, fitting, { rollUp: false }, () =>
      layoutOf(viewless),
    );
    common = { center, scale };
  }
  return async (scene, progress) => {
    const framing = scene.view ? await framingOfView(scene.view, layoutOf(scene)) : common;
    const picture = pictureOf(overlay, scene);
    const plan = await planPage(picture, { ...settings, ...framing }, camera, progress, rollUp, (entries) =>
      layoutOf(scene, entries),
    );
    if (!hasMoves) return { plan };
    // A unit that has left the page has its arrow too.
    return { plan, movement: movesInto(overlay, scene, rolledUpAt(picture, plan.scale, settings, rollUp)) };
  };
}
