import type { SymbolStandard } from '../../symbols/standard.js';
import { escapeXml } from '../../text/xml-text.js';
import { standardInstruction } from '../reading/file-standard.js';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element around markup. Attributes without a value are left out. */
export function tag(
  name: string,
  attributes: Attributes = {},
  ...content: (string | readonly string[] | undefined)[]
): string {
  let start = name;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) start += ` ${key}="${escapeXml(String(value))}"`;
  const inner = content.flat().join('');
  return inner === '' ? `<${start}/>` : `<${start}>${inner}</${name}>`;
}

/** An element around text, or nothing if there is none. */
export function textTag(name: string, text: string | number | undefined, attributes?: Attributes): string {
  return text === undefined ? '' : tag(name, attributes, escapeXml(String(text)));
}

/** One item to a line, so that files compare well. */
export const lines = (items: readonly string[]): string => `\n${items.join('\n')}\n`;

export function xmlBytes(root: string, standard?: SymbolStandard): Uint8Array<ArrayBuffer> {
  const note = standard ? `${standardInstruction(standard)}\n` : '';
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${note}${root}\n`);
}
