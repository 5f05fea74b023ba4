// The README and the docs, as tests read them.
import { readdirSync, readFileSync } from 'node:fs';

export const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

export const samples = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    place: `${path}:${text.slice(0, index).split('\n').length}`,
  })),
);

export const samplesIn = (wanted) => samples.filter(({ language }) => language === wanted);
