import type { GraphicStyle } from './graphic.js';

export type StyleField = keyof GraphicStyle;

export const STROKE_FIELDS: readonly StyleField[] = ['stroke', 'strokeWidth', 'dash'];
export const FILL_FIELDS: readonly StyleField[] = ['fill', 'fillOpacity'];
export const TEXT_FIELDS: readonly StyleField[] = ['textSize', 'textColor', 'bold', 'italic'];

/** In pixels. */
export const DEFAULT_TEXT_SIZE = 16;

/** From one line of text to the next, as a multiple of the text's size. */
export const LINE_HEIGHT = 1.25;
