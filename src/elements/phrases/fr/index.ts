import type { Phrases } from '../phrases.js';
import { briefing } from './briefing.js';
import { absence } from './absence.js';
import { chart } from './chart.js';
import { commands } from './commands.js';
import { coordinates, georeference, mapSettings, systems } from './coordinates.js';
import { files, saving } from './files.js';
import { hints, steps } from './hints.js';
import { courses, matrix } from './courses.js';
import { deleteMembers } from './delete-members.js';
import { formation } from './formation.js';
import { handover } from './handover.js';
import { indentedText } from './indented-text.js';
import { layers, table } from './layers.js';
import { keyboard, map, menu, workbench } from './map.js';
import { linking } from './linking.js';
import { movement } from './movement.js';
import { orbat } from './orbat.js';
import { print } from './print.js';
import { reasons } from './reasons.js';
import { relationships } from './relationships.js';
import { rollUp } from './roll-up.js';
import { allProblems } from './problems/index.js';
import { geometry, sketching, snapping, style } from './sketching.js';
import { labels, panel, picker, tactical } from './symbols.js';
import { sheets } from './sheets.js';
import { search } from './search.js';
import { states } from './states.js';
import { terrain } from './terrain.js';
import { timeline } from './timeline.js';
import { touch } from './touch.js';
import { updating } from './updating.js';
import { versions } from './versions.js';
import { words } from './words.js';

/** Model-translated. */
export const french: Phrases = {
  symbolLanguage: 'fr',
  briefing,
  absence,
  chart,
  commands,
  coordinates,
  courses,
  deleteMembers,
  files,
  formation,
  geometry,
  georeference,
  keyboard,
  labels,
  handover,
  indentedText,
  layers,
  linking,
  map,
  mapSettings,
  matrix,
  menu,
  movement,
  orbat,
  panel,
  picker,
  print,
  reasons,
  relationships,
  rollUp,
  search,
  sheets,
  words,
  saving,
  sketching,
  snapping,
  style,
  systems,
  table,
  tactical,
  states,
  terrain,
  timeline,
  touch,
  updating,
  versions,
  workbench,
  messages: { ...hints, ...steps, ...allProblems },
};
