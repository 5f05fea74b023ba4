import { ProblemError, problemOf, type Problem } from '../problems/problem.js';
import type { Editor } from './editor.js';
import { addToSlot, listSlot } from './slot.js';

/** What only a page can do for a command. Elements supply these while they are bound to an editor. */
export interface PageServices {
  download(content: Blob | Uint8Array<ArrayBuffer> | string, name: string, type: string): void;
  /** Gives no files if the user closes the dialog. */
  chooseFiles(options?: { accept?: string; multiple?: boolean }): Promise<File[]>;
  /** Rejects if the browser cannot read the file as a picture. */
  decodeImage(file: File): Promise<ImageBitmap>;
  /** The WKID or definition of the projection of the map that was used last, if there is a map. */
  mapProjection(): string | undefined;
}

const suppliers = listSlot<Partial<PageServices>>();

/** Of several that supply one service, the last counts. Returns the function that withdraws them. */
export const supplyPageServices = (editor: Editor, services: Partial<PageServices>): (() => void) =>
  addToSlot(editor, suppliers, services);

export const findPageService = <Name extends keyof PageServices>(
  editor: Editor,
  name: Name,
): PageServices[Name] | undefined =>
  editor.readSlot(suppliers).findLast((services) => services[name])?.[name];

/** `tag` names the element that is needed, unless any will do. */
export function pageNeeded(tag?: string): ProblemError {
  const element = tag ? `<${tag}>` : 'any of the kit’s elements';
  return new ProblemError('needs-page', `This command needs a web page with ${element} on this editor.`, {
    tag: tag ?? '',
  });
}

/** For a command's `run`. The page may have gone since `unavailable` was asked, so this throws if it has. */
export function pageService<Name extends keyof PageServices>(editor: Editor, name: Name): PageServices[Name] {
  const service = findPageService(editor, name);
  if (service) return service;
  throw pageNeeded();
}

/** A command's `unavailable`, for one that needs a service of the page. */
export const needsPage =
  (name: keyof PageServices, tag?: string) =>
  (editor: Editor): Problem | undefined =>
    findPageService(editor, name) ? undefined : problemOf(pageNeeded(tag));
