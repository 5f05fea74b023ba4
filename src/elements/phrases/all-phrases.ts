import type { BasicView, View } from '../shared/controls.js';
import { basicEnglish } from './en/basic.js';
import { english } from './en/index.js';
import type { BasicPhrases, Phrases } from './phrases.js';

/** Only the built-in English comes in two parts. A translation, or a host's own English, is always whole. */
const isWhole = (phrases: BasicPhrases): phrases is Phrases => phrases !== basicEnglish;

/** All the phrases of an element's language. Only code that loads on first use may import this file. */
export const allPhrases = (phrases: BasicPhrases): Phrases => (isWhole(phrases) ? phrases : english);

export const withAllPhrases = (view: BasicView): View => ({ ...view, phrases: allPhrases(view.phrases) });
