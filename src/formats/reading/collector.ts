import type { Decisions, ReaderOptions } from '../../editor/format.js';
import { orderBetween } from '../../model/draw-order.js';
import { defaultKindOf, randomId, type NewGraphic } from '../../model/graphic.js';
import { frozenJson, isEmpty, isList, isRecord, setMember } from '../../model/json.js';
import { defaultLayer, type Layer } from '../../model/overlay.js';
import { LONGEST_RADIUS } from '../../model/radius.js';
import { because } from '../../problems/because.js';
import { problem, type Problem, type ProblemParams } from '../../problems/problem.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { lacksIcon } from '../../symbols/valid-ids.js';
import { asControlMeasure, measureKindOf, type FileConventions } from '../../tactical/file-conventions.js';
import { isRangeRing } from '../../tactical/unit-parameters.js';
import {
  draftFault,
  unpack,
  withEmbeddedAzimuths,
  type EmbeddedData,
  type Unpacked,
} from '../embedded-data.js';
import type { ReadContent } from './complete-overlay.js';
import { StandardCount } from './file-standard.js';
import { checkLimit, type Place } from './limits.js';
import type { GeometryResult } from './normalize-geometry.js';
import { UndecidedError } from './undecided.js';

export type GraphicFields = Omit<NewGraphic, 'geometry'>;

export interface AddOptions {
  readonly conventions?: FileConventions;
  /** What we embedded beside the graphic, if we wrote the file. */
  readonly embedded?: EmbeddedData;
  /** The widths and radii that the format gives with the shape, for the embedded checksum. */
  readonly sizes?: readonly number[];
  /** Whether the graphic is kept even without a position. */
  readonly keep?: boolean;
  /** Whether it is a unit of an order of battle, which is kept without a position and needs none. */
  readonly isUnplacedUnit?: boolean;
  /** Whether it comes from a saved file, so that its kind and code are taken as they are. */
  readonly isExact?: boolean;
}

const MOST_NAMED_LAYERS = 990;
const LONGEST_QUOTE = 300;

const truncate = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

const NO_FIELDS = new Set<string>();
const NESTED_FIELDS = new Set(['labels', 'style', 'parameters', 'properties', 'foreign']);

function withoutEmpties<Given extends object>(record: Given, nested = NESTED_FIELDS): Given {
  const kept: Record<string, unknown> = {};
  for (const key of Object.keys(record)) {
    const value = (record as Record<string, unknown>)[key];
    const members = nested.has(key) && isRecord(value) && withoutEmpties(value, NO_FIELDS);
    if (members ? !isEmpty(members) : value !== undefined) setMember(kept, key, members || value);
  }
  return kept as Given;
}

/** Gathers a file's graphics item by item, so that every reader checks, converts and reports in the same way. */
export class Collector {
  readonly graphics: NewGraphic[] = [];
  readonly #numbers: number[] = [];
  readonly #fileProblems: Problem[] = [];
  readonly #itemProblems: Problem[] = [];
  readonly #layers = new Map<unknown, Layer>();
  readonly #ids = new Set<string>();
  readonly #codes = new Map<string, ReturnType<typeof parseSidc>>();
  readonly #standards = new StandardCount();
  #topLayer: Layer | undefined;
  #number = 0;
  #name: string | undefined;

  constructor(
    private readonly options: ReaderOptions,
    private readonly item: 'row' | 'feature' = 'feature',
    /** A file that the editor saved may have any number of features. */
    private readonly isSaved = false,
  ) {}

  /** Starts the next row or feature. `reportItem` names it in each problem from here on. */
  startItem(name?: string, number = this.#number + 1): void {
    [this.#name, this.#number] = [name, number];
    if (this.item === 'feature' && !this.isSaved) checkLimit('too-many-features', number);
  }

  /** Names the current row or feature, in English and as params. */
  readonly #place = (): Place => {
    const itemName = this.#name && truncate(this.#name, 40);
    return {
      text: `${this.item === 'row' ? 'Row' : 'Feature'} ${this.#number}${itemName ? ` (${itemName})` : ''}`,
      params: { [this.item]: this.#number, ...(itemName && { itemName }) },
    };
  };

  reportItem(code: string, reason: string, params?: ProblemParams): void {
    const place = this.#place();
    const message = `${place.text}: ${truncate(reason, LONGEST_QUOTE)}`;
    this.#itemProblems.push(problem(code, message, { ...params, ...place.params }));
  }

  /** Reports problems of the file as a whole, which are listed before those of its items. */
  reportFile(...notes: readonly Problem[]): void {
    this.#fileProblems.push(...notes);
  }

  /** Notes the name of the standard that the file, or one of its codes, says it follows. */
  noteStandard(name: unknown): void {
    this.#standards.add(name);
  }

  /** The id of the layer for a key, which is made when it is first asked for. */
  layer(
    name: string | undefined,
    { key = name, hidden, foreign }: { key?: unknown } & Pick<Layer, 'hidden' | 'foreign'> = {},
  ): string {
    let layer = this.#layers.get(key);
    if (layer) return layer.id;
    if (name !== undefined && this.#layers.size >= MOST_NAMED_LAYERS) {
      const message = `It has more than ${MOST_NAMED_LAYERS} layers. The rest are merged into one.`;
      if (!this.#fileProblems.some(({ code }) => code === 'merged-layers'))
        this.reportFile(problem('merged-layers', message, { limit: MOST_NAMED_LAYERS }));
      return this.layer(undefined);
    }
    const order = orderBetween(this.#topLayer?.order, undefined);
    layer =
      name === undefined
        ? { ...defaultLayer, order }
        : { id: randomId(), name, order, ...(hidden && { hidden }), ...(foreign && { foreign }) };
    this.#layers.set(key, (this.#topLayer = layer));
    return layer.id;
  }

  /** Adds the current item as a graphic, or reports why it cannot. */
  add(draft: GraphicFields, { geometry, fault }: GeometryResult, addOptions: AddOptions = {}): void {
    const {
      embedded,
      sizes,
      isExact,
      isUnplacedUnit,
      keep = isUnplacedUnit || this.options.keepUnplaced,
    } = addOptions;
    if (this.options.hasDamagedText && JSON.stringify(draft).includes('\ufffd'))
      this.reportItem('damaged-letter', 'A letter in it cannot be read, and is shown as \ufffd.');
    this.noteStandard(embedded?.standard);
    const isIntended =
      fault?.code === 'no-position' && (isExact || isUnplacedUnit || embedded?.geometry === null);
    if (fault && !isIntended) {
      this.reportItem(
        fault.code,
        `${fault.message} ${keep ? 'It is kept, but not drawn.' : 'It is left out.'}`,
        { ...fault.params, outcome: keep ? 'kept' : 'left-out' },
      );
      if (!keep) return;
    }
    const read = withoutEmpties(
      { ...draft, geometry, sidc: this.#codeOf(draft.sidc, isExact) },
      isExact ? NO_FIELDS : NESTED_FIELDS,
    );
    const unpacked: Unpacked = embedded ? unpack(read, embedded, sizes) : { graphic: read };
    if (unpacked.problem)
      this.reportItem(unpacked.problem.code, unpacked.problem.message, unpacked.problem.params);
    const plain = embedded ? withoutEmpties(unpacked.graphic) : read;
    for (const text of isExact ? [] : [...Object.values(plain.labels ?? {}), draft.parameters?.text])
      if (typeof text === 'string') checkLimit('label-too-long', text.length, this.#place);
    const graphic = isExact || unpacked.hasPackedShape ? plain : this.#inferKind(plain, addOptions);
    this.#checkId(graphic.id);
    const wrong = graphic.style || graphic.parameters ? draftFault(graphic) : undefined;
    if (wrong)
      this.reportItem('invalid-appearance', `Its size or style is left out, because ${wrong}.`, {
        fault: wrong,
      });
    const kept = wrong ? { ...graphic, kind: undefined, style: undefined, parameters: undefined } : graphic;
    if (kept.parameters?.rings) this.#checkRings(kept);
    // The overlay shares what is frozen, and would otherwise hold a copy of each graphic beside this one.
    this.graphics.push(isExact ? kept : frozenJson(kept));
    this.#numbers.push(this.#number);
  }

  /** The graphic that `read` adds, as the current item is at another time. It is not kept, and no problem is said twice. */
  atOtherTime(read: () => void): NewGraphic | undefined {
    const [count, said] = [this.graphics.length, this.#itemProblems.length];
    read();
    this.#numbers.length = count;
    for (const found of this.#itemProblems.splice(said)) {
      const start = this.#itemProblems.findLastIndex(({ params }) => params[this.item] !== this.#number) + 1;
      const isSaid = this.#itemProblems.slice(start).some(({ message }) => message === found.message);
      if (!isSaid && found.code !== 'duplicate-id') this.#itemProblems.push(found);
    }
    return this.graphics.splice(count)[0];
  }

  /** Sets further fields of the graphic that was added last. */
  amend(fields: Partial<NewGraphic>): void {
    this.graphics.push(frozenJson({ ...this.graphics.pop()!, ...fields }));
  }

  #checkRings(graphic: NewGraphic): void {
    const { kind = defaultKindOf(graphic), parameters } = graphic;
    if (kind !== 'unit' || !isList(parameters?.rings) || parameters.rings.every(isRangeRing)) return;
    const most = LONGEST_RADIUS / 1000;
    this.reportItem(
      'ring-not-drawn',
      `One of its range rings is kept, but not drawn. A ring needs a radius of more than 0 and at most ${most} km, and a sector both its limits.`,
      { most },
    );
  }

  #checkId(id: string | undefined): void {
    if (id === undefined) return;
    if (this.#ids.has(id))
      this.reportItem('duplicate-id', `The id “${id}” is used before, so this one gets another.`, {
        id,
        isReplaced: 1,
      });
    this.#ids.add(id);
  }

  #codeOf(written: string | undefined, isExact = false): string | undefined {
    if (written === undefined) return undefined;
    let parsed = this.#codes.get(written);
    if (!parsed) {
      if (!isExact) checkLimit('label-too-long', written.length, this.#place);
      this.#codes.set(written, (parsed = parseSidc(withoutPrefix(written))));
    }
    if (!isExact && written.includes(':')) this.noteStandard(written.split(':')[0]);
    if (parsed.ok && !isExact && lacksIcon(parsed.sidc))
      this.reportItem('no-icon', `The code “${parsed.sidc}” is valid, but there is no icon for it.`, {
        sidc: parsed.sidc,
      });
    if (parsed.ok) return isExact ? written : parsed.sidc;
    // A prefix such as `2525c:` names the standard, and is not part of the code.
    const sidc = isExact ? written : withoutPrefix(written);
    this.reportItem('invalid-sidc', `The code “${sidc}” is kept as written. ${parsed.message}`, {
      sidc,
      fault: parsed.code,
      ...because(parsed),
    });
    return sidc;
  }

  #inferKind(plain: NewGraphic, { conventions, embedded }: AddOptions): NewGraphic {
    // It is made a unit now, so that it shows its symbol once someone gives it a position.
    if (!plain.geometry && plain.sidc !== undefined && !measureKindOf(plain.sidc))
      return { ...plain, kind: 'unit' };
    const { graphic, problem: warning } = asControlMeasure(
      plain,
      embedded ? withEmbeddedAzimuths(conventions, embedded) : conventions,
    );
    const last = this.#itemProblems.at(-1);
    const isFlagged = last?.code === 'invalid-sidc' && last.params[this.item] === this.#number;
    if (warning && !isFlagged) this.reportItem(warning.code, warning.message, warning.params);
    return graphic;
  }

  /** The result of the reading. Throws if nothing could be placed, and another coordinate system might place it. */
  content(decisions: Decisions = {}): ReadContent {
    const isNothingPlaced = this.item === 'feature' && this.graphics.every(({ geometry }) => !geometry);
    const cause =
      isNothingPlaced &&
      this.#itemProblems.find(({ code }) => /^(not-degrees|swapped-axes|outside-crs)$/.test(code));
    if (cause)
      throw new UndecidedError(
        {
          ...cause,
          params: { ...cause.params, outcome: 'nothing-placed' },
          message: `Nothing in it can be placed. ${cause.message.replace(/ It is (kept|left).*/, '')}`,
        },
        decisions,
      );
    const layers = [...this.#layers.values()];
    const hidden = layers.flatMap(({ name, hidden }) => (hidden ? name : [])).join(', ');
    if (hidden)
      this.reportFile(
        problem('hidden-layers', `These layers are hidden, as in the file: ${hidden}.`, { layers: hidden }),
      );
    return {
      graphics: this.graphics,
      items: { type: this.item, numbers: this.#numbers },
      layers,
      problems: [...this.#fileProblems, ...this.#standards.problems, ...this.#itemProblems],
      symbolStandard: this.#standards.commonest,
      decisions,
    };
  }
}
