import type { Inspector } from '../editor/extension.js';
import { hasUnit } from '../editor/named-units.js';

/** The elements themselves are defined by the package's main entry. */
export const inspectors: readonly Inspector[] = [
  { type: 'inspector', id: 'formation', tag: 'fe-formation-editor', edits: hasUnit },
  {
    type: 'inspector',
    id: 'states',
    tag: 'fe-state-editor',
    edits: (_, { present }) => present.isTimed || present.tracks.size > 0,
  },
  { type: 'inspector', id: 'style', tag: 'fe-style-editor', editsPen: true, edits: () => true },
  {
    type: 'inspector',
    id: 'geometry',
    tag: 'fe-geometry-editor',
    edits: (selected) => selected.some(({ geometry }) => geometry !== null),
  },
];
