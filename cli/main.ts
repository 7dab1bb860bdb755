import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../shared/core/errors.ts';
import { SOFTWARE_VERSION } from '../shared/core/version.ts';
import { registerLocal, registerRemote } from './commands.ts';
import { registerInspect } from './inspect.ts';
import { CommandError, say } from './terminal.ts';

const program = new Command('borewave')
  .description('Borehole seismic analysis with honest uncertainty')
  .version(SOFTWARE_VERSION)
  .showHelpAfterError('Add --help for the options.')
  .exitOverride();

registerLocal(program);
registerInspect(program);
registerRemote(program);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  say(`Cannot write to standard output: ${error.message}.`);
  process.exit(1);
});

// Nor may a log that can no longer be written, as on a full disk, stop the work.
process.stderr.on('error', () => {});

// The status is set, not forced with process.exit, which would cut piped output short.
try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) say(messageOf(error));
  // Only `run` and `submit` read a survey, and both take --set.
  const setting = error instanceof InputError && ['run', 'submit'].includes(program.args[0]) && error.problem.setting;
  if (setting) say(`To set it here, add: --set ${setting}=VALUE`);
  process.exitCode = statusOf(error);
}

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof CommandError) return error.status;
  return error instanceof InputError ? 2 : 1;
}
