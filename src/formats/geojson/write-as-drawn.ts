import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { pointAt, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isKind, textOf } from '../../model/kinds.js';
import type { Overlay } from '../../model/overlay.js';
import type { Drawing } from '../../tactical/drawing.js';
import { forEachWithProgress } from '../progress.js';
import { createRenderer, geometriesOf } from '../writing/drawings.js';
import { Losses } from '../writing/losses.js';
import { cutAndRewind } from './antimeridian.js';
import { EMBEDDED_KEY } from './saved-format.js';
import { collectionText, writtenGeometry } from './write.js';

type Stroke = readonly [geometry: Geometry | null, properties: object];

function strokesOf(drawing: Drawing): Stroke[] {
  return drawing.flatMap((part): Stroke[] => {
    if (part.type === 'text') {
      const { text, align, size, color, rotation } = part;
      return [
        [
          pointAt(part.position),
          { text, 'text-align': align, 'text-size': size, 'text-color': color, rotation },
        ],
      ];
    }
    const { stroke, fill } = part;
    const style = {
      stroke: stroke?.color,
      'stroke-width': stroke?.width ?? 0,
      'stroke-dasharray': stroke?.dash?.join(' ') || undefined,
      fill: fill?.color,
      'fill-opacity': fill?.opacity,
    };
    return geometriesOf(part).map((geometry) => [cutAndRewind(geometry), style]);
  });
}

function plainStroke(graphic: Graphic): Stroke {
  const { sidc, labels, properties, style = {} } = graphic;
  const css = {
    stroke: style.stroke,
    'stroke-width': style.strokeWidth,
    'stroke-style': style.dash,
    fill: style.fill,
    'fill-opacity': style.fillOpacity,
  };
  const text = {
    text: textOf(graphic) || undefined,
    'text-size': style.textSize,
    'text-color': style.textColor,
    rotation: style.rotation,
  };
  // JSON drops the undefined members, which would otherwise overwrite properties of the same name.
  return [
    writtenGeometry(graphic),
    { ...properties, ...(JSON.parse(JSON.stringify({ sidc, ...labels, ...css, ...text })) as object) },
  ];
}

/** A feature for each stroke and text, styled by the names that most GIS programs know. Units stay points. */
export async function writeAsDrawn(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const losses = new Losses();
  losses.checkOverlay(overlay, { name: true });
  const draw = createRenderer(overlay, options);
  const layerNames = new Map(overlay.layers.map(({ id, name }) => [id, name]));
  const features: string[] = [];
  await forEachWithProgress(overlay.graphics, options, async (graphic) => {
    losses.check(graphic, ['curves', 'm-values', 'leaders', 'groups']);
    losses.checkForeign(graphic);
    losses.checkStyle(
      graphic,
      ['stroke', 'strokeWidth', 'dash', 'fill', 'fillOpacity', 'textSize', 'textColor', 'rotation'],
      { anyValue: true },
    );
    losses.checkFields(graphic, 'fields');
    const drawing = await draw(graphic);
    const isPlain = isKind(graphic, 'unit') || isKind(graphic, 'shape');
    if (drawing || !isPlain) losses.add('editing', graphic);
    const { rings, leader, ...undrawn } = graphic.parameters ?? {};
    for (const name of isPlain ? Object.keys(undrawn) : []) losses.add('fields', graphic, name);
    const isReplaced = drawing && graphic.kind === 'control-measure';
    const about = isReplaced && { ...graphic.properties, ...graphic.labels, symbol: graphic.sidc };
    for (const [geometry, style] of [
      ...strokesOf(drawing ?? []),
      ...(isReplaced ? [] : [plainStroke(graphic)]),
    ]) {
      const properties = { graphic: graphic.id, layer: layerNames.get(graphic.layer), ...about, ...style };
      features.push(JSON.stringify({ type: 'Feature', geometry, properties }));
    }
  });
  const { name, symbolStandard } = overlay.settings;
  const head = { name, [EMBEDDED_KEY]: symbolStandard && { settings: { symbolStandard } } };
  return {
    bytes: new TextEncoder().encode(collectionText(head, features)),
    problems: losses.problems,
  };
}
