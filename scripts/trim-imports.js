// Some imports bring far more into the first load than it uses, a twentieth of its weight in all. This plugin replaces
// them in the script-tag bundle, where no host's code can make an OpenLayers Map or a milsymbol Symbol of its own.
import { fileURLToPath } from 'node:url';

const orient2dFile = fileURLToPath(new URL('esm/orient2d.js', import.meta.resolve('robust-predicates')));

const unused = (what) => `export function defaults() { throw new Error('Give this map its ${what}.'); }`;

const unusedPainter = `export default function () { throw new Error('Paint the symbol’s drawInstructions instead.'); }`;

/** By the end of the importing file's path, and then by what it imports. */
const REPLACEMENTS = {
  '/ol/Map.js': {
    './control/defaults.js': unused('controls'),
    './interaction/defaults.js': unused('interactions'),
  },
  // It only asks whether a layer is a vector layer, yet the class brings all of vector styling with it.
  '/ol/renderer/Composite.js': {
    '../layer/BaseVector.js': `export default { [Symbol.hasInstance]: (layer) => 'getStyleFunction' in layer };`,
  },
  // The kit paints every symbol itself, from milsymbol's drawing instructions.
  '/milsymbol/src/ms/symbol.js': {
    './symbol/ascanvas.js': unusedPainter,
    './symbol/asoffscreencanvas.js': unusedPainter,
    './symbol/assvg.js': unusedPainter,
    './symbol/canvasdraw.js': unusedPainter,
  },
  // The package's one entry also exports `incircle`, which only terrain uses.
  '/src/geometry/vector.ts': {
    'robust-predicates': `export { orient2d } from ${JSON.stringify(orient2dFile)};`,
  },
};

export function trimImports() {
  const modules = new Map();
  return {
    name: 'trim-imports',
    enforce: 'pre',
    resolveId(source, importer) {
      const code = Object.entries(REPLACEMENTS).find(([file]) => importer?.endsWith(file))?.[1][source];
      if (!code) return null;
      const id = `\0trimmed:${source}`;
      modules.set(id, code);
      return id;
    },
    load: (id) => modules.get(id) ?? null,
  };
}
