/** A frame with two more behind it. */
export const rollUpIcon = 'M2 11h14v10H2zM2 11l14 10M16 11L2 21M5 7.5h14V18M8 4h14v11';

/** A frame with a line to each of two below it. */
export const commandLinesIcon = 'M8 3h8v6H8zM2 16h7v5H2zM15 16h7v5h-7zM10 9l-4 7M14 9l4 7';
