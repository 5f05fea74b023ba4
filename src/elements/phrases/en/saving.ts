export const saving = {
  unsaved: 'Unsaved changes',
  stored: 'Kept in this browser',
  storing: 'Storing…',
  failed: 'Not kept in this browser',
  readonly: 'Read-only',
  notReady: 'The overlay is still loading.',
};

export const savingCommands = {
  'start-over': 'Start over',
  'export-draft': 'Download stored data',
  'discard-damaged-draft': 'Discard damaged data',
};
