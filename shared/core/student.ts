/**
 * The t for which Student's distribution holds `share` of its weight between −t and t, for whole degrees of freedom.
 * With t = √dof·tan θ the density is proportional to cos^(dof−1) θ, whose integral has a finite series.
 */
export function studentHalfWidth(share: number, dof: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (centralShare(middle, dof) < share) low = middle;
    else high = middle;
  }
  return Math.sqrt(dof) * Math.tan(low);
}

function centralShare(angle: number, dof: number): number {
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const odd = dof % 2;
  let term = odd ? cosine : 1;
  let series = 0;
  for (let power = odd; power <= dof - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + sine * series) : sine * series;
}
