export { reflectionCoefficient } from '../../science/strength/acoustics.ts';
export { fitStrength, predictStrength } from '../../science/strength/fit.ts';
export { publishedStrength } from '../../science/strength/published-fit.ts';
export { predictVp } from '../../studies/velocity-log/equations.ts';
export { invert as invertVoidRatio } from '../../studies/velocity-log/inversion.ts';
