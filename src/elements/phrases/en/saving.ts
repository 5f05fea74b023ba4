export const saving = {
  unsaved: 'Unsaved changes',
  stored: 'Kept in this browser',
  storing: 'Storing…',
  failed: 'Not kept in this browser',
  loading: 'Loading…',
  missing: 'Not loaded',
  readonly: 'Read-only',
  notReady: 'The overlay is still loading.',
};

export const savingCommands = {
  'start-over': 'Start over',
  'reload-source': 'Load again',
  'show-versions': 'Show earlier versions',
  'keep-version': 'Keep a version now',
  'restore-version': 'Restore',
  'download-version': 'Download',
  'export-draft': 'Download stored data',
  'discard-damaged-draft': 'Discard damaged data',
};
