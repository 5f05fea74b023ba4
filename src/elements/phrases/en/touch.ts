const FINISH = 'Tap the tick to finish.';

/** What is said on a touch screen, which has no keys, wheel or second button. */
export const touch = {
  /** Rewords any other hint for a finger. */
  reword: (hint: string): string =>
    hint
      .replace('Double-click or press Enter to finish.', FINISH)
      .replace(/\b([Cc])lick\b/g, (_, first) => (first === 'C' ? 'Tap' : 'tap')),
  empty: 'Nothing here yet. Choose Unit and place one, or open a file.',
  hints: {
    'hint-look': 'Drag to pan and pinch to zoom.',
    'hint-place-unit': 'Tap the map to place the unit.',
    'hint-place-formation': 'Tap the map to lay the formation out around that place.',
    'hint-navigate': 'Drag to pan and pinch to zoom. Choose Place or Edit to change the overlay.',
    'hint-selection': 'Drag the selection to move it, or a handle to change it. Touch and hold it for more.',
    'hint-waypoint': 'Drag the waypoint. Touch and hold it to remove it.',
    'hint-vertex': 'Drag the vertex or give its height. Touch and hold it to remove it.',
    'hint-dragging': 'Lift your finger to drop it here.',
    'hint-resizing': 'Lift your finger to keep this size.',
    'hint-angle': 'Type the angle, clockwise in degrees, and tap the tick.',
    'hint-factor': 'Type the factor, such as 2 or 0.5, and tap the tick.',
    'hint-rotate': 'Drag to turn the selection. Drag the anchor to move it.',
    'hint-scale': 'Drag to scale the selection. Drag the anchor to move it.',
    'hint-box': 'Drag a box around what you want.',
    'hint-lasso': 'Draw a loop around what you want.',
    'hint-freehand': 'Draw with your finger.',
    'hint-sketch-next': 'Tap to add a point.',
    'hint-sketch-enough': `Tap to add a point. ${FINISH}`,
    'hint-opposite-corner': 'Tap the opposite corner.',
    'hint-trace-end': 'Tap where the trace ends.',
    'hint-writing': 'Type the text and tap the tick.',
    'hint-pair-point': 'Tap the same place on the map, or type its coordinates.',
    'hint-profile': `Tap along the line to profile. ${FINISH}`,
    'hint-page': 'Drag the page into place.',
  },
};
