import manifest from '../../package.json' with { type: 'json' };

export const SOFTWARE_VERSION: string = manifest.version;

/** Raised only together with a tested migration of everything stored under the older number. */
export const FORMAT_VERSION = 1;
