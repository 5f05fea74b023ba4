export const supportUnits = `
SGUUS 10111000 | Signals | Fernmeldetruppe | Transmissions
`;
