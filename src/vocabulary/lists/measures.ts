export const points = `
GGDPT 25160300 | Target reference point | Zielbezugspunkt | Point de référence d’objectif
`;
export const lines = `
GGGLB 25110100 | Boundary | Grenze | Limite
`;
export const areas = `
GGOAO 25151700 | Objective | Angriffsziel | Objectif
`;
