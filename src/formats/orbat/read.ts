import type { InputFile, ReaderOptions } from '../../editor/format.js';
import type { JsonObject } from '../../model/json.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { forEachWithProgress, stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import type { ReadContent } from '../reading/complete-overlay.js';
import { stackCoincidentUnits } from '../reading/stack-units.js';
import { clampedNumber, styleFromCss } from '../reading/styles.js';
import type { Link } from '../reading/unit-links.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { hexColor } from '../syntax/colors.js';
import { parseJson } from '../syntax/parse-json.js';
import { unitEntriesAt } from './hierarchy.js';
import { loadMeasureKinds } from './measure-kinds.js';
import { readMeasure } from './read-measure.js';
import { readUnit, textOf } from './read-unit.js';
import { resourcesAt } from './resources.js';
import { momentsOf, recordOf, recordsOf, stateAt, statesOf, timeOf, type Members } from './timeline.js';

const NAMES_SHOWN = 5;

const isShownAt = ({ isHidden, visibleFromT, visibleUntilT }: Members, moment: number): boolean =>
  isHidden !== true && !(moment < timeOf(visibleFromT)) && !(moment >= timeOf(visibleUntilT));

/** A note at a point. One that hangs on another item has no position of its own, and is reported as such. */
function readAnnotation(
  { id, anchor, content, style, name }: Members,
  layer: string,
  collector: Collector,
): void {
  const { position } = recordOf(anchor);
  const { text, markdown } = recordOf(content);
  const { textColor, textSize } = recordOf(style);
  collector.add(
    {
      id: textOf(id),
      layer,
      kind: 'text',
      parameters: { text: textOf(text) ?? textOf(markdown) ?? textOf(name) ?? '' },
      style: { textColor: hexColor(textColor), textSize: clampedNumber(textSize, 4, 400) },
    },
    normalizeGeometry(position ? { type: 'Point', coordinates: position } : null),
  );
}

function readFeature(item: Members, about: Members, layer: string, collector: Collector): void {
  const { radius, name, description, externalUrl } = about;
  const isCircle = (about.geometryKind ?? about.type) === 'Circle';
  collector.add(
    {
      id: textOf(item.id),
      layer,
      ...(isCircle && { kind: 'circle', parameters: { radius } as JsonObject }),
      labels: { uniqueDesignation: textOf(name) },
      style: styleFromCss({ ...about, ...recordOf(item.style) }),
      properties: {
        description: textOf(description),
        externalUrl: textOf(externalUrl),
        ...recordOf(item.userData ?? (item.meta && item.properties)),
      } as JsonObject,
    },
    normalizeGeometry(item.geometry),
  );
}

async function readLayers(
  scenario: Members,
  moment: number,
  options: ReaderOptions,
  collector: Collector,
): Promise<void> {
  const layers = [
    ...recordsOf(scenario.layerStack),
    ...recordsOf(scenario.layers),
    ...recordsOf(scenario.mapLayers),
  ];
  const linked = layers
    .filter(({ items, features }) => !items && !features)
    .map(({ name }) => textOf(name) ?? '?')
    .join(', ');
  if (linked)
    collector.reportFile(
      problem('linked-layers', `Links are never followed, so these map layers are left out: ${linked}.`, {
        layers: linked,
      }),
    );
  const items = layers.flatMap((layer) =>
    recordsOf(layer.items ?? layer.features).map((item) => ({ layer, item: stateAt(item, moment) })),
  );
  const measureNamed = items.some(({ item }) => item.kind === 'tacticalGraphic')
    ? await loadMeasureKinds()
    : undefined;
  await forEachWithProgress(items, options, ({ layer, item }) => {
    // Each version keeps a feature's kind and name in another place.
    const about = {
      ...recordOf(item.properties),
      ...item,
      type: recordOf(item.meta ?? item.properties).type,
      ...recordOf(item.meta),
      ...recordOf(item.geometryMeta),
    } as Members;
    const name = textOf(layer.name) ?? 'Features';
    const isApart = isShownAt(layer, moment) && !isShownAt(about, moment);
    const id = isApart
      ? collector.layer(`${name} (${about.isHidden === true ? 'hidden' : 'at other times'})`, {
          hidden: true,
        })
      : collector.layer(name, { key: layer, hidden: !isShownAt(layer, moment) });
    collector.startItem(textOf(about.name));
    if (measureNamed && item.kind === 'tacticalGraphic') readMeasure(item, id, measureNamed, collector);
    else if (item.kind === 'annotation') readAnnotation(item, id, collector);
    else readFeature(item, about, id, collector);
  });
}

/** Says what an overlay, which has one moment, does not keep of a scenario. */
function otherTimes(scenario: Members, units: readonly Members[], moment: string): Problem[] {
  const states = units.flatMap(statesOf).filter(({ time }) => time !== timeOf(moment)).length;
  const events = recordsOf(scenario.events).length;
  const message = `It is read as it stands at ${moment}. Changes at other times (${states}) and events (${events}) are not kept.`;
  return states + events > 0 ? [problem('one-moment', message, { moment, states, events })] : [];
}

/** A scenario at one moment: by default, the first at which the most units are on the map. */
export async function read({ text }: InputFile, options: ReaderOptions): Promise<ReadContent> {
  const scenario = recordOf(parseJson(text));
  if (scenario.type === 'ORBAT-mapper-encrypted')
    throw new ProblemError(
      'encrypted-file',
      'The scenario is protected by a password. Save it from ORBAT Mapper without one.',
      { isScenario: 1 },
    );
  const atStart = unitEntriesAt(scenario, -Infinity);
  const units = atStart.entries.map(({ unit }) => unit);
  const moments = momentsOf(units, scenario.startTime);
  const fullest = moments.reduce(
    (best, next) => (next.placed > (best?.placed ?? 0) ? next : best),
    moments[0],
  );
  const moment = options.moment ?? fullest?.moment;
  const time = moment === undefined ? 0 : timeOf(moment);
  if (Number.isNaN(time))
    throw new ProblemError(
      'invalid-moment',
      `“${moment}” is not a date and time such as 1982-05-21T06:00Z.`,
      { moment: moment ?? '' },
    );

  const collector = new Collector(options);
  // The features are read first, so that their layers lie below the units.
  await readLayers(scenario, time, { ...options, ...stage(options, 0, 0.2) }, collector);
  const { timeline } = options;
  const { entries: members, unmoved } = timeline ? unitEntriesAt(scenario, time) : atStart;
  const measures = new Map(recordsOf(scenario.supplyCategories).map(({ name, uom }) => [name, uom]));
  const [indexes, links] = [new Map<Members, number>(), new Map<number, Link>()];
  const absent: string[] = [];
  let count = 0;
  await forEachWithProgress(members, stage(options, 0.2, 1), (member) => {
    const now = stateAt(member.unit, time);
    collector.startItem(textOf(now.name));
    if (!now.location && !options.keepUnplaced && !timeline) return void absent.push(textOf(now.name) ?? '?');
    count += recordsOf(now.rangeRings).filter(({ hidden }) => hidden).length;
    if (!timeline) return readUnit(member, now, collector);
    const { unit, parent } = member;
    if (unmoved.has(unit))
      collector.reportItem(
        'unusable-move',
        'A change of its parent is passed over, because the target is missing or is one of its own members.',
      );
    indexes.set(unit, collector.graphics.length);
    if (parent) links.set(collector.graphics.length, { matches: [indexes.get(parent)!] });
    readUnit(member, now, collector, { resources: resourcesAt(unit, time, measures) });
  });
  if (timeline && moment !== undefined) collector.reportFile(...otherTimes(scenario, units, moment));
  if (absent.length > 0) {
    const names = absent.slice(0, NAMES_SHOWN).join(', ') + (absent.length > NAMES_SHOWN ? ', …' : '');
    const message = `${absent.length} of ${members.length} units have no position at ${moment ?? 'any time'}, and are left out (${names}).`;
    collector.reportFile(
      problem('absent-units', message, {
        count: absent.length,
        total: members.length,
        moment: moment ?? '',
        names,
      }),
    );
  }
  if (count > 0)
    collector.reportFile(
      problem('hidden-rings', `Range rings that the scenario hides are shown here: ${count}.`, { count }),
    );
  collector.noteStandard(scenario.symbologyStandard);
  const content = collector.content({ needReview: moments.length > 1, moment, moments });
  return {
    ...content,
    graphics: stackCoincidentUnits(content.graphics),
    links,
    settings: { name: textOf(scenario.name) },
  };
}
