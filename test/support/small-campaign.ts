/** A real wave campaign whose realizations take a few milliseconds each. */
export function smallCampaign(realizations: number) {
  return {
    kind: 'campaign',
    name: 'Small campaign',
    ground: { width: 0.3, depth: 0.3, cell: 0.01, vp: 935, vs: 500, density: 1800 },
    duration: 0.0015,
    source: { x: 0.15, depth: 0, direction: 'vertical', wavelet: 'ricker', frequency: 2500 },
    receivers: [{ x: 0.15, depth: 0.2 }],
    heterogeneity: { cov: [0.1, 0.2], correlationLength: [0.05], lines: 100 },
    realizations,
  };
}
