// Zod probes for eval unless told not to, and the content security policy reports the probe as a violation.
// This global is Zod's own setting, used here so that Zod stays out of the first load.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
