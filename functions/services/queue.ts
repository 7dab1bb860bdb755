/** Names one try at a job. Retry and confirm start the next, which makes the older one's messages void. */
export interface Attempt {
  job: string;
  attempt: number;
}

export type Message =
  | { type: 'ingest'; survey: string; folder?: string }
  | { type: 'purge'; order: string }
  | { type: 'clear'; job: string }
  | ({ type: 'plan'; ticket: string } & Attempt)
  | ({ type: 'solve'; shard: number } & Attempt)
  | ({ type: 'merge'; group: number } & Attempt)
  | ({ type: 'finish' } & Attempt)
  | ({ type: 'preview' } & Attempt)
  | ({ type: 'tally' } & Attempt);

export type MessageOf<Type extends Message['type']> = Extract<Message, { type: Type }>;

/** A message that has used up its tries, or its time. It has no `cause` where its function was stopped outright. */
export type DeadLetter = Message & { cause?: string; timedOut?: boolean };

/** Small jobs have a queue of their own, so that they never wait behind a campaign. */
export const QUEUE_NAMES = ['uploads', 'plans', 'small', 'bulk', 'merges', 'deletions', 'dead'] as const;

export type QueueName = (typeof QUEUE_NAMES)[number];

/** A message is delivered this many times before it becomes a dead letter. */
export const MAX_RECEIVES = 5;

/** Delivers each message at least once, in any order. */
export interface Queue {
  send(queue: QueueName, messages: readonly DeadLetter[]): Promise<void>;
}
