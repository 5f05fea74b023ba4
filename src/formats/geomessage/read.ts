import type { Decisions, FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { because } from '../../problems/because.js';
import { problem } from '../../problems/problem.js';
import { childrenOf, localName, type Element } from '../../xml/element.js';
import { streamXml } from '../../xml/stream.js';
import { forEachWithProgress, stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { chooseFileCrs, type FileCrs } from '../reading/file-crs.js';
import { geometryFromPositions } from '../reading/build-geometry.js';
import { classifyForeignProperties } from '../reading/classify-properties.js';
import { checkLimit } from '../reading/limits.js';
import { normalizeGeometry, withoutGeometry } from '../reading/normalize-geometry.js';
import { UndecidedError } from '../reading/undecided.js';
import { numberIn, positionsIn } from '../syntax/numbers.js';

type Message = Readonly<Partial<Record<string, string>>>;

/** 2525D messages spread the code over these, which are listed in its order with their digits. */
const codeFields: readonly (readonly [names: readonly string[], blank: string])[] = [
  [['context'], '0'],
  [['identity'], '1'],
  [['symbolset'], '00'],
  [['status', 'operationalcondition'], '0'],
  [['indicator'], '0'],
  [['echelon', 'mobility', 'array'], '00'],
  [['symbolentity'], '000000'],
  [['modifier1'], '00'],
  [['modifier2'], '00'],
];

function withNumberCode(message: Message): Message {
  const used = new Set(['sic', 'sidc', 'specialentitysubtype']);
  const digits = codeFields.map(([names, blank]) => {
    const given = names.filter((name) => /^\d+$/.test(message[name] ?? ''));
    for (const name of given) used.add(name);
    return (
      given
        .map((name) => String(Number(message[name])).padStart(blank.length, '0'))
        .find((value) => Number(value) > 0 || blank === '1') ?? blank
    );
  });
  const code = `10${digits.join('')}`;
  const subtype = message.specialentitysubtype ?? '';
  const sidc = /^9\d$/.test(subtype) ? code.slice(0, 14) + subtype + code.slice(16) : code;
  const others = Object.entries(message).filter(([name]) => !used.has(name) || name === 'sic');
  return { sidc, ...Object.fromEntries(others) };
}

/**
 * Whether each message is used. A recording repeats a track's id with each timed report, and only the last is used.
 * Messages without a time are all kept, because writers reuse an id for the parts of one graphic.
 */
function currentFlags(messages: readonly Message[]): boolean[] {
  const settled = new Set<string>();
  return messages
    .toReversed()
    .map(({ _id: id, _action: action = '', datetimevalid, datetimesubmitted }) => {
      const isRemoval = /^remove/i.test(action);
      const counts = !isRemoval && !/^(un-?)?select/i.test(action) && !(id && settled.has(id));
      if (id && (isRemoval || (counts && (datetimevalid ?? datetimesubmitted)))) settled.add(id);
      return counts;
    })
    .reverse();
}

function readMessage(message: Message, fileCrs: FileCrs | UndecidedError, collector: Collector): void {
  const isEditionD = message.symbolset !== undefined && message.symbolentity !== undefined;
  const {
    _id: id,
    _action,
    _wkid,
    _control_points: points,
    ...fields
  } = isEditionD ? withNumberCode(message) : message;
  const { sidc, labels, rest } = classifyForeignProperties(fields as Record<string, string>, undefined);
  labels.uniqueDesignation ??= fields.uniquedesignation;
  const shape = geometryFromPositions(positionsIn(points));
  const read =
    fileCrs instanceof UndecidedError
      ? withoutGeometry('outside-crs', fileCrs.message, { ...fileCrs.params, ...because(fileCrs) })
      : normalizeGeometry(shape, fileCrs);
  // Esri's 2525D arrows end at the tip, and its 2525C ones start there, as the standard's do.
  collector.add({ id, sidc, labels, properties: rest }, read, {
    conventions: { tipLast: isEditionD || undefined },
  });
}

/** The root is a list of messages, or is one itself. */
const isMessage = (element: Element): boolean =>
  element.parent !== undefined || !/s$/i.test(localName(element));

function messageOf(element: Element): Message {
  const fields = childrenOf(element).map(
    (field) => [localName(field).toLowerCase(), field.text.trim()] as const,
  );
  return Object.fromEntries(fields.filter(([, value]) => value !== ''));
}

export async function read(file: InputFile, options: ReaderOptions): Promise<FileContent> {
  const messages: Message[] = [];
  await streamXml(file, isMessage, stage(options, 0, 0.5), (element) =>
    checkLimit('too-many-features', messages.push(messageOf(element))),
  );
  const collector = new Collector(options);
  collector.noteStandard('2525');
  const counts = currentFlags(messages);
  const count = counts.filter((isCurrent) => !isCurrent).length;
  if (count > 0)
    collector.reportFile(
      problem(
        'superseded-messages',
        `Messages that remove or select a graphic, or that a later one replaces, add nothing: ${count}.`,
        { count },
      ),
    );
  const crsByWkid = new Map<string | undefined, FileCrs | UndecidedError>();
  let decisions: Decisions = { crs: '' };
  await forEachWithProgress(messages, stage(options, 0.5, 1), async (message, index) => {
    const wkid = message._wkid;
    collector.startItem(message.uniquedesignation);
    if (!counts[index]) return;
    if (!crsByWkid.has(wkid)) {
      try {
        const chosen = await chooseFileCrs(wkid === undefined ? undefined : numberIn(wkid) || wkid, options);
        crsByWkid.set(wkid, chosen.fileCrs);
        collector.reportFile(...chosen.fileCrs.problems);
        decisions = chosen.decisions;
      } catch (error) {
        if (!(error instanceof UndecidedError)) throw error;
        crsByWkid.set(wkid, error);
      }
    }
    readMessage(message, crsByWkid.get(wkid)!, collector);
  });
  return collector.content(decisions);
}
