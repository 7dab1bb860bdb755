// Every kind of study, under the name that a survey's `kind` gives. A new kind needs a line here and nothing else.
export { kind as downhole } from '../studies/downhole/kind.ts';
export { kind as 'crosshole-profile' } from '../studies/crosshole-profile/kind.ts';
export { kind as profile } from '../studies/profile/kind.ts';
export { kind as 'velocity-log' } from '../studies/velocity-log/kind.ts';
export { kind as televiewer } from '../studies/televiewer/kind.ts';
export { kind as 'strength-calibration' } from '../studies/strength-calibration/kind.ts';
export { kind as crosshole } from '../studies/crosshole/kind.ts';
export { kind as tomography } from '../studies/tomography/kind.ts';
export { kind as 'crosshole-design' } from '../studies/crosshole-design/kind.ts';
export { kind as simulation } from '../studies/simulation/kind.ts';
export { kind as campaign } from '../studies/campaign/kind.ts';
export { kind as 'site-variability' } from '../studies/site-variability/kind.ts';
export { kind as 'heterogeneity-estimate' } from '../studies/heterogeneity-estimate/kind.ts';
