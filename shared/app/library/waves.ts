export { Random } from '../../core/random.ts';
export { stiffnessFactors } from '../../science/random-fields/stiffness.ts';
export { buildGround } from '../../science/waves/ground.ts';
export type { Ground, Recording, WaveModel } from '../../science/waves/model.ts';
export { simulate } from '../../science/waves/simulate.ts';
