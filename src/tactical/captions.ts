// Most kinds write a caption of their own with the designation, such as PL or OBJ. People often type it as well.
import { boundedCache } from '../symbols/bounded-cache.js';
import type { Labels } from '../symbols/label-fields.js';
import type { MeasureKind } from './kinds.js';
import type { Renderer } from './renderer.js';
import { SAMPLE_METRES, sampleMeasure } from './samples.js';

const MARKER = '\ue000';
const SAMPLE_METRES_PER_PIXEL = SAMPLE_METRES / 1500;
const SEPARATOR = '[\\s.:_–-]';

/** The words of a caption, which are capitals. A single letter is too easily part of a name. */
const captionWords = (text: string): string[] => text.match(/\(P\)|\b[A-Z]{2,}\b/g) ?? [];

/** Finds the captions by drawing a sample, since the renderer has no table of them. Each pattern matches one. */
function captionPatterns(render: Renderer, kind: MeasureKind): RegExp[] {
  // A friendly one without an echelon, because neither ENY nor XX is a caption.
  const sidc = `${kind.code.slice(0, 2)}03250000${kind.entity}0000`;
  const sample = sampleMeasure({ sidc });
  if (!sample) return [];
  const { labels } = render({
    ...sample.layout,
    kind: { ...kind, code: sidc.padEnd(30, '0') },
    points: sample.points.map(([east, north]) => [
      east / SAMPLE_METRES_PER_PIXEL,
      -north / SAMPLE_METRES_PER_PIXEL,
    ]),
    labels: { uniqueDesignation: MARKER },
    metresPerPixel: SAMPLE_METRES_PER_PIXEL,
    lineWidth: 1,
    isFilled: false,
  });
  const patterns = labels.flatMap(({ text }) => {
    const [before = '', after = ''] = text.split(MARKER);
    const words = (part: string): string[] => captionWords(part).map((word) => word.replace(/[()]/g, '\\$&'));
    return [
      ...words(before + after).map((word) => `^\\s*${word}(${SEPARATOR}+|(?=\\d)|$)`),
      ...words(after).map((word) => `${SEPARATOR}+${word}\\s*$`),
    ];
  });
  return [...new Set(patterns)].map((pattern) => new RegExp(pattern, 'i'));
}

const patternsByCode = boundedCache<readonly RegExp[]>(500);

function withoutMatches(text: string, patterns: readonly RegExp[]): string {
  const found = patterns.find((pattern) => pattern.test(text));
  if (!found) return text;
  const others = patterns.filter((pattern) => pattern !== found);
  return withoutMatches(text.replace(found, ''), others);
}

/** The labels to draw, so that the designation “PL RED” gives the same phase line as “RED”. */
export function withoutCaptions(render: Renderer, kind: MeasureKind, labels: Labels): Labels {
  if (!labels.uniqueDesignation) return labels;
  const patterns = patternsByCode(kind.code, () => captionPatterns(render, kind));
  return { ...labels, uniqueDesignation: withoutMatches(labels.uniqueDesignation, patterns) };
}
