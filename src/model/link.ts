import type { Graphic } from './graphic.js';

/** These say where a unit stands, and make sense only together. Merging takes all three from one person. */
export const linkFields = ['parent', 'relationship', 'memberOrder'] as const;
export type Link = Pick<Graphic, (typeof linkFields)[number]>;

export const isLinkField = (field: string): boolean => linkFields.some((known) => known === field);

export const hasLinkField = (fields: object): boolean => linkFields.some((field) => field in fields);

/** The link of a record, or what a patch says of it. */
export const linkOf = (fields: object | undefined): Link =>
  Object.fromEntries(Object.entries(fields ?? {}).filter(([field]) => isLinkField(field)));

export const withoutLink = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([field]) => !isLinkField(field))) as Fields;

export const withLink = <Fields extends object>(record: Fields, link: Link): Fields =>
  Object.freeze({ ...withoutLink(record), ...link });
