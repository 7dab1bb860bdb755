export { vs30Of } from '../../science/site/vs30.ts';
export { moduliOf } from '../../science/site/moduli.ts';
export type { VelocityLayer } from '../../science/travel-times/types.ts';
