export const german = `
infantry: infanterie
`;
