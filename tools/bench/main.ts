import { cpus } from 'node:os';
import { spawnSync } from 'node:child_process';
import { type Measurement } from './measure';

const TOPICS = ['steady', 'transient', 'reading', 'check', 'formulas', 'command', 'queue', 'archive'];

function holds({ ratio, target, bound }: Measurement): boolean {
  return bound === 'max' ? ratio <= target : ratio >= target;
}

async function measureTopic(topic: string): Promise<boolean> {
  const { measure } = (await import(`./${topic}.js`)) as { measure: () => Promise<Measurement[]> };
  const measurements = await measure();
  for (const measurement of measurements) {
    const { name, ratio, target, bound, detail } = measurement;
    const goal = `${bound === 'max' ? '≤' : '≥'} ${target}`;
    console.log(
      `${holds(measurement) ? 'met   ' : 'MISSED'} ${ratio.toFixed(2).padStart(7)} (${goal})  ${name}\n${' '.repeat(15)}${detail}`,
    );
  }
  return measurements.every(holds);
}

/** Each topic gets a process of its own, so that none inherits another's heap or compiled code. */
function measureApart(topics: readonly string[]): boolean {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`);
  return topics
    .map(
      (topic) =>
        spawnSync(process.execPath, [__filename, '--here', topic], { stdio: 'inherit' }).status === 0,
    )
    .every(Boolean);
}

async function main(args: readonly string[]): Promise<number> {
  if (args[0] === '--here') return (await measureTopic(args[1])) ? 0 : 1;
  const unknown = args.find((topic) => !TOPICS.includes(topic));
  if (unknown === undefined) return measureApart(args.length > 0 ? args : TOPICS) ? 0 : 1;
  console.error(`There is no topic "${unknown}". Choose from: ${TOPICS.join(', ')}`);
  return 2;
}

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
