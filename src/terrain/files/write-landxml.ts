import type { Position } from '../../geometry/position.js';
import { escapeXml } from '../../text/xml-text.js';
import { refuseOption } from '../checks.js';
import { nodesOf, positionOf } from '../mesh/mesh.js';
import { dataTriangles } from '../mesh/search.js';
import { meshOf, type Tin } from '../tin/tin.js';
import { dataNodes } from '../tin/totals.js';

export interface LandXmlOptions {
  readonly name?: string;
  /** An EPSG code or WKT. */
  readonly crs?: number | string;
  /** The unit that the TIN is in, metres by default. */
  readonly unit?: 'metre' | 'foot' | 'us-survey-foot';
  /** Now by default. */
  readonly date?: Date;
}

const LINEAR_UNITS = { metre: 'meter', foot: 'foot', 'us-survey-foot': 'USSurveyFoot' };
const METRIC =
  'Metric areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"';
const IMPERIAL =
  'Imperial areaUnit="squareFoot" volumeUnit="cubicYard" temperatureUnit="fahrenheit" pressureUnit="inHG"';

const northingFirst = ([x, y, z]: Position): string => `${y} ${x} ${z}`;

const indent = (lines: string[]): string[] => lines.map((line) => `\t${line}`);

function element(name: string, children: string[], attributes = ''): string[] {
  return children.length === 0 ? [] : [`<${name}${attributes}>`, ...indent(children), `</${name}>`];
}

/** Writes a TIN's data area and breaklines as LandXML 1.2, unrounded. The format has no place for tags. */
export function writeLandXml(tin: Tin, options: LandXmlOptions = {}): Uint8Array {
  const { name = 'Surface', crs, unit = 'metre', date = new Date() } = options;
  if (!Object.hasOwn(LINEAR_UNITS, unit)) refuseOption('unit', unit, 'metre, foot or us-survey-foot');
  if (tin.dataTriangleCount === 0) refuseOption('tin', 'one that is wholly masked', 'a TIN with a data area');
  const mesh = meshOf(tin);
  const points = Array.from(
    dataNodes(mesh),
    (node) => `<P id="${node + 1}">${northingFirst(positionOf(mesh, node))}</P>`,
  );
  const faces = Array.from(
    dataTriangles(mesh),
    (triangle) =>
      `<F>${nodesOf(mesh, triangle)
        .reverse()
        .map((node) => node + 1)
        .join(' ')}</F>`,
  );
  const breaklines = tin
    .breaklines()
    .map(
      ({ positions, type }) =>
        `<Breakline brkType="standard" desc="${type}"><PntList3D>${positions.map(northingFirst).join(' ')}</PntList3D></Breakline>`,
    );
  const measures = ` surfType="TIN" area2DSurf="${tin.area}" area3DSurf="${tin.area3D}" elevMax="${tin.maxZ}" elevMin="${tin.minZ}"`;
  const surface = [
    ...element('SourceData', element('Breaklines', breaklines)),
    ...element('Definition', [...element('Pnts', points), ...element('Faces', faces)], measures),
  ];
  const content = [
    ...element('Units', [`<${unit === 'metre' ? METRIC : IMPERIAL} linearUnit="${LINEAR_UNITS[unit]}"/>`]),
    ...(crs === undefined
      ? []
      : [
          `<CoordinateSystem ${typeof crs === 'number' ? 'epsgCode' : 'ogcWktCode'}="${escapeXml(String(crs))}"/>`,
        ]),
    ...element('Surfaces', element('Surface', surface, ` name="${escapeXml(name)}"`)),
  ];
  const [day, time] = date.toISOString().split(/[T.]/);
  const root = element(
    'LandXML',
    content,
    ` xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="${day}" time="${time}"`,
  );
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`);
}
