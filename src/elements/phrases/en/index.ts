import { basicEnglish } from './basic.js';
import { briefing } from './briefing.js';
import { absence } from './absence.js';
import { chart } from './chart.js';
import { coordinates, mapSettings, systems } from './coordinates.js';
import { geometry } from './geometry.js';
import { georeference } from './georeference.js';
import { files } from './files.js';
import { courses, matrix } from './courses.js';
import { deleteMembers } from './delete-members.js';
import { formation } from './formation.js';
import { handover } from './handover.js';
import { updating } from './updating.js';
import { indentedText } from './indented-text.js';
import { layers } from './layers.js';
import { menu } from './menu.js';
import { picker } from './picker.js';
import { linking } from './linking.js';
import { movement } from './movement.js';
import { orbat } from './orbat.js';
import { print } from './print.js';
import { reasons } from './reasons.js';
import { relationships } from './relationships.js';
import { rollUp } from './roll-up.js';
import { style } from './style.js';
import { table } from './table.js';
import { sheets } from './sheets.js';
import { search } from './search.js';
import { states } from './states.js';
import { terrain } from './terrain.js';
import { timeline } from './timeline.js';
import { touch } from './touch.js';
import { tactical } from './tactical.js';
import { versions } from './versions.js';
import { words } from './words.js';

/** Every text that the elements show. It loads with the first pane, dialog or menu. */
export const english = {
  ...basicEnglish,
  courses,
  deleteMembers,
  briefing,
  absence,
  chart,
  files,
  formation,
  handover,
  indentedText,
  layers,
  linking,
  matrix,
  menu,
  movement,
  orbat,
  picker,
  print,
  reasons,
  relationships,
  rollUp,
  search,
  sheets,
  words,
  table,
  states,
  terrain,
  timeline,
  touch,
  updating,
  tactical,
  style,
  geometry,
  coordinates,
  georeference,
  mapSettings,
  systems,
  versions,
};
