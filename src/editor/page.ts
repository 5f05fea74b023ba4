import type { Position } from '../geometry/position.js';
import type { Graphic, Unit } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import { ProblemError, problemOf, type Problem } from '../problems/problem.js';
import type { SymbolStandard } from '../symbols/standard.js';
import type { Editor } from './editor.js';
import type { OperationControl } from './operation.js';
import { addToSlot, listSlot } from './slot.js';

type FileContent = Blob | Uint8Array<ArrayBuffer> | string;

/** What the `set-map-display` command may change. A member that is left out keeps its value. */
export interface MapDisplay {
  readonly projection?: string | number;
  readonly mgrsGrid?: boolean;
  readonly graticule?: boolean;
  readonly scaleBar?: boolean;
  readonly allLabels?: boolean;
}

/** What is about to take the place of the whole overlay. */
export interface Replacement {
  readonly cause: 'open' | 'start-over' | 'restore';
  /** The name of the file that is opened. */
  readonly name?: string;
}

/** Services that one kind of element supplies, for as long as it is bound to the editor. */
interface ElementServices {
  /** From `<fe-map>`. It acts on the map that was used last, as `goTo` does. */
  setMapDisplay(display: MapDisplay): void;
  /** Throws if the map's projection cannot show the place. */
  goTo(position: Position, zoom: number | undefined): void;
  showShortcuts(): Promise<void>;
  focusLabelEditor(): Promise<void>;
  focusSearch(): void;
  focusSymbolSearch(): Promise<void>;
  /** From `<fe-panel>`: goes to the selected unit's personnel, equipment and supplies. */
  showResources(): void;
  showImport(args: unknown): Promise<void>;
  showExport(): Promise<void>;
  /** Rejects if the browser cannot read the file as a picture. */
  decodeImage(file: File): Promise<ImageBitmap>;
  /** The WKID or definition of the projection of the map that was used last, if there is a map. */
  mapProjection(): string | undefined;
  readonly print: {
    isOpen(): boolean;
    toggle(): void;
    /** The security marking that its form has, which a chart gets too. */
    marking(): string | undefined;
    exportPage(args: unknown): Promise<void>;
  };
  readonly briefing: {
    start(options: { readonly step?: string; readonly fullScreen?: boolean }): Promise<void>;
    end(): void;
    showExport(): Promise<void>;
  };
  /** From `<fe-orbat-chart>`: the id of the unit at the head of its chart, if it shows one. */
  chartedFormation(): string | undefined;
  /** From any provider. */
  readonly document: {
    /** Whether the source is on its way. */
    readonly isFetching: boolean;
    /** Whether the source failed and the user has made nothing in its place, so that the overlay must not be stored. */
    readonly isMissing: boolean;
    /** Whether the source could not be loaded, and may hold what the map lacks. */
    readonly lacksSource: boolean;
    /** Whether the page has named another document, but the map still shows the previous one. */
    showsPrevious(): boolean;
    /** See `replaceWork`. */
    replace(replacement: Replacement, apply: () => void): void | Promise<void>;
    /** Notes that the page has stored an overlay. Returns false if it is not one of the present document. */
    noteUpload(overlay: Overlay): boolean;
  };
  /** From any provider: the name of a new layer, in the user's language. */
  nameLayer(number: number): string;
  /** Asks whether to replace work that other tabs show too. */
  confirmReplacement(replacement: Replacement): Promise<boolean>;
  /** From any provider: asks which formations the units belong to that `infer-hierarchy` is not certain of. */
  askAboutParents(): Promise<void>;
  /** From any provider: shows how a text would be read as a formation, for the user to correct and add. */
  previewIndentedText(text: string, parent?: string | null): Promise<void>;
  /** From any provider: asks which of their members go with graphics that are deleted. Undefined if the user cancels. */
  askAboutMembers(
    graphics: readonly Graphic[],
    members: readonly Graphic[],
  ): Promise<readonly Graphic[] | undefined>;
  /** From `<fe-workbench>`: opens one of its panes. */
  showPane(id: string): void;
  /** From `<fe-workbench>` or `<fe-layers>`: the box that holds the overlay's name. */
  overlayNameBox(): HTMLInputElement | null;
  /** From a provider with `autosave`: the stored data that could not be read as a draft. */
  readonly unreadableDraft: {
    canExport(): boolean;
    canDiscard(): boolean;
    /** Everything that is stored under the key, as JSON. */
    dump(): Promise<string>;
    discard(): Promise<void>;
  };
}

/** What only a page can do for a command. Any element supplies the members declared here, and they then stay. */
export interface PageServices extends ElementServices {
  /** Offers graphics to other tabs and programs through the system's clipboard. It never fails. */
  copyToSystemClipboard(graphics: readonly Graphic[]): void;
  /** The work of the `export` command, which draws icons on a canvas for some formats. */
  exportFile(args: unknown, operation: OperationControl): Promise<void>;
  /** The work of the `export-chart` command. */
  exportChart(args: unknown): Promise<void>;
  /** The work of the `export-briefing` command. */
  exportBriefing(args: unknown): Promise<void>;
  /** Gives a zip with a picture of each unit. */
  zipOfPictures(
    units: readonly Unit[],
    frameHeight: number,
    operation: OperationControl,
    standard?: SymbolStandard,
  ): Promise<FileContent>;
  download(content: FileContent, name: string, type: string): void;
  /** Gives no files if the user closes the dialog. */
  chooseFiles(options?: { accept?: string; multiple?: boolean }): Promise<File[]>;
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
function pageNeeded(tag?: string): ProblemError {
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

/** Whether any of the kit's elements has been bound to the editor. Only those supply services. */
const hasPage = (editor: Editor): boolean => editor.readSlot(suppliers).length > 0;

/** The `unavailable` of a command that needs a map. On a page that has no map yet, such a command is only disabled. */
export const needsMapOrPage = (editor: Editor): Problem | undefined =>
  editor.cameras.length > 0 || hasPage(editor) ? undefined : problemOf(pageNeeded('fe-map'));

/**
 * Calls `apply`, which replaces the whole overlay. On a page, the overlay is first kept as an earlier version, and
 * if other tabs show it too, `apply` is called only once the user has agreed.
 */
export function replaceWork(
  editor: Editor,
  replacement: Replacement,
  apply: () => void,
): void | Promise<void> {
  const service = findPageService(editor, 'document');
  return service ? service.replace(replacement, apply) : apply();
}
