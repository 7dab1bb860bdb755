// The library. It runs in Node and the browser, and works in SI units throughout.
// Each file of app/library is an entry of its own as well, such as `borewave/site`.

export { InputError, type InputProblem, type Warning } from './core/errors.ts';
export { LIMITS } from './core/limits.ts';
export { FORMAT_VERSION, SOFTWARE_VERSION } from './core/version.ts';

export * from './app/library/studies.ts';
export * from './app/library/formats.ts';
export * from './app/library/travel-times.ts';
export * from './app/library/site.ts';
export * from './app/library/soil-and-rock.ts';
export * from './app/library/waves.ts';
