// Milsymbol's icons are a third of the first load: path data, and the long names by which its tables refer to the
// parts of an icon. This plugin writes both shorter, and the symbols stay the same.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import svgpath from 'svgpath';

/** A string that is a whole path. One that is joined to another with `+` is left alone. */
const WHOLE_PATH = /(?<!\+=?\s*)"([Mm][\d\s.,-][\d\s.,MmLlHhVvCcSsQqTtAaZze-]{20,})"(?!\s*\+)/g;

/** A part of an icon, where it is defined or used. Its name is always written out. */
const PART = /\bicn\[\s*(["'])(.*?)\1\s*\]/g;

export const ICON_FILES = /\/milsymbol\/src\/(iconparts|(letter|number)sidc\/sidc)\/.*\.js$/;

/** As steps from the previous point, without spare spaces and zeros. */
function shortPath(literal, data) {
  const path = svgpath(data);
  if (path.err) return literal;
  // Six decimals only remove the noise of subtracting.
  const steps = path.rel().round(6).toString();
  return `"${steps.replace(/\b0\./g, '.').replace(/(\.\d+) (?=\.)/g, '$1')}"`;
}

/** All files are read beforehand, so that the numbers do not depend on the order in which a bundler meets them. */
function numberParts() {
  const folder = fileURLToPath(new URL('../node_modules/milsymbol/src/', import.meta.url));
  const files = readdirSync(folder, { recursive: true })
    .map((file) => folder + file)
    .filter((file) => ICON_FILES.test(file))
    .sort();
  const names = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(PART)].map((part) => part[2]),
  );
  return new Map([...new Set(names)].map((name, number) => [name, number]));
}

const partNumbers = numberParts();

export const withShortIcons = (code) =>
  code.replace(WHOLE_PATH, shortPath).replace(PART, (_, quote, name) => `icn[${partNumbers.get(name)}]`);

export const minifyIcons = () => ({
  name: 'minify-icons',
  transform: { filter: { id: ICON_FILES }, handler: (code) => ({ code: withShortIcons(code), map: null }) },
});
