export const french = `
infantry: infanterie
`;
