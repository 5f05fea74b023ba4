export const NAMESPACE = 'https://tide.act.nato.int/schemas/2012/10/nvg';

/** NVG needs a URI for each element, so this goes before an id that is not one. */
const URI_PREFIX = 'urn:force-elements:';

export function uriOf(id: string): string {
  const isUri = /^[a-z][a-z\d+.-]*:[\w.-][\w:./-]*$/i.test(id) && !id.startsWith(URI_PREFIX);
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
