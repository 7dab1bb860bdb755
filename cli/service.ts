import { ApiError, createJobService } from '../shared/app/jobs/client.ts';
import type { JobService } from '../shared/app/jobs/job.ts';
import type { ServerOptions } from './options.ts';
import { connect } from './sign-in.ts';
import { CommandError } from './terminal.ts';

export async function withService(options: ServerOptions, use: (service: JobService) => Promise<void>): Promise<void> {
  try {
    await use(createJobService(await connect(options)));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.status === 401)
      throw new CommandError(1, 'The server refused the token, which may have expired. Sign in again.');
    throw new CommandError([400, 404, 409, 413].includes(error.status) ? 2 : 1, error.message);
  }
}
