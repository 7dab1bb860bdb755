// The library. It runs in Node and the browser, and works in SI units throughout.

export { InputError, type InputProblem, type Warning } from './errors.ts';
export { LIMITS } from './limits.ts';
export { FORMAT_VERSION, SOFTWARE_VERSION } from './version.ts';

// Whole studies
export { deliverables, type DeliverableOptions } from './exports/deliverables.ts';
export { ApiError, createJobService } from './jobs/client.ts';
export type { Job, JobService } from './jobs/job.ts';
export { runStudy, type StudyRun } from './studies/run.ts';
export type { StoredResult } from './studies/study.ts';
export { unpackBundle } from './survey/bundle.ts';
export type { SurveyDraft } from './survey/fields.ts';
export { filesInMemory } from './survey/files.ts';
export { surveyJsonSchema } from './survey/json-schema.ts';
export { checkSurvey, parseSurvey } from './survey/parse.ts';
export { proposeSurvey } from './survey/propose.ts';

// Results
export type { CampaignResult } from './campaign/result.ts';
export type { DesignResult } from './crosshole-design/result.ts';
export type { CrossholeResult } from './crosshole/result.ts';
export type { DownholeResult, HoleResult, TimePick, VelocityLayer } from './downhole/result.ts';
export type { EstimateResult } from './heterogeneity-estimate/result.ts';
export type { SimulationResult } from './simulation/result.ts';
export type { VariabilityResult } from './site-variability/result.ts';
export type { CalibrationResult } from './strength-calibration/result.ts';
export type { TeleviewerResult } from './televiewer/result.ts';
export type { VelocityLogResult } from './velocity-log/result.ts';

// Readers
export { ColumnReader } from './formats/columns.ts';
export { openFile } from './formats/open.ts';
export { readTable } from './formats/table.ts';
export type { Column, ColumnSpec, InputFile, OpenedFile, Table, Trace, Waveforms } from './formats/types.ts';
export { readWaveforms } from './formats/waveforms.ts';

// Travel times
export { fitLayers } from './downhole/layers/fit-layers.ts';
export { pickGather } from './downhole/pickers/pick-gather.ts';
export { travelTime } from './downhole/rays.ts';
export { reduceTimes } from './downhole/reductions/reduce.ts';
export { vs30Of } from './downhole/site/vs30.ts';
export { firstBreaks } from './signal/first-break.ts';

// Soil and rock
export { reflectionCoefficient } from './strength-calibration/acoustics.ts';
export { fitStrength, predictStrength } from './strength-calibration/fit.ts';
export { publishedStrength } from './strength-calibration/published-fit.ts';
export { predictVp } from './velocity-log/equations.ts';
export { invert as invertVoidRatio } from './velocity-log/inversion.ts';
export { moduliOf } from './velocity-log/moduli.ts';

// Waves
export { Random } from './numerics/random.ts';
export { stiffnessFactors } from './random-fields/stiffness.ts';
export { buildGround } from './waves/ground.ts';
export type { Ground, Recording, WaveModel } from './waves/model.ts';
export { simulate } from './waves/simulate.ts';
