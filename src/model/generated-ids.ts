import type { Graphic } from './graphic.js';

/** The graphics whose file gave them no id. They get another one each time that the file is read. */
export const withGeneratedId = new WeakSet<Graphic>();
