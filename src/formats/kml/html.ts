const entities = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }));

/** KML programs take a description for HTML, so text is escaped once for that and again for XML. */
function asHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/\r?\n/g, '<br>');
}

/** The words of a description. Nothing in it is run or fetched; the address of a link stays as text. */
export function asText(html: string): string {
  const words = html
    .replace(/\s+/g, ' ')
    .replace(/<a [^<>]*href=["']([^"'<>]+)["'][^<>]*>([^<>]*)<\/a>/gi, (_, href: string, text: string) =>
      text.trim() === href ? href : `${text} (${href})`,
    )
    .replace(/<(br|\/p|\/div|\/tr|\/li|\/h\d)\b[^<>]*>/gi, '\n')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(/<\/?[a-z!][^<>]*>/gi, '')
    .replace(
      /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(\w{2,4}));/gi,
      (whole, decimal?: string, hex?: string, name = '') => {
        const point = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
        return point <= 0x10ffff ? String.fromCodePoint(point) : (entities.get(name as string) ?? whole);
      },
    );
  return words
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}

/** The description that we write for a placemark's data. */
export const balloonOf = (data: readonly (readonly [name: string, value: string])[]): string =>
  data.map(([name, value]) => `<b>${asHtml(name)}</b>: ${asHtml(value)}`).join('<br>');
