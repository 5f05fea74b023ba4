export const equipment = `
SGEVAT 15120200 | Tank | Kampfpanzer | Char
`;
export const installations = `
SGIXH 20120702 | Hospital | Krankenhaus | Hôpital
`;
