import { EventEmitter, once } from 'node:events';
import type { Message, Queue, QueueName } from '../../functions/services/queue.ts';

interface Delivery {
  message: Message;
  queue: QueueName;
  /** The job, survey or deletion that it is for. */
  subject: string;
  receives: number;
}

export interface Consumer {
  run(message: Message): Promise<void>;
  /** Gives the milliseconds to wait before the next delivery, or undefined to drop the message. It must not throw. */
  failed(message: Message, error: unknown, receives: number): Promise<number | undefined>;
}

const PRIORITY: readonly QueueName[] = ['deletions', 'merges', 'plans', 'uploads', 'small', 'bulk'];

function subjectOf(message: Message): string {
  if (message.type === 'purge') return message.order;
  return 'job' in message ? message.job : message.survey;
}

/** The queues of the embedded runtime. They are kept in memory, since the store says what is left after a restart. */
export class LocalQueue implements Queue {
  /** Within a queue, jobs take turns. */
  private readonly waiting = new Map(PRIORITY.map((name) => [name, new Map<string, Delivery[]>()]));
  private readonly running = new Set<Delivery>();
  private readonly delayed = new Set<NodeJS.Timeout>();
  private readonly events = new EventEmitter();
  private closed = false;

  constructor(
    private readonly slots: number,
    private readonly consumer: Consumer,
  ) {}

  async send(queue: QueueName, messages: readonly Message[]): Promise<void> {
    for (const message of messages) {
      this.add({ message, queue, subject: subjectOf(message), receives: 0 });
    }
    this.startNext();
  }

  /** Resolves once nothing is running or waiting. */
  async idle(): Promise<void> {
    if (this.running.size + this.delayed.size > 0) await once(this.events, 'idle');
  }

  close(): void {
    this.closed = true;
    for (const timer of this.delayed) clearTimeout(timer);
    this.delayed.clear();
  }

  private add(delivery: Delivery): void {
    const lines = this.waiting.get(delivery.queue) as Map<string, Delivery[]>;
    const line = lines.get(delivery.subject) ?? [];
    // One look at a survey serves for all the files that arrived before it.
    const isRedundant = delivery.queue === 'uploads' && line.length > 0;
    // A step that failed goes first, so that a lasting fault ends its job before every other shard has met it too.
    if (!isRedundant) line.splice(delivery.receives > 0 ? 0 : line.length, 0, delivery);
    lines.set(delivery.subject, line);
  }

  private startNext(): void {
    for (let delivery; !this.closed && (delivery = this.take());) {
      this.running.add(delivery);
      void this.deliver(delivery);
    }
    if (this.running.size + this.delayed.size === 0) this.events.emit('idle');
  }

  private take(): Delivery | undefined {
    for (const [queue, lines] of this.waiting) {
      for (const [subject, line] of lines) {
        if (!this.hasRoom(queue, subject)) continue;
        lines.delete(subject);
        if (line.length > 1) lines.set(subject, line);
        return line.shift();
      }
    }
    return undefined;
  }

  /** One slot beyond the cores is kept, so that a small job starts at once while a campaign fills the rest. */
  private hasRoom(queue: QueueName, subject: string): boolean {
    const running = [...this.running];
    if (queue === 'uploads' && running.some((other) => other.subject === subject)) return false;
    if (running.length < this.slots) return true;
    return queue !== 'bulk' && running.every((other) => other.queue === 'bulk' && other.subject !== subject);
  }

  private async deliver(delivery: Delivery): Promise<void> {
    try {
      await this.consumer.run(delivery.message);
    } catch (error) {
      const wait = this.closed ? undefined : await this.consumer.failed(delivery.message, error, ++delivery.receives);
      if (wait !== undefined && !this.closed) this.deliverLater(delivery, wait);
    }
    this.running.delete(delivery);
    this.startNext();
  }

  private deliverLater(delivery: Delivery, milliseconds: number): void {
    const timer = setTimeout(() => {
      this.delayed.delete(timer);
      this.add(delivery);
      this.startNext();
    }, milliseconds);
    this.delayed.add(timer);
  }
}
