import { Injectable } from '@nestjs/common';
import { Digests, QUEUE_NAMES, Queues, Workload } from '@pipeaudit/store';
import { Gauge, Histogram, Registry } from 'prom-client';

/** The numbers for Prometheus. They come from the database and the queue, so they cover the workers of every machine. */
@Injectable()
export class MetricsService {
  private readonly durations = new Histogram({
    name: 'pipeaudit_job_duration_seconds',
    help: 'How long jobs ran. The outcome "error" is an attempt that an outage or a lost processor cut short.',
    labelNames: ['kind', 'outcome'],
    buckets: [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300],
    registers: [],
  });
  /** The last job that `durations` has counted. */
  private counted = '0';

  constructor(
    private readonly workload: Workload,
    private readonly digests: Digests,
    private readonly queues: Queues,
  ) {}

  async render(): Promise<string> {
    const registry = new Registry();
    const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
      new Gauge({ name: `pipeaudit_${name}`, help, labelNames, registers: [registry] });

    const depth = gauge(
      'queue_depth',
      'Jobs that wait or run. Absent while the queue does not answer.',
      'queue',
    );
    const counts = await Promise.all(QUEUE_NAMES.map((queue) => this.queues.count(queue))).catch(() => []);
    counts.forEach((count, index) => depth.set({ queue: QUEUE_NAMES[index] }, count));

    const { unfinished, oldestSeconds, stillSeconds } = await this.workload.backlog();
    gauge('unfinished_jobs', 'Checks and re-checks that the database holds as unfinished.').set(unfinished);
    gauge('oldest_job_age_seconds', 'The age of the oldest of them.').set(oldestSeconds);
    gauge('work_still_seconds', 'How long they have waited with none ending.').set(stillSeconds);
    gauge('failed_submissions', 'Uploads whose check broke down.').set(
      await this.workload.failedSubmissions(),
    );

    const recheckId = await this.workload.lastRecheckId();
    if (recheckId) {
      const { created_at, finished_at, designs } = await this.digests.get(recheckId);
      const [start, end] = [created_at, finished_at!].map((time) => time.getTime() / 1000);
      gauge('last_recheck_timestamp_seconds', 'When the last re-check ended.').set(end);
      gauge('last_recheck_duration_seconds', 'How long it took.').set(end - start);
      const outcomes = gauge('last_recheck_designs', 'Its designs.', 'outcome');
      outcomes.set({ outcome: 'checked' }, designs.checked);
      outcomes.set({ outcome: 'failed' }, designs.failed);
      outcomes.set({ outcome: 'newly_failing' }, designs.designsNewlyFailing);
    }

    await this.countEndedJobs();
    registry.registerMetric(this.durations);
    return registry.metrics();
  }

  private async countEndedJobs(): Promise<void> {
    for (const { id, kind, is_error, seconds } of await this.workload.endedAfter(this.counted)) {
      // Another request may have counted it while this one waited for the database.
      if (BigInt(id) <= BigInt(this.counted)) continue;
      this.durations.observe({ kind, outcome: is_error ? 'error' : 'ended' }, seconds);
      this.counted = id;
    }
  }
}
