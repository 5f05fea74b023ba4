export const NAMESPACE = 'https://tide.act.nato.int/schemas/2012/10/nvg';

/** NVG needs a URI for each element, so this goes before an id that is not one. */
const URI_PREFIX = 'urn:force-elements:';

export const isOwnUri = (uri: string | undefined): boolean => uri?.startsWith(URI_PREFIX) ?? false;

export function uriOf(id: string): string {
  const isUri =
    /^([a-z][a-z\d+.-]*:[\w.-][\w:./-]*|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i.test(id) && !isOwnUri(id);
  return isUri ? id : URI_PREFIX + encodeURIComponent(id.replace(/\p{Cs}/gu, '\ufffd'));
}

export function idOf(uri: string | undefined): string | undefined {
  try {
    return (
      (uri?.startsWith(URI_PREFIX) ? decodeURIComponent(uri.slice(URI_PREFIX.length)) : uri) || undefined
    );
  } catch {
    return uri;
  }
}

/** The attributes that have a meaning here. Any other is kept, and passed on when the graphic is written again. */
export const KNOWN_ATTRIBUTES = new Set(
  'uri label style symbol modifiers x y z points course speed rotation cx cy r rx ry minr maxr startangle endangle width'.split(
    ' ',
  ),
);

export const isPlainName = (name: string): boolean => /^(?!xml)[a-z_][\w.-]*$/i.test(name);

export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

/** Whether the schema takes this as a `symbol`. */
export const isSymbol = (text: string | undefined): boolean => /^[a-z\d]+:.+$/i.test(text ?? '');

/** An icon's address is not a code. */
export const isCode = (symbol = ''): boolean => symbol.trim() !== '' && !/^(icon|unknown):/i.test(symbol);

/** Reads a `style` or `modifiers`. A piece without a name gets that of the latter. */
export function pairsIn(text: string | undefined, separator: RegExp | string): [string, string][] {
  return (text ?? '').split(separator).flatMap((pair): [string, string][] => {
    const colon = pair.indexOf(':');
    if (pair.trim() === '') return [];
    return [colon < 0 ? ['modifiers', pair] : [pair.slice(0, colon).trim(), pair.slice(colon + 1).trim()]];
  });
}
