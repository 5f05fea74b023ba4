// Writes the elements that hold shapes, with what was kept of them: the document, its groups and its composites.
import { isRecord, type Json } from '../../model/json.js';
import type { Layer } from '../../model/overlay.js';
import { lines, tag, type Attributes } from '../syntax/write-xml.js';
import { keptIn, keptText, type Kept } from './kept.js';
import { describingChildren, OWN_SCHEMA, type DescribingContext } from './properties.js';
import { isSymbol, NAMESPACE, uriOf } from './vocabulary.js';
import { keptAttributes, keptMarkup } from './write-kept.js';

interface Group {
  readonly kept: Kept;
  readonly uri: string;
  readonly label: string | undefined;
  readonly content: (Group | string)[];
}

const propertiesIn = (kept: Kept): [string, Json][] =>
  isRecord(kept['#properties']) ? Object.entries(kept['#properties'] as Kept) : [];

export class HolderWriter {
  readonly #uris = new Set<string>();

  constructor(private readonly context: DescribingContext) {}

  /** A holder whose members have been parted is written twice, and each needs a URI of its own. */
  #element(
    name: string,
    uri: string,
    attributes: Attributes,
    kept: Kept,
    content: readonly string[],
  ): string {
    let unique = uri;
    for (let copy = 2; this.#uris.has(unique); copy++) unique = `${uri}:${copy}`;
    this.#uris.add(unique);
    const described = describingChildren(propertiesIn(kept), kept, this.context);
    return tag(name, { uri: unique, ...attributes, ...keptAttributes(kept) }, described, lines(content));
  }

  composite(uri: string, kept: Kept, parts: readonly string[]): string {
    const [label, symbol, modifiers] = ['#label', '#symbol', '#modifiers'].map((name) =>
      keptText(kept, name),
    );
    return this.#element(
      'composite',
      uri,
      { label, symbol: isSymbol(symbol) ? symbol : undefined, modifiers },
      kept,
      parts,
    );
  }

  /** A group for each layer. Neighbours that came from one enclosing group are put in it again. */
  groups(layers: readonly { layer: Layer; items: readonly string[] }[]): string[] {
    const top: (Group | string)[] = [];
    for (const { layer, items } of layers) {
      const { own, enclosing } = keptIn(layer.foreign);
      const labels = enclosing.map((kept) => keptText(kept, '#label'));
      const path = labels.map((label) => (label ? `${label} / ` : '')).join('');
      // The labels make up the layer's name, so those around a renamed layer are left out.
      const isNamedByPath = layer.name.startsWith(path);
      let content = top;
      for (const [depth, { '#label': given, ...kept }] of [...enclosing, own].entries()) {
        const isOwn = depth === enclosing.length;
        const label = isNamedByPath
          ? isOwn
            ? layer.name.slice(path.length)
            : labels[depth]
          : isOwn
            ? layer.name
            : undefined;
        const uri = keptText(kept, '#uri') ?? uriOf(`layer ${layer.id}${isOwn ? '' : ` ${depth}`}`);
        const last = content.at(-1);
        const isOpen =
          typeof last === 'object' &&
          last.label === label &&
          JSON.stringify(last.kept) === JSON.stringify(kept) &&
          (!isOwn || '#uri' in kept);
        const group: Group = isOpen ? last : { kept, uri, label, content: [] };
        if (!isOpen) content.push(group);
        ({ content } = group);
      }
      for (const item of items) content.push(item);
    }
    const write = (node: Group | string): string =>
      typeof node === 'string'
        ? node
        : this.#element('g', node.uri, { label: node.label }, node.kept, node.content.map(write));
    return top.map(write);
  }

  document(classification: string | undefined, kept: Kept, groups: readonly string[]): string {
    const { context } = this;
    const [leading, extension] = describingChildren(propertiesIn(kept), kept, {
      ...context,
      takesOnlyData: true,
    });
    const fields = [...context.ownKeys].map((id) => tag('SimpleField', { id, type: 'string' }));
    const schemas =
      keptMarkup(kept, '#Schema', context.onDamage) +
      (fields.length > 0 ? tag('Schema', { schemaId: OWN_SCHEMA }, fields) : '');
    const attributes = { xmlns: NAMESPACE, ...keptAttributes(kept), version: '2.0.2', classification };
    return tag('nvg', attributes, lines([schemas, leading, ...groups, extension].filter(Boolean)));
  }
}
