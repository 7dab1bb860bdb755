/** The campaign of the paper on heterogeneous ground: 1,200 realizations on a 100² grid. */
export const PAPER_CAMPAIGN = {
  kind: 'campaign',
  ground: { width: 1, depth: 1, cell: 0.01, vp: 935.414, vs: 500, density: 1800 },
  duration: 0.006,
  timeStep: 2e-6,
  source: { x: 0.5, depth: 0, direction: 'vertical', wavelet: 'half-sine', frequency: 5000 },
  receivers: [0.15, 0.3, 0.45, 0.6, 0.75].map((depth) => ({ x: 0.5, depth })),
  heterogeneity: { cov: [0.1, 0.2, 0.3, 0.4], correlationLength: [0.02, 0.1, 0.3], exponent: 2, lines: 500 },
  realizations: 100,
};
