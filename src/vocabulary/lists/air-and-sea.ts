export const airAndSea = `
SAMH 01110200 | Helicopter | Hubschrauber | Hélicoptère
`;
