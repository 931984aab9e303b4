import { Injectable } from '@nestjs/common';
import { text } from '@pipeaudit/design';
import { RenderingKeys } from '@pipeaudit/service';
import type { ReadingView, TaughtView } from '@pipeaudit/service/answers';
import { Archive, decodeDocument, Mappings, Readings, type Row } from '@pipeaudit/store';
import { applyChanges, type Reading } from '@pipeaudit/workbook';
import { refusal } from '../http/refusal';
import { Renderer } from '../renderer';
import { type ChosenRun, ResultsService } from '../submissions/results.service';
import { checked, keptOf, mappingIdOf } from './kept';
import { type TeachBody } from './reading.dto';
import { sheetView } from './views';

/** Shows how a submission was read, and has it checked again with a reviewer's corrections. */
@Injectable()
export class ReadingService {
  constructor(
    private readonly archive: Archive,
    private readonly readings: Readings,
    private readonly mappings: Mappings,
    private readonly results: ResultsService,
    private readonly keys: RenderingKeys,
    private readonly renderer: Renderer,
  ) {}

  async show(id: string, runId?: string): Promise<ReadingView> {
    const { run } = await this.choose(id, runId);
    const { sheets, supplied, error } = await this.readingOf(run);
    const layouts = sheets.flatMap(({ spot, parts }) => [
      spot,
      ...parts.map((part) => ({ ...spot, ...part })),
    ]);
    const ids = new Set(layouts.map(mappingIdOf));
    const changedMappings = (await this.mappings.latest())
      .filter(({ mapping_id, revision }) => revision > run.mapping_revision && ids.has(mapping_id))
      .map(({ mapping }) => mapping.name);
    return { runId: run.id, sheets: sheets.map(sheetView), supplied, error, changedMappings };
  }

  async teach(id: string, body: TeachBody, by: string): Promise<TaughtView> {
    const { submission, run } = await this.choose(id);
    if (body.runId && body.runId !== run.id) {
      throw refusal(
        'conflict',
        'この設計は、その後もう一度照査されています。最新の読み取りを確認してください。',
        'The design has been checked again since. Look at its new reading first.',
      );
    }
    const reading = await this.readingOf(run);
    const before = run.teaching ?? { corrections: [], supplied: [] };
    const changed = checked(() => applyChanges(before, reading, body, by));
    const { edits, view } = keptOf(
      body.keep === false ? { ...changed, added: [] } : changed,
      body.name?.trim(),
    );
    const { teaching, lines } = changed;
    const words = text(
      lines.map(({ ja }) => ja).join('、') || '現在の対応表で読み直し',
      lines.map(({ en }) => en).join(', ') || "Read again with today's mappings",
    );
    await this.readings.teach(submission, { teaching, edits, words, by });
    return view;
  }

  /** If a correction made the check break down, the run before it serves, so that the correction is not final. */
  private async choose(id: string, runId?: string): Promise<ChosenRun> {
    const isFailed = !runId && (await this.archive.submission(id)).state === 'failed';
    return this.results.choose(id, { run: isFailed ? (await this.readings.runs(id)).at(0)?.id : runId });
  }

  private async readingOf({ id: runId, lang }: Row<'runs'>): Promise<Reading> {
    const key = this.keys.reading(runId);
    return decodeDocument<Reading>(await this.renderer.obtain({ kind: 'reading', key, runId, lang }));
  }
}
