/** How a change to a step or a course is applied. It reaches every layer, since their states must stay together. */
export const wholePlan = { origin: 'user', timeless: true, reachesHidden: true } as const;
