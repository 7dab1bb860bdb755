// The CDK app. Run with node it writes the template and the bundles to cdk.out, and needs no network or account.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { App, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import { bundleFunctions } from './bundle.ts';
import { optionsFrom } from './options.ts';
import { BorewaveStack } from './stack.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const site = resolve(root, process.env.BOREWAVE_DIST ?? 'dist', 'site');
if (!existsSync(site)) throw new Error(`${site} is missing. Build it with npm run build.`);

// The CDK command passes this context itself, and what it passes comes first.
const { context } = JSON.parse(readFileSync(join(root, 'cdk.json'), 'utf8')) as { context: Record<string, unknown> };
const app = new App({ context, outdir: process.env.CDK_OUTDIR ?? join(root, 'cdk.out'), autoSynth: false });

const functions = resolve(app.outdir, 'functions');
bundleFunctions(functions);
const stack = new BorewaveStack(
  app,
  optionsFrom((name) => app.node.tryGetContext(name)),
  { functions, site },
);
Validations.of(app).addPlugins(new AwsSolutionsChecks(app, { writeSuppressionsToCloudFormation: true }));
app.synth();
console.error(`Synthesized ${join(app.outdir, stack.templateFile)}`);
