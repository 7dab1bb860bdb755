export { fitLayers } from '../../science/travel-times/layers/fit-layers.ts';
export { pickGather } from '../../science/picking/pick-gather.ts';
export { travelTime } from '../../science/travel-times/rays.ts';
export { reduceTimes } from '../../science/travel-times/reductions/reduce.ts';
export { firstBreaks } from '../../science/signal/first-break.ts';
