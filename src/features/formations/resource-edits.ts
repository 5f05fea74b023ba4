import { nullable, number, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { namedUnits } from '../../editor/named-units.js';
import { patched } from '../../model/change.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { resourceIdentity, resourcesOf, resourceTypes, type Resource } from '../../model/resources.js';
import { ProblemError } from '../../problems/problem.js';

/** Sums of such amounts stay exact. */
const MAX_AMOUNT = 1e9;

const unitOf = ({ state }: Editor, id: string | undefined): Graphic =>
  namedUnits(state, id === undefined ? id : [id])[0]!;

function lineOf(unit: Graphic, key: string): Resource {
  const line = new Map(resourcesOf(unit)).get(key);
  if (line) return line;
  throw new ProblemError('unknown-resource', `The unit has no line with the key “${key}”.`, { key });
}

function checkAmount(amount: number | null | undefined, { type }: Resource): void {
  if (typeof amount !== 'number') return;
  if (amount < 0 || amount > MAX_AMOUNT)
    throw new ProblemError('amount-out-of-range', 'An amount must be from 0 to 1,000,000,000.', {
      limit: MAX_AMOUNT,
    });
  if (type !== 'supplies' && !Number.isInteger(amount))
    throw new ProblemError('amount-not-whole', 'Personnel and equipment are counted in whole numbers.');
}

interface Given {
  readonly name?: string;
  readonly authorized?: number | null;
  readonly onHand?: number | null;
  readonly measure?: string | null;
}

/** Only the amounts that are given are checked, so that a line from a file can be corrected one box at a time. */
function putLine(editor: Editor, unit: Graphic, key: string, before: Resource, given: Given): void {
  const { authorized, onHand } = given;
  const measure = given.measure === undefined ? undefined : given.measure?.trim() || null;
  const line = patched(before, { name: given.name?.trim(), authorized, onHand, measure });
  if (!line.name) throw new ProblemError('resource-unnamed', 'A line needs a name.');
  for (const amount of [authorized, onHand]) checkAmount(amount, line);
  const identity = resourceIdentity(line);
  const twin = resourcesOf(unit).find(([, other]) => resourceIdentity(other) === identity)?.[1];
  if (twin && identity !== resourceIdentity(before)) {
    const { name } = twin;
    throw new ProblemError('duplicate-resource', `The unit already has a line for “${name}”.`, { name });
  }
  editor.commit([{ type: 'update', id: unit.id, fields: { resources: { [key]: line } } }]);
}

export function addResource(editor: Editor, args: unknown): void {
  const { id, type, ...given } = readArguments(args, {
    id: optional(text),
    type: oneOf(resourceTypes),
    name: text,
    authorized: optional(number),
    onHand: optional(number),
    measure: optional(text),
  });
  const unit = unitOf(editor, id);
  if (unit.resources !== undefined && !isRecord(unit.resources))
    throw new ProblemError(
      'foreign-resources',
      'This unit has another program’s data in place of its resources.',
    );
  putLine(editor, unit, randomId(), { type, name: '' }, given);
}

export function setResource(editor: Editor, args: unknown): void {
  const { id, key, ...given } = readArguments(args, {
    id: optional(text),
    key: text,
    name: optional(text),
    authorized: optional(nullable(number)),
    onHand: optional(nullable(number)),
    measure: optional(nullable(text)),
  });
  const unit = unitOf(editor, id);
  putLine(editor, unit, key, lineOf(unit, key), given);
}

export function removeResource(editor: Editor, args: unknown): void {
  const { id, key } = readArguments(args, { id: optional(text), key: text });
  const unit = unitOf(editor, id);
  lineOf(unit, key);
  editor.commit([{ type: 'update', id: unit.id, fields: { resources: { [key]: null } } }]);
}
