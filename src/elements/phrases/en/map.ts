/** By their English names, the keys that this language's keyboards call something else. */
const keys: Readonly<Record<string, string>> = {};

export const map = {
  name: 'Map',
  toolbar: 'Editor tools',
  groups: { unit: 'Unit', draw: 'Draw', select: 'Select', arrange: 'Arrange', file: 'File', more: 'More' },
  empty: 'Nothing here yet. Drop a file on the map, or choose Unit and place one.',
  wheelReminder: (key: string) => `Hold ${key} to zoom with the wheel`,
  newLayer: (number: number) => `Layer ${number}`,
  keys,
  newName: 'Name of the new graphic',
  typeName: 'Type a name',
  tapToName: 'Tap to name',
  dropHere: 'Drop to open',
  notLoaded: 'This part could not be loaded. Check the connection and reload the page.',
  notAllowed: 'That was not done, since a value would be outside what is allowed.',
  gone: 'That was not done, since the graphic or layer is no longer there.',
  details: 'Details',
  moreDetails: (count: number) => `and ${count} more`,
  position: 'Pointer position',
};
