#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout builds what is missing or stale first. An installed package comes built, without this script.
const setUp = new URL('../scripts/set-up.js', import.meta.url);
if (existsSync(setUp)) (await import(setUp.href)).setUp();

await import('../dist/cli.js');
