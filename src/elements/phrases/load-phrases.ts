import { isRecord } from '../../model/json.js';
import { english } from './en/index.js';
import type { Phrases, Translations } from './phrases.js';

const builtIn = new Map<string, () => Promise<Phrases>>([
  ['de', async () => (await import('./de/index.js')).german],
  ['fr', async () => (await import('./fr/index.js')).french],
]);

const isMessage = (phrase: unknown): boolean => typeof phrase === 'string' || typeof phrase === 'function';

/** A message may be text or a function, whichever the kit's own is. */
function mergeMessages(base: unknown, own: Readonly<Record<string, unknown>>): unknown {
  return {
    ...(base as object),
    ...Object.fromEntries(Object.entries(own).filter(([, one]) => isMessage(one))),
  };
}

function mergePhrases(base: unknown, own: unknown): unknown {
  if (!isRecord(base)) return base === undefined || typeof own === typeof base ? own : base;
  if (!isRecord(own)) return base;
  const entries = Object.entries(own).map(([key, value]) => {
    const merged =
      key === 'messages' && isRecord(value)
        ? mergeMessages(base[key], value)
        : mergePhrases(base[key], value);
    return [key, merged] as const;
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** For `de-at`: the host's `de-AT`, over its `de`, over the kit's German. */
export async function loadPhrases(language: string, own: Translations = {}): Promise<Phrases> {
  const base = (await builtIn.get(language.split('-')[0] ?? '')?.()) ?? english;
  return Object.keys(own)
    .filter((tag) => `${language}-`.startsWith(`${tag.toLowerCase()}-`))
    .sort((a, b) => a.length - b.length)
    .reduce((phrases, tag) => mergePhrases(phrases, own[tag]) as Phrases, base);
}
