import type { Decisions, FileContent, ReaderOptions } from '../../editor/format.js';
import { orderBetween } from '../../model/draw-order.js';
import { randomId, type NewGraphic } from '../../model/graphic.js';
import { isEmpty, isRecord, setMember } from '../../model/json.js';
import { defaultLayer, type Layer } from '../../model/overlay.js';
import { problem, type Problem, type ProblemParams } from '../../problems/problem.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { asControlMeasure, measureKindOf, type Conventions } from '../../tactical/foreign.js';
import { draftFault, unpack, type EmbeddedData, type Unpacked } from '../embedded-data.js';
import { checkLimit } from './limits.js';
import type { TidyGeometry } from './tidy-geometry.js';
import { UndecidedError } from './undecided.js';

export type Draft = Omit<NewGraphic, 'geometry'>;

export interface Circumstances {
  readonly conventions?: Conventions;
  /** What we embedded beside the graphic, if we wrote the file. */
  readonly embedded?: EmbeddedData;
  /** The widths and radii that the format gives with the shape, for the embedded checksum. */
  readonly sizes?: readonly number[];
  /** Whether the graphic is kept even without a position. */
  readonly keep?: boolean;
  /** Whether it is as we saved it, so that nothing about it is to be interpreted. */
  readonly isExact?: boolean;
}

const MOST_NAMED_LAYERS = 990;
const LONGEST_QUOTE = 300;

const clipped = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

const NO_GROUPS = new Set<string>();
const GROUPS = new Set(['labels', 'style', 'parameters', 'properties', 'foreign']);

function withoutEmpties<Given extends object>(record: Given, groups = GROUPS): Given {
  const kept: Record<string, unknown> = {};
  for (const key of Object.keys(record)) {
    const value = (record as Record<string, unknown>)[key];
    const members = groups.has(key) && isRecord(value) && withoutEmpties(value, NO_GROUPS);
    if (members ? !isEmpty(members) : value !== undefined) setMember(kept, key, members || value);
  }
  return kept as Given;
}

/** Gathers a file's graphics item by item, so that every reader checks, converts and reports in the same way. */
export class Collector {
  readonly graphics: NewGraphic[] = [];
  readonly #notes: Problem[] = [];
  readonly #problems: Problem[] = [];
  readonly #layers = new Map<unknown, Layer>();
  readonly #ids = new Set<string>();
  readonly #codes = new Map<string, ReturnType<typeof parseSidc>>();
  #topLayer: Layer | undefined;
  #number = 0;
  #name: string | undefined;

  constructor(
    private readonly options: ReaderOptions,
    private readonly item: 'row' | 'feature' = 'feature',
  ) {}

  /** Starts on an item, which the complaints that follow are about. */
  next(name?: string, number = this.#number + 1): void {
    [this.#name, this.#number] = [name, number];
    if (this.item === 'feature') checkLimit('too-many-features', number);
  }

  readonly #place = (): string =>
    `${this.item === 'row' ? 'Row' : 'Feature'} ${this.#number}${this.#name ? ` (${clipped(this.#name, 40)})` : ''}`;

  complain(code: string, reason: string, params?: ProblemParams): void {
    const message = `${this.#place()}: ${clipped(reason, LONGEST_QUOTE)}`;
    this.#problems.push(problem(code, message, { ...params, [this.item]: this.#number }));
  }

  /** Says something about the file as a whole. */
  note(...notes: readonly Problem[]): void {
    this.#notes.push(...notes);
  }

  /** The id of the layer for a key, which is made when it is first asked for. */
  layer(name: string | undefined, { key = name, hidden }: { key?: unknown; hidden?: boolean } = {}): string {
    let layer = this.#layers.get(key);
    if (layer) return layer.id;
    if (name !== undefined && this.#layers.size >= MOST_NAMED_LAYERS) {
      const message = `It has more than ${MOST_NAMED_LAYERS} layers. The rest are merged into one.`;
      if (!this.#notes.some(({ code }) => code === 'merged-layers'))
        this.note(problem('merged-layers', message, { limit: MOST_NAMED_LAYERS }));
      return this.layer(undefined);
    }
    const order = orderBetween(this.#topLayer?.order, undefined);
    layer =
      name === undefined
        ? { ...defaultLayer, order }
        : { id: randomId(), name, order, ...(hidden && { hidden }) };
    this.#layers.set(key, (this.#topLayer = layer));
    return layer.id;
  }

  /** Adds the item as a graphic, or says why not. */
  add(draft: Draft, { geometry, fault }: TidyGeometry, circumstances: Circumstances = {}): void {
    const { embedded, sizes, isExact, keep = this.options.keepUnplaced } = circumstances;
    const isMeant = fault?.code === 'no-position' && (isExact || embedded?.geometry === null);
    if (fault && !isMeant) {
      this.complain(
        fault.code,
        `${fault.message} ${keep ? 'It is kept, but not drawn.' : 'It is left out.'}`,
        fault.params,
      );
      if (!keep) return;
    }
    const read = withoutEmpties({ ...draft, geometry, sidc: this.#codeOf(draft.sidc, isExact) });
    const unpacked: Unpacked = embedded ? unpack(read, embedded, sizes) : { graphic: read };
    if (unpacked.problem)
      this.complain(unpacked.problem.code, unpacked.problem.message, unpacked.problem.params);
    const plain = embedded ? withoutEmpties(unpacked.graphic) : read;
    for (const text of isExact ? [] : [...Object.values(plain.labels ?? {}), draft.parameters?.text])
      if (typeof text === 'string') checkLimit('label-too-long', text.length, this.#place);
    const graphic = isExact || unpacked.hasPackedShape ? plain : this.#interpreted(plain, circumstances);
    this.#checkId(graphic.id);
    const wrong = graphic.style || graphic.parameters ? draftFault(graphic) : undefined;
    if (wrong)
      this.complain('invalid-appearance', `Its size or style is left out, because ${wrong}.`, {
        fault: wrong,
      });
    this.graphics.push(
      wrong ? { ...graphic, kind: undefined, style: undefined, parameters: undefined } : graphic,
    );
  }

  #checkId(id: string | undefined): void {
    if (id === undefined) return;
    if (this.#ids.has(id))
      this.complain('duplicate-id', `The id “${id}” is used before, so this one gets another.`, { id });
    this.#ids.add(id);
  }

  #codeOf(written: string | undefined, isExact = false): string | undefined {
    if (written === undefined) return undefined;
    let parsed = this.#codes.get(written);
    if (!parsed) {
      checkLimit('label-too-long', written.length, this.#place);
      this.#codes.set(written, (parsed = parseSidc(withoutPrefix(written))));
    }
    if (parsed.ok) return isExact ? written : parsed.sidc;
    // The name of a standard in front of it is no part of the code.
    const sidc = isExact ? written : withoutPrefix(written);
    this.complain('invalid-sidc', `The code “${sidc}” is kept as written. ${parsed.message}`, {
      sidc,
      fault: parsed.code,
    });
    return sidc;
  }

  #interpreted(plain: NewGraphic, { conventions }: Circumstances): NewGraphic {
    // Once it is given a position, it is drawn as its symbol.
    if (!plain.geometry && plain.sidc !== undefined && !measureKindOf(plain.sidc))
      return { ...plain, kind: 'unit' };
    const { graphic, problem: doubt } = asControlMeasure(plain, conventions);
    const last = this.#problems.at(-1);
    const isFlagged = last?.code === 'invalid-sidc' && last.params[this.item] === this.#number;
    if (doubt && !isFlagged) this.complain(doubt.code, doubt.message, doubt.params);
    return graphic;
  }

  /** Throws if nothing could be placed for a reason that a choice of coordinate system would cure. */
  content(decisions: Decisions = {}): FileContent {
    const isLost = this.item === 'feature' && this.graphics.every(({ geometry }) => !geometry);
    const cause =
      isLost && this.#problems.find(({ code }) => /^(not-degrees|swapped-axes|outside-crs)$/.test(code));
    if (cause)
      throw new UndecidedError(
        {
          ...cause,
          message: `Nothing in it can be placed. ${cause.message.replace(/ It is (kept|left).*/, '')}`,
        },
        decisions,
      );
    const layers = [...this.#layers.values()];
    const hidden = layers.flatMap(({ name, hidden }) => (hidden ? name : [])).join(', ');
    if (hidden)
      this.note(
        problem('hidden-layers', `These layers are hidden, as in the file: ${hidden}.`, { layers: hidden }),
      );
    return { graphics: this.graphics, layers, problems: [...this.#notes, ...this.#problems], decisions };
  }
}
