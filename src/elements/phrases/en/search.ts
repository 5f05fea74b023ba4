export const search = {
  results: 'Results',
  help: 'Find a symbol such as “hostile tank company”, a graphic by its name, coordinates or a command.',
  groups: {
    recent: 'Recent symbols',
    symbols: 'Symbols and control measures',
    graphics: 'On the map',
    place: 'Coordinates',
    actions: 'Commands and tools',
  },
  helpReadOnly: 'Find a graphic by its name, coordinates or a command.',
  count: (count: number) => `${count} ${count === 1 ? 'result' : 'results'}`,
  nothingFound: (text: string) =>
    `Nothing matches “${text}”. Place names are not searched, but coordinates are, such as 50.55N 9.68E. For a symbol, try other or fewer words.`,
  notUnderstood: (word: string) => `No symbol fits with “${word}”. These fit the other words.`,
  unused: (words: string) => `Not in this symbol: ${words}`,
  moreGraphics: (count: number) => `${count} more on the map. Type more of the name.`,
  goTo: (place: string) => `Go to ${place}`,
  onHiddenLayer: (layer: string) => `On the hidden layer “${layer}”`,
  onLockedLayer: (layer: string) => `On the locked layer “${layer}”`,
  noPosition: 'Has no position',
};
