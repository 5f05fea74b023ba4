import type { FileContent, Progress } from '../../editor/format.js';
import type { Graphic, NewGraphic } from '../../model/graphic.js';
import type { ReadContent } from '../reading/complete-overlay.js';

/** What an update needs of a sheet besides its graphics. */
export interface Sheet {
  /** Whether we wrote it. */
  readonly isOwnExport: boolean;
  /** The number of the row that gave each graphic. A formation that only its members' level cells name has none. */
  readonly numbers: readonly (number | undefined)[];
  /** The rows that are said to be at the top of the tree. An empty parent cell does not say that. */
  readonly topRows: ReadonlySet<number | undefined>;
  /** The rows with an empty parent cell, in a sheet that gives most units' parents and so is no mere list of changes. */
  readonly parentlessRows: ReadonlySet<number | undefined>;
  /** The rows that gave none. They may still name a graphic that is there already. */
  readonly leftOut: readonly { readonly number: number; readonly draft: NewGraphic }[];
  /** Reads the rows with these numbers again, and takes what each leaves empty from its graphic. */
  readAgain(graphics: ReadonlyMap<number, Graphic>, progress: Progress): Promise<SheetContent>;
}

export interface SheetContent extends ReadContent {
  readonly sheet: Sheet;
}

export interface SheetOptions {
  /** Accepts a sheet without positions, as one that updates graphics may be. */
  readonly isUpdate?: boolean;
  /** Whether columns were chosen by which to match its rows, so that it needs neither ids nor names. */
  readonly hasKeyColumns?: boolean;
  /** The zone of the overlay that is open, which is assumed for times that name none. */
  readonly usualZone?: string;
  /** Whether a workbook hides a column, counted from 0. */
  readonly isHiddenColumn?: (column: number) => boolean;
}

export const sheetOf = (content: FileContent): Sheet | undefined => (content as Partial<SheetContent>).sheet;
