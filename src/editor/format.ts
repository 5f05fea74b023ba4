import type { Graphic, NewGraphic, Unit } from '../model/graphic.js';
import type { Layer, Overlay, OverlaySettings } from '../model/overlay.js';
import type { Problem } from '../problems/problem.js';
import type { LabelField } from '../symbols/label-fields.js';
import type { Words } from '../vocabulary/own-words.js';
import type { EchelonNames, Side } from '../vocabulary/traits.js';

/** A file to be recognised and read. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** The bytes decoded, in the encoding that is given, declared or detected. Empty for a zip. */
  readonly text: string;
  /** @internal The text a piece at a time, each with the fraction that came before it. */
  readonly pieces?: () => Iterable<readonly [text: string, fraction: number]>;
  /** @internal The file in the same zip that a relative address in this one means. */
  readonly linked?: (href: string) => InputFile | undefined;
  /** The start of the text, which is enough to recognise most formats. */
  readonly head: string;
  /** The name of the outermost element, without its prefix, if the text is XML. */
  readonly root: string | undefined;
  /** What a zip holds, by path, except its pictures. */
  readonly entries: ReadonlyMap<string, Uint8Array>;
}

/** What a column of a spreadsheet means. A `property` is kept with the graphic under the column's name. */
export type ColumnRole =
  | ('latitude' | 'longitude' | 'position' | 'easting' | 'northing' | 'zone' | 'crs' | 'elevation' | 'wkt')
  | ('sidc' | 'symbol' | 'affiliation' | 'echelon' | 'status')
  | ('id' | 'layer' | 'kind' | 'fe' | 'property' | 'ignore')
  | LabelField;

/**
 * What a column says of the order of battle: a unit's parent by id or name, how it stands to that, one of its levels, or
 * its personnel, authorised and on hand.
 */
export type TreeRole = 'parent' | 'relationship' | 'level' | 'personnel' | 'personnelOnHand';

/** Choices that a reader makes by itself unless they are given. */
export interface ReadChoices {
  /** The coordinate system of the file's numbers: a WKID, or the text of a .prj file. */
  readonly crs?: number | string;
  /** Whether each pair of numbers is the other way round from what the format or the headers say. */
  readonly swapAxes?: boolean;
  /** The roles of a sheet's columns, by header or by index from 0. The others keep the role they were given. */
  readonly columns?: Readonly<Record<string, ColumnRole | TreeRole>>;
  /** The answers to a sheet's questions: the `value` of a choice, by the `id` of its question. */
  readonly answers?: Readonly<Record<string, string>>;
  /** Which sheet of a workbook, or which shapefile of a zip, by name. */
  readonly part?: string;
  /** The moment of a scenario, in ISO 8601. */
  readonly moment?: string;
  /** The encoding of the file's text, such as `Windows-1251` or `850`. It overrides one that the file declares. */
  readonly encoding?: string;
  /** Symbol codes by phrase, for a sheet's type column. They win over the built-in words. */
  readonly words?: Words;
  /** What a squadron, a troop and a regiment are in a sheet. By default `american`. */
  readonly echelonNames?: EchelonNames;
}

/** Something that a sheet leaves open about a whole column, such as the unit of its numbers. */
export interface Question {
  readonly id: string;
  /** What is asked, such as `length-unit`. There may come to be more kinds. */
  readonly kind: string;
  /** The column's header. It is empty if the question is about rows. */
  readonly column: string;
  /** A cell of the column, for which each choice has its `result`. */
  readonly sample: string;
  readonly choices: readonly { value: string; result: string }[];
  /** The value that was used. */
  readonly answer: string;
  /** Whether neither an answer nor the sheet settles it, so that a problem names the question in `params.question`. */
  readonly isAssumed: boolean;
}

/** One distinct text of a sheet's type column. */
export interface TypeWord {
  readonly text: string;
  /** How many rows have it. */
  readonly count: number;
  /** The code that it gives before a row's other columns apply. */
  readonly sidc: string;
  readonly isSure: boolean;
  /** The side and the shape of its first row, or of the first for which it is not sure. */
  readonly side: Side;
  readonly shape: 'point' | 'line' | 'area';
  /** The codes that it may mean, the likeliest first. */
  readonly suggestions: readonly string[];
}

/** The choices that a reader made, with the alternatives that a dialog can offer. */
export interface Decisions {
  /** Whether people should see these before the file is opened. */
  readonly needReview?: boolean;
  /** The name of the coordinate system, or an empty one if none is known. Absent if none can be chosen. */
  readonly crs?: string;
  readonly swapAxes?: boolean;
  readonly columns?: readonly {
    header: string;
    role: ColumnRole;
    /** What it gives besides. Its `role` is then `property`, or the label `higherFormation`. */
    treeRole?: TreeRole;
    samples: readonly string[];
    /** The header of the column whose minutes, seconds, hemisphere or unit this one holds. */
    partOf?: string;
    /** Whether it gives the time of the tracks, and so is not kept as a property. */
    isTime?: boolean;
  }[];
  readonly questions?: readonly Question[];
  readonly words?: readonly TypeWord[];
  /** The rule that was applied. Absent unless the sheet has a squadron, a troop or a regiment. */
  readonly echelonNames?: EchelonNames;
  readonly part?: string;
  readonly parts?: readonly string[];
  readonly moment?: string;
  readonly moments?: readonly { moment: string; placed: number }[];
  /** Absent for sound Unicode, and for a file that was given as text. */
  readonly encoding?: string;
  /** Each with a few of the file's words as they would read in it. */
  readonly encodings?: readonly { encoding: string; sample: string }[];
}

export interface Progress {
  /** Called with the fraction that is done, from 0 to 1, and awaited. If it throws, the work stops with that error. */
  readonly onProgress?: (fraction: number) => void | Promise<void>;
}

export interface ReaderOptions extends Omit<ReadChoices, 'columns'>, Progress {
  /** The roles of a sheet's columns, by header or by index from 0. The others keep the role they were given. */
  readonly columns?: Readonly<Record<string, ColumnRole>>;
  /** @internal Those of the chosen roles that make the tree, which a host's format does not know. */
  readonly treeColumns?: Readonly<Record<string, TreeRole>>;
  /** Keeps items that have no usable position as graphics without a geometry. They are reported either way. */
  readonly keepUnplaced?: boolean;
  /** Keeps an order of battle whole: every unit of a scenario, or of a sheet with parents or levels, placed or not. */
  readonly timeline?: boolean;
  /** @internal Whether some letters could not be decoded, so that the items which have them are named. */
  readonly hasDamagedText?: boolean;
  /** The graphics that the file updates: what a row leaves empty is taken from the one with its id. */
  readonly updating?: { get(id: string): Graphic | undefined };
}

/** The result of a reader. Ids, kinds, order keys and layers that it leaves out are filled in. */
export interface FileContent {
  readonly graphics: readonly NewGraphic[];
  readonly layers?: readonly Layer[];
  readonly settings?: Partial<OverlaySettings>;
  /** One that concerns a single item says which in `params.row` or `params.feature`. */
  readonly problems?: readonly Problem[];
  readonly decisions?: Decisions;
}

/** A unit as a PNG, with the pixel that goes on its position, counted from the top left. */
export interface Icon {
  readonly png: Uint8Array;
  readonly anchor?: readonly [x: number, y: number];
}

export interface WriterOptions extends Progress {
  /** GeoJSON: the strokes and texts that are drawn, for a GIS, in place of what can be edited. */
  readonly asDrawn?: boolean;
  /** KML, and GeoJSON as drawn: the scale at which to draw. By default the overlay fills a screen. */
  readonly metresPerPixel?: number;
  /** CSV: one position column in this notation, in place of longitude, latitude and MGRS. */
  readonly notation?: 'mgrs' | 'utm' | 'dms';
  /** CSV: metres. By default 1, or the size of the grid square whose centre a position is. */
  readonly precision?: number;
  /** CSV: puts an apostrophe before number codes, so that a spreadsheet does not round them. */
  readonly protectCodes?: boolean;
  /** CSV: the units in the order of the tree, with a column for each level and the totals of each formation. */
  readonly taskOrganization?: boolean;
  /** NVG: the name before each code. By default the one that it came with, or that of the overlay's standard. */
  readonly scheme?: string;
  /** MilX and KML: a .milxlyz or a .kmz. KML with icons is always zipped. */
  readonly zipped?: boolean;
  /** KML and ORBAT Mapper: the id of the course of action that other programs see. Null is what is common to all. */
  readonly course?: string | null;
  /** KML: draws a unit. It is called once for all the units that look alike. */
  readonly renderIcon?: (unit: Unit) => Icon | Uint8Array | Promise<Icon | Uint8Array>;
}

export interface WriteResult {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** One for each kind of thing that the format could not hold. */
  readonly problems: readonly Problem[];
}

/** A setting of a format's writer, which the export dialog offers as a checkbox or, with `choices`, as a list. */
export interface FormatOption {
  /** Its name in the options of `write`, and in the arguments of the `export` command. */
  readonly name: string;
  readonly label?: string;
  /** A choice without a value leaves the option out. */
  readonly choices?: readonly {
    readonly value?: string | number;
    readonly label?: string;
    /** @internal */
    readonly phrase?: string;
  }[];
  /** What the dialog starts with. Code that leaves the option out does not get this value. */
  readonly initial?: string | number | boolean;
  /** Takes the place of the format's extension while this checkbox is on. */
  readonly extension?: string;
  /** @internal The key of its label among the phrases for files. */
  readonly phrase?: string;
  /** @internal The dialog lists the format a second time, under this id and with this option on. */
  readonly variant?: string;
  /** @internal While it is on, the page gives the writer `renderIcon`. */
  readonly needsIcons?: boolean;
}

/** Reads files, writes them, or both, and lists every problem or loss. */
export interface Format {
  readonly type: 'format';
  readonly id: string;
  /** Its name in the dialogs. */
  readonly label?: string;
  /** The extension of the files that it writes, without the dot. */
  readonly extension?: string;
  /** What people can choose when they export to it. */
  readonly options?: readonly FormatOption[];
  /** @internal Whether it is given states, steps and courses. Any other is given the overlay at one moment. */
  readonly keepsTime?: boolean;
  /** Formats are asked from the last added to the first. */
  recognizes?(file: InputFile): boolean;
  /** Throws, with the cause, if nothing can be read. */
  read?(file: InputFile, options: ReaderOptions): FileContent | Promise<FileContent>;
  /** The graphics come bottom first. */
  write?(overlay: Overlay<readonly Graphic[]>, options: WriterOptions): WriteResult | Promise<WriteResult>;
}
