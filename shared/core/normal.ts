/** The central 90% of a normal distribution lies within this many standard deviations of its mean. */
export const NORMAL_90 = 1.645;
