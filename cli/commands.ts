import { Option, type Command } from 'commander';
import { collect, DEFAULT_PORT, dollars, oneOf, wholeNumber } from './options.ts';

// Each command's code is loaded when it runs, to keep start-up short.

export function registerLocal(program: Command): void {
  withWorkers(program.command('serve'))
    .description('start the embedded pipeline and the site')
    .option('--port <number>', `0 takes a free port (default: ${DEFAULT_PORT}, if free)`, wholeNumber(0, 65_535))
    .option('--data <folder>', 'where inbox/ and jobs/ are kept', 'borewave-data')
    .option('--cost-cap <dollars>', 'hold for confirmation a job that would cost more on AWS', dollars)
    .action(async (options) => (await import('./serve.ts')).serveCommand(options));

  withWorkers(withOutput(withSurvey(program.command('run'))))
    .description('run a survey or a folder of them, and write its result, tables, figures and report')
    .action(async (path, options) => (await import('./run.ts')).runCommand(path, options));
}

export function registerRemote(program: Command): void {
  const remote = (): Promise<typeof import('./remote.ts')> => import('./remote.ts');
  const command = (usage: string, description: string): Command =>
    withServer(program.command(usage).description(description));

  withSurvey(command('submit', "upload a survey or a project to a server, and print each job's id"))
    .option('--wait', 'wait until the job ends')
    .option('--json', 'print the job as JSON')
    .action(async (path, options) => (await remote()).submit(path, options));

  command('status [job]', 'show one job, or list the newest')
    .option('--search <words>', 'list only jobs with these words in their name, kind, hole, site, project or state')
    .option('--project <name>', 'list only the jobs of this project')
    .option('--archived', 'list the archived jobs instead')
    .option('--sort <field>', 'name, project, kind, hole, createdAt or state; --sort=-FIELD reverses it')
    .option('--all', 'list every job, not only the first page')
    .option('--wait', 'wait until the job ends')
    .option('--json', 'print each job as a line of JSON')
    .action(async (id, options) => (await remote()).status(id, options));

  withOutput(
    withProject(command('download [job]', "write a finished job's result, tables, figures and report")),
  ).action(async (id, options) => (await remote()).download(id, options));

  const actions = {
    cancel: 'stop a job',
    retry: 'run the missing shards of a failed or cancelled job',
    confirm: 'start a job that is held over the cost cap',
  };
  for (const [action, description] of Object.entries(actions)) {
    command(`${action} <job>`, description).action(async (id, options) =>
      (await remote()).act(action as keyof typeof actions, id, options),
    );
  }

  command('enrol', 'add an authenticator app to your account, as a second factor').action(async (options) =>
    (await import('./second-factor.ts')).enrol(options),
  );

  const projects = (): Promise<typeof import('./remote-projects.ts')> => import('./remote-projects.ts');
  command('projects', 'list the projects')
    .option('--json', 'print each project as a line of JSON')
    .action(async (options) => (await projects()).listProjects(options));

  command(
    'details <project> [files...]',
    "print a project's details, or add those in AGS files, tables, JSON or a logo",
  )
    .option('--hole <name>', 'the hole of a table that names none')
    .action(async (name, paths, options) => (await projects()).details(name, paths, options));

  const shelving = { archive: "hide a job's survey from the list and its project", restore: 'undo archive' };
  for (const [action, description] of Object.entries(shelving)) {
    withProject(command(`${action} [job]`, description)).action(async (id, options) =>
      (await projects()).shelve(action as keyof typeof shelving, id, options),
    );
  }

  withProject(command('delete [job]', "delete a job's survey for good, with every revision and its upload"))
    .option('--yes', 'do not ask first')
    .action(async (id, options) => (await projects()).remove(id, options));

  command('token', 'sign in, and print a token that lasts an hour').action(async (options) =>
    (await remote()).printToken(options),
  );
}

function withSurvey(command: Command): Command {
  return command
    .argument('<path>', 'a folder, zip, survey file or table')
    .option('--set <a.b=value>', 'override a survey field with JSON or text; may be repeated', collect);
}

function withProject(command: Command): Command {
  return command.option('--project <name>', 'a whole project, in place of a job');
}

function withWorkers(command: Command): Command {
  return command
    .option('--workers <count>', 'how many cores to use (default: all)', wholeNumber(1, 1024))
    .option('--shard-size <count>', 'realizations in a shard (default: from the estimated work)', wholeNumber(1, 1e9));
}

function withOutput(command: Command): Command {
  return command
    .option('--out <folder>', 'where to write (default: borewave-out/NAME, or nowhere with --json)')
    .option('--json', 'print the result alone on standard output')
    .option('--units <system>', 'metric or us, for all but result.json', oneOf('metric', 'us'), 'metric')
    .option('--paper <size>', 'A4 or Letter', oneOf('A4', 'Letter'), 'A4')
    .option('--hole <name>', 'report on one hole of many')
    .option('--section <holes>', "the holes of a project's section, in order, parted by commas")
    .option('--suite <count>', "profiles in a project's site-response suite (default: 30)", wholeNumber(1, 1000))
    .option('--suite-seed <number>', 'the seed of that suite (default: 1)', wholeNumber(0, 1e9));
}

function withServer(command: Command): Command {
  const local = `http://127.0.0.1:${DEFAULT_PORT}`;
  return command
    .addOption(new Option('--server <address>', "the site's address").env('BOREWAVE_SERVER').default(local))
    .addOption(new Option('--user <email>', 'who to sign in as').env('BOREWAVE_USER'))
    .addOption(new Option('--token <token>', 'an ID token, in place of signing in').env('BOREWAVE_TOKEN'));
}
