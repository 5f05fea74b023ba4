/** What a file is called when it has no name of its own. Sources are saved under it, so it is translated only for show. */
export const UNNAMED = 'The file';
