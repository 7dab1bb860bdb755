// The library. It runs in Node and the browser, and works in SI units throughout.

export { InputError, type InputProblem, type Warning } from './core/errors.ts';
export { LIMITS } from './core/limits.ts';
export { FORMAT_VERSION, SOFTWARE_VERSION } from './core/version.ts';

// Whole studies
export { deliverables, type DeliverableOptions } from './app/deliverables/deliverables.ts';
export { ApiError, createJobService } from './app/jobs/client.ts';
export type { Job, JobService } from './app/jobs/job.ts';
export { runStudy, type StudyRun } from './app/run.ts';
export type { StoredResult } from './study-kit/study.ts';
export { unpackBundle } from './app/survey/bundle.ts';
export type { SurveyDraft } from './study-kit/survey/fields.ts';
export { filesInMemory } from './study-kit/survey/files.ts';
export { surveyJsonSchema } from './app/survey/json-schema.ts';
export { checkSurvey, parseSurvey } from './app/survey/parse.ts';
export { proposeSurvey } from './app/survey/propose.ts';

// Results
export type { CampaignResult } from './studies/campaign/result.ts';
export type { DesignResult } from './studies/crosshole-design/result.ts';
export type { CrossholeResult } from './studies/crosshole/result.ts';
export type { DownholeResult, HoleResult } from './studies/downhole/result.ts';
export type { TimePick, VelocityLayer } from './science/travel-times/types.ts';
export type { EstimateResult } from './studies/heterogeneity-estimate/result.ts';
export type { SimulationResult } from './studies/simulation/result.ts';
export type { VariabilityResult } from './studies/site-variability/result.ts';
export type { CalibrationResult } from './studies/strength-calibration/result.ts';
export type { TeleviewerResult } from './studies/televiewer/result.ts';
export type { VelocityLogResult } from './studies/velocity-log/result.ts';

// Readers
export { ColumnReader } from './formats/columns.ts';
export { openFile } from './formats/open.ts';
export { readTable } from './formats/table.ts';
export type { Column, ColumnSpec, InputFile, OpenedFile, Table, Waveforms } from './formats/types.ts';
export type { Trace } from './core/trace.ts';
export { readWaveforms } from './formats/waveforms.ts';

// Travel times
export { fitLayers } from './science/travel-times/layers/fit-layers.ts';
export { pickGather } from './science/picking/pick-gather.ts';
export { travelTime } from './science/travel-times/rays.ts';
export { reduceTimes } from './science/travel-times/reductions/reduce.ts';
export { vs30Of } from './science/site/vs30.ts';
export { firstBreaks } from './science/signal/first-break.ts';

// Soil and rock
export { reflectionCoefficient } from './science/strength/acoustics.ts';
export { fitStrength, predictStrength } from './science/strength/fit.ts';
export { publishedStrength } from './science/strength/published-fit.ts';
export { predictVp } from './studies/velocity-log/equations.ts';
export { invert as invertVoidRatio } from './studies/velocity-log/inversion.ts';
export { moduliOf } from './science/site/moduli.ts';

// Waves
export { Random } from './core/random.ts';
export { stiffnessFactors } from './science/random-fields/stiffness.ts';
export { buildGround } from './science/waves/ground.ts';
export type { Ground, Recording, WaveModel } from './science/waves/model.ts';
export { simulate } from './science/waves/simulate.ts';
