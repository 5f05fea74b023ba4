// OpenLayers' Map imports three things that no map of the kit uses, which weigh a twentieth of the first load.
// This plugin replaces those imports in the script-tag bundle, where no host's code can make a Map of its own.

const unused = (what) => `export function defaults() { throw new Error('Give this map its ${what}.'); }`;

/** By the file that imports, and then by what it imports. */
const REPLACEMENTS = {
  'ol/Map.js': {
    './control/defaults.js': unused('controls'),
    './interaction/defaults.js': unused('interactions'),
  },
  // It only asks whether a layer is a vector layer, yet the class brings all of vector styling with it.
  'ol/renderer/Composite.js': {
    '../layer/BaseVector.js': `export default { [Symbol.hasInstance]: (layer) => 'getStyleFunction' in layer };`,
  },
};

export function trimOpenLayers() {
  const modules = new Map();
  return {
    name: 'trim-openlayers',
    enforce: 'pre',
    resolveId(source, importer) {
      const code = REPLACEMENTS[importer?.split('/node_modules/').at(-1)]?.[source];
      if (!code) return null;
      const id = `\0trimmed:${source}`;
      modules.set(id, code);
      return id;
    },
    load: (id) => modules.get(id) ?? null,
  };
}
