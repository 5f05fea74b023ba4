import { takeParameter } from './service.js';

export interface Named {
  readonly Identifier: string;
}

interface Resource {
  readonly format: string;
  readonly resourceType: string;
  readonly template: string;
}

interface Dimension extends Named {
  Default?: string;
  readonly Value?: readonly string[];
}

/** What a layer of a WMTS offers besides its matrix sets. OpenLayers takes the first or the default of each. */
export interface Offers {
  Format?: readonly string[];
  ResourceURL?: readonly Resource[];
  readonly Dimension?: readonly Dimension[];
}

const MOST_NAMES_LISTED = 12;
/** What every browser can show. ArcGIS has `jpgpng` and GeoServer `vnd.jpeg-png`, whose tiles are one or the other. */
const PICTURE = /^image\/(png|jpe?g|gif|webp|avif|vnd\.jpeg-png)/i;

export function offering(names: readonly string[]): string {
  const list = [...names.slice(0, MOST_NAMES_LISTED), ...(names.length > MOST_NAMES_LISTED ? ['…'] : [])];
  return `It offers: ${list.join(', ') || 'none'}.`;
}

/** `png`, `JPG` and `image/jpeg` all name a format. */
const shortName = (format: string): string =>
  format
    .toLowerCase()
    .replace(/^image\/|\s/g, '')
    .replace(/^jpg$/, 'jpeg');

/** Leaves the layer one format: the one that is asked for, or else the first kind of picture. */
export function chooseFormat(layer: Offers, asked: string | undefined): string {
  const resources = layer.ResourceURL?.filter(({ resourceType }) => resourceType === 'tile') ?? [];
  const offered = [...new Set([...resources.map(({ format }) => format), ...(layer.Format ?? [])])];
  const format = asked
    ? (offered.find((each) => shortName(each) === shortName(asked)) ?? (resources.length === 0 && asked))
    : offered.find((each) => PICTURE.test(each));
  if (asked && !format) throw new Error(`The service has no format “${asked}”. ${offering(offered)}`);
  if (!format || !/^image\//i.test(format)) {
    const fault = format ? `The format “${format}” is not a picture` : 'The layer has no pictures';
    throw new Error(`${fault}, and vector tiles need a style. ${offering(offered)}`);
  }
  layer.Format = [format];
  layer.ResourceURL = resources.filter((resource) => resource.format === format);
  return format;
}

/**
 * Makes the values in the URL, such as a `time`, the layer's defaults, and keeps the templates that have a place for
 * each dimension. Returns the names of those that are asked for and that no template can say.
 */
export function chooseDimensions(layer: Offers, url: URL): string[] {
  const unsayable: string[] = [];
  for (const dimension of layer.Dimension ?? []) {
    const { Identifier: name, Default: usual = dimension.Value?.[0] } = dimension;
    dimension.Default = takeParameter(url, name.toLowerCase()) ?? usual ?? 'default';
    // Templates do not always spell the name with the same capitals.
    const respelled = (place: string): string =>
      place.toLowerCase() === `{${name.toLowerCase()}}` ? `{${name}}` : place;
    const withPlace = (layer.ResourceURL ?? [])
      .map((resource) => ({ ...resource, template: resource.template.replace(/\{\w+\}/g, respelled) }))
      .filter(({ template }) => template.includes(`{${name}}`));
    if (withPlace.length > 0) layer.ResourceURL = withPlace;
    else if (dimension.Default !== (usual ?? 'default')) unsayable.push(name);
  }
  for (const name of ['time', 'elevation']) {
    if (!takeParameter(url, name)) continue;
    const names = (layer.Dimension ?? []).map(({ Identifier }) => Identifier);
    throw new Error(`The layer has no dimension “${name}”. ${offering(names)}`);
  }
  return unsayable;
}
