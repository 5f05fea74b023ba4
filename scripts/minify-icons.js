// Milsymbol's icons are a third of the first load, and nearly all path data. Written as steps from the previous point
// and without spare spaces and zeros, the same outlines pack a tenth smaller.
import svgpath from 'svgpath';

/** A string that is a whole path. One that is joined to another with `+` is left alone. */
const WHOLE_PATH = /(?<!\+=?\s*)"([Mm][\d\s.,-][\d\s.,MmLlHhVvCcSsQqTtAaZze-]{20,})"(?!\s*\+)/g;

function shortened(literal, data) {
  const path = svgpath(data);
  if (path.err) return literal;
  // Six decimals only remove the noise of subtracting.
  const steps = path.rel().round(6).toString();
  return `"${steps.replace(/\b0\./g, '.').replace(/(\.\d+) (?=\.)/g, '$1')}"`;
}

export const ICON_FILES = /\/milsymbol\/src\/iconparts\/.*\.js$/;

export const withShortPaths = (code) => code.replace(WHOLE_PATH, shortened);

export const minifyIcons = () => ({
  name: 'minify-icons',
  transform: { filter: { id: ICON_FILES }, handler: (code) => ({ code: withShortPaths(code), map: null }) },
});
