export { InputError, type InputProblem, type Warning } from './errors.ts';
