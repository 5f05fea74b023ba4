/** KML programs take a description for HTML, so text is escaped once for that and again for XML. */
function asHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/\r?\n/g, '<br>');
}

/** The description that we write for a placemark's data. */
export const balloonOf = (data: readonly (readonly [name: string, value: string])[]): string =>
  data.map(([name, value]) => `<b>${asHtml(name)}</b>: ${asHtml(value)}`).join('<br>');
