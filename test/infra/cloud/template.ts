/* eslint-disable @typescript-eslint/no-explicit-any -- a template is untyped JSON */
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ACCOUNT, REGION } from '../../support/fauxqs.ts';
import { matchesPattern } from '../../support/key-pattern.ts';
import { ROOT } from '../../support/paths.ts';

/** The synthesized template, with names standing in for what CloudFormation would fill in. */
export class Template {
  /** Where the queues' addresses point. */
  endpoint = 'http://127.0.0.1';
  private readonly resources: Record<string, any>;
  readonly outputs: Record<string, unknown>;

  private constructor(private readonly folder: string) {
    ({ Resources: this.resources, Outputs: this.outputs } = this.file('Borewave.template.json'));
  }

  /** Runs the app with node, since the CDK command would call AWS. It fails on any finding of cdk-nag. */
  static async synthesize(folder: string, context = {}) {
    const env = {
      ...process.env,
      CDK_OUTDIR: folder,
      CDK_CONTEXT_JSON: JSON.stringify(context),
      CDK_DISABLE_STACK_TRACE: '1',
    };
    // This code, and the validator's WebAssembly, run once, so optimizing them costs more than it saves.
    const quickly = ['--liftoff-only', '--no-opt', '--single-threaded-gc', '--max-semi-space-size=64'];
    await promisify(execFile)(process.execPath, [...quickly, '--import', 'tsx/esm', 'infra/cloud/app.ts'], {
      cwd: ROOT,
      env,
    });
    return new Template(folder);
  }

  file(name: string) {
    return JSON.parse(readFileSync(join(this.folder, name), 'utf8'));
  }

  /** The properties of every resource of a type, with its `id` and the `resource` itself. */
  all(type: string): any[] {
    return Object.entries(this.resources)
      .filter(([, resource]) => resource.Type === `AWS::${type}`)
      .map(([id, resource]) => ({ id, resource, ...this.resolve(resource.Properties) }));
  }

  /** Ours, not the one that CDK adds to copy the site. */
  functions() {
    return this.all('Lambda::Function').filter(({ Runtime }) => Runtime.startsWith('nodejs'));
  }

  codeOf({ Code, Handler }: any) {
    const [file, name] = Handler.split('.');
    return { path: join(this.folder, `asset.${Code.S3Key.replace('.zip', '')}`, `${file}.mjs`), name };
  }

  statementsOf({ Role }: any): any[] {
    const policies = this.all('IAM::Policy').filter(({ Roles }) =>
      Roles.some((role: string) => Role.endsWith(`:${role}`)),
    );
    return policies.flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
  }

  allows(lambda: any, action: string, resource: string) {
    const covers = (patterns: string | string[], text: string) =>
      [patterns].flat().some((each) => matchesPattern(each, text));
    return this.statementsOf(lambda).some(
      ({ Effect, Action, Resource, Condition }) =>
        Effect === 'Allow' && !Condition && covers(Action, action) && covers(Resource, resource),
    );
  }

  private resolve(value: any): any {
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map((item) => this.resolve(item));
    if (value.Ref) return this.ref(value.Ref);
    if (value['Fn::GetAtt']) return this.attribute(value['Fn::GetAtt']);
    if (value['Fn::Join']) return this.resolve(value['Fn::Join'][1]).join(value['Fn::Join'][0]);
    if (value['Fn::Select']) return JSON.stringify(value).includes('AWS::StackId') ? 'stack-id' : 'selected';
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.resolve(item)]));
  }

  private ref(id: string) {
    const type = this.resources[id]?.Type;
    if (type === 'AWS::SQS::Queue') return `${this.endpoint}/${ACCOUNT}/${id}`;
    if (type === 'AWS::S3::Bucket') return id.toLowerCase();
    return (
      { 'AWS::Region': REGION, 'AWS::AccountId': ACCOUNT, 'AWS::Partition': 'aws', 'AWS::URLSuffix': 'amazonaws.com' }[
        id
      ] ?? id
    );
  }

  private attribute([id, name]: string[]) {
    const service = this.resources[id].Type.split('::')[1].toLowerCase();
    if (name !== 'Arn') return `${id}.${name}`;
    return service === 's3' ? `arn:aws:s3:::${id.toLowerCase()}` : `arn:aws:${service}:${REGION}:${ACCOUNT}:${id}`;
  }
}
