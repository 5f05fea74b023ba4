export const briefing = {
  start: 'Starting situation',
  previous: 'Previous step',
  next: 'Next step',
  goTo: 'Go to a step',
  course: 'Course of action',
  common: 'Common situation',
  allCourses: 'Each course in turn',
  notes: 'Notes',
  blank: 'Blank the screen',
  isBlank: 'The screen is blank. Go on to show it again.',
  resetView: 'Reset the view',
  fullScreen: 'Full screen',
  end: 'End the briefing',
  map: 'The map of the briefing',
  keys: 'The arrow keys and the space bar go through the steps. B blanks the screen, and Escape ends the briefing.',
  reached: (number: number, total: number, title: string, time: string) =>
    `${number} of ${total}: ${title}${time && `, ${time}`}`,
  empty:
    'There is nothing to brief yet. Add a phase in the timeline, move units to where they are then, and give it a title and notes.',
  emptyReadOnly: 'This overlay has no phases, so there is nothing to brief.',
  asFormat: ['Briefing…', 'PDF or PowerPoint, with a page for each step'] as readonly [
    name: string,
    purpose: string,
  ],
  moves: 'Arrows for the moves',
  mapView: 'The map’s present view, for steps without one',
  pages: {
    pdf: (pages: number) => (pages === 1 ? 'One page with a map.' : `${pages} pages with maps.`),
    pptx: (slides: number) => (slides === 1 ? 'One slide.' : `${slides} slides.`),
  },
  exports: { pdf: 'Export PDF', pptx: 'Export PowerPoint' },
  mapOf: (caption: string) => `Map of the situation: ${caption}`,
  drawn: {
    continuedOverleaf: 'Continued on the next page',
    continuedInNotes: 'Continued in the speaker notes',
  },
};
