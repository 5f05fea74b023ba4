import type { NewGraphic } from '../model/graphic.js';
import { isList } from '../model/json.js';

const ALTITUDE = /^(FL ?\d+|GL|SFC|UNL|-?\d+(\.\d+)? ?(M|FT)? ?(AGL|A?MSL)?)$/i;
const GROUPED_NUMBER = /^[1-9]\d?,\d{3}\D*$/;

/**
 * A control measure's label has its altitudes between semicolons. Files give field X as a list with commas, whose
 * bare numbers are metres unless the last has a unit, or give the upper altitude as X1.
 */
export function withAltitudeLabel<Given extends NewGraphic>(graphic: Given): Given {
  const { labels, properties = {} } = graphic;
  const propertyNamed = (pattern: RegExp) =>
    Object.entries(properties).find(([key]) => pattern.test(key))?.[1];
  const [list, upper] = [propertyNamed(/^(x|altitudeDepth)$/i), propertyNamed(/^(x[12]|altitudeDepth1)$/i)];
  const text =
    labels?.altitudeDepth ?? (isList(list) ? list.filter((item) => typeof item !== 'object').join(', ') : '');
  const listed = GROUPED_NUMBER.test(text) ? [text] : text.split(',').map((item) => item.trim());
  const unit = /\d ?(M|FT)\b/i.exec(listed.at(-1)!)?.[1] ?? 'm';
  const altitudes =
    listed.length > 1
      ? listed.map((item) => (/^-?[\d.]+$/.test(item) ? `${item} ${unit}` : item))
      : [text, ...(typeof upper === 'string' || typeof upper === 'number' ? [String(upper)] : [])];
  if (altitudes.length < 2 || !altitudes.every((item) => ALTITUDE.test(item))) return graphic;
  return { ...graphic, labels: { ...labels, altitudeDepth: altitudes.join('; ') } };
}
