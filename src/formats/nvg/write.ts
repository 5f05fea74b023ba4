// Puts the document together: a group for each layer, and the composites that were read.
import type { WriteResult, WriterOptions } from '../../editor/format.js';
import type { Graphic } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import type { Layer, Overlay } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { xmlBytes } from '../syntax/write-xml.js';
import { Losses } from '../writing/losses.js';
import { byLayer, propertyText } from '../writing/plain-parts.js';
import { keptIn, markingsIn, withMarking, type Kept } from './kept.js';
import { HolderWriter } from './write-groups.js';
import { elementOf, type Context } from './write-element.js';
import { keptUri } from './write-kept.js';
import { elementShapeOf } from './write-shape.js';

/** The parts of a composite that was read, which are written where the first of them is. */
interface Composite {
  readonly uri: string;
  readonly kept: Kept;
  readonly parts: string[];
}

/** A graphic that has left a marked group has the marking written on itself. */
function withGroupMarkings(graphic: Graphic, own: Kept, layer: Layer | undefined, losses: Losses): Kept {
  const ofLayer = markingsIn(layer?.foreign);
  return markingsIn(graphic.foreign)
    .groups.filter(
      (marking) => ![ofLayer.own, ...ofLayer.enclosing].some((other) => sameJson(other, marking)),
    )
    .reduceRight((kept, marking) => {
      const joined = withMarking(kept, marking);
      if (!joined.isWhole) losses.add('marking', graphic);
      return joined.kept;
    }, own);
}

/** NVG 2.0, with a group for each layer. */
export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const { scheme } = options;
  if (scheme !== undefined && !/^[a-z\d]+$/i.test(scheme))
    throw new ProblemError('invalid-scheme', `A scheme has only letters and digits, unlike “${scheme}”.`, {
      scheme,
    });
  let isDamaged = false;
  const losses = new Losses();
  const standard = overlay.settings.symbolStandard;
  const context: Context = {
    scheme,
    standard,
    losses,
    ownKeys: new Set(),
    onDamage: () => (isDamaged = true),
  };
  const layersById = new Map(overlay.layers.map((layer) => [layer.id, layer]));
  const composites = new Map<string, Composite>();
  const layers = await byLayer(overlay, options, (graphic) => {
    const {
      own,
      enclosing: [kept],
      others,
    } = keptIn(graphic.foreign);
    const shape = elementShapeOf(graphic, own);
    const marked = withGroupMarkings(graphic, own, layersById.get(graphic.layer), losses);
    // Composites cannot nest, so a part that has been given several parts stands beside the others.
    const isPart = kept !== undefined && shape.name !== 'composite';
    if (others.length > 0 || (kept && !isPart)) losses.add('foreign', graphic);
    if (!isPart) {
      losses.check(graphic, ['groups']);
      return elementOf(graphic, shape, marked, context);
    }
    const { group = `${graphic.id} composite`, ...ungrouped } = graphic;
    const part = elementOf(ungrouped, shape, marked, context);
    const key = JSON.stringify([group, graphic.layer, kept]);
    if (composites.get(key)?.parts.push(part)) return '';
    composites.set(key, { uri: keptUri(group, kept), kept, parts: [part] });
    return key;
  });
  const holders = new HolderWriter(context);
  const whole = (item: string): string => {
    const composite = item.startsWith('<') ? undefined : composites.get(item);
    return composite ? holders.composite(composite.uri, composite.kept, composite.parts) : item;
  };
  const groups = holders.groups(layers.map(({ layer, items }) => ({ layer, items: items.map(whole) })));
  const { classification, ...foreign } = overlay.settings.foreign ?? {};
  const root = holders.document(propertyText(classification ?? '') || undefined, keptIn(foreign).own, groups);
  losses.checkOverlay(overlay, {
    foreign: ({ classification: marking, ...members }) => !isDamaged && keptIn(members).others.length === 0,
  });
  return { bytes: xmlBytes(root, standard), problems: losses.problems };
}
