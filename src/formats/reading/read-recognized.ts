import type { Decisions, FileContent, ReaderOptions } from '../../editor/format.js';
import { encodingProblems } from '../../encoding/problems.js';
import { problem, type Problem } from '../../problems/problem.js';
import { encodingReport } from './encoding-report.js';
import type { OpenFile } from './input-file.js';
import type { Recognized } from './recognize.js';
import { UndecidedError } from './undecided.js';
import { linkedPart } from './zip-parts.js';

/** The files of the zip, with a workbook's sheets or a zip's shapefiles in the place of the one that is read. */
function partsAmong(names: readonly string[], file: OpenFile, own: Decisions): Decisions {
  if (names.length === 0) return {};
  if (!file.isZip || own.part === undefined) return names.length > 1 ? { part: file.name, parts: names } : {};
  const pathOf = (inner: string): string => `${file.name}/${inner}`;
  const parts = names.flatMap((name) => (name === file.name ? (own.parts ?? []).map(pathOf) : name));
  return { part: pathOf(own.part), parts };
}

function otherParts({ part = '', parts = [] }: Decisions, followed: readonly string[]): Problem[] {
  const others = parts.filter((name) => name !== part && !followed.includes(name)).join(', ');
  const message = `Only “${part}” is read. The file also holds: ${others}.`;
  return others ? [problem('other-parts', message, { part, others })] : [];
}

/** Runs a format's reader, and adds how the text was decoded and which sheets or files were not read. */
export async function readRecognized(recognized: Recognized, options: ReaderOptions): Promise<FileContent> {
  const { format, file, parts = [], failures = [] } = recognized;
  const followed = new Set<OpenFile>();
  const withLinks = (from: OpenFile): OpenFile =>
    Object.assign(from, {
      linked(href: string) {
        const target = linkedPart(parts, from.name, href);
        if (target?.format !== format) return undefined;
        followed.add(target.file);
        return withLinks(target.file);
      },
    });
  const isGiven = options.encoding !== undefined;
  const report = await encodingReport(file, { isGiven });
  const names = parts.map((part) => part.file.name);
  const completed = (own: Decisions = {}): Decisions => ({
    ...own,
    ...partsAmong(names, file, own),
    ...report.decisions,
  });
  const folder = `${file.name}/`;
  const part =
    parts.length > 0 && options.part?.startsWith(folder) ? options.part.slice(folder.length) : options.part;
  const hasDamagedText = [recognized, ...parts].some((one) => one.file.encoding?.damage);
  let content: FileContent;
  try {
    content = await format.read!(parts.length > 0 ? withLinks(file) : file, {
      ...options,
      ...(part !== undefined && { part }),
      ...(hasDamagedText && { hasDamagedText }),
    });
  } catch (error) {
    throw error instanceof UndecidedError ? new UndecidedError(error, completed(error.decisions)) : error;
  }
  followed.delete(file);
  const decisions = completed(content.decisions);
  const unread = otherParts(
    decisions,
    Array.from(followed, ({ name }) => name),
  );
  const ofFollowed = [...followed].flatMap(({ encoding }) => (encoding ? encodingProblems(encoding) : []));
  return {
    ...content,
    decisions: unread.length > 0 ? { ...decisions, needReview: true } : decisions,
    problems: [...unread, ...failures, ...report.problems, ...ofFollowed, ...(content.problems ?? [])],
  };
}
