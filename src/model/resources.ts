export const resourceTypes = ['personnel', 'equipment', 'supplies'] as const;
export type ResourceType = (typeof resourceTypes)[number];

/** One line of what a unit holds itself, not counting its members. */
export type Resource = {
  readonly type: ResourceType;
  readonly name: string;
  readonly authorized?: number;
  /** Without it, all that is authorised is on hand. */
  readonly onHand?: number;
  /** What the numbers count, such as litres. Lines with the same type, name and measure are summed. */
  readonly measure?: string;
};
