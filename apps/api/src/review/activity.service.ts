import { Injectable } from '@nestjs/common';
import { type Decision, identityOf, numbersOf, ownKey, type OwnFinding } from '@pipeaudit/audit';
import type { ActivityView } from '@pipeaudit/service/answers';
import { Archive, Decisions, Notes, Numberings, OwnFindings, Reviews, type Row } from '@pipeaudit/store';

type Entry = Omit<ActivityView, 'numbers'> & { key?: string };

/** Changing a decision is one entry, and so is adding a finding, though each is stored as two records. */
function decisionEntries(decisions: readonly Decision[], own: readonly OwnFinding[]): Entry[] {
  const made = new Set(decisions.map(({ key, at }) => `${key} ${at}`));
  const added = new Set(own.map((one) => `${ownKey(one)} ${one.at}`));
  return decisions.flatMap(({ key, kind: decision, reason, by, at, withdrawn }) => {
    const entries: Entry[] = [];
    if (!added.has(`${key} ${at}`))
      entries.push({ action: 'decided', key, decision, text: reason || undefined, by, at });
    if (withdrawn && !made.has(`${key} ${withdrawn.at}`))
      entries.push({ action: 'withdrawn', key, decision, ...withdrawn });
    return entries;
  });
}

function eventEntry({ action, detail, created_by, created_at }: Row<'review_events'>): Entry {
  const { from, to, assignee, count, key, file, text, words } = detail;
  return {
    action,
    from,
    to,
    assignee,
    count,
    key,
    file,
    text,
    words,
    by: created_by,
    at: created_at.toISOString(),
  };
}

/** What was done to many items at once becomes one entry. The newest comes first. */
function merged(entries: readonly Entry[], numbers: ReadonlyMap<string, string>): ActivityView[] {
  const views = new Map<string, ActivityView>();
  for (const { key, ...entry } of entries) {
    const same = JSON.stringify(entry);
    const view = views.get(same) ?? { ...entry, numbers: [] };
    const number = key && numbers.get(key);
    if (number) view.numbers.push(number);
    else if (key) view.finding = identityOf(key);
    views.set(same, view);
  }
  return [...views.values()].sort((a, b) => a.at.localeCompare(b.at)).reverse();
}

/** Who did what to a design. */
@Injectable()
export class ActivityService {
  constructor(
    private readonly archive: Archive,
    private readonly decisions: Decisions,
    private readonly notes: Notes,
    private readonly numberings: Numberings,
    private readonly ownFindings: OwnFindings,
    private readonly reviews: Reviews,
  ) {}

  async of(id: string): Promise<ActivityView[]> {
    const { design_id: designId } = await this.archive.submission(id);
    const own = await this.ownFindings.of(designId);
    const entries = [
      ...(await this.reviews.uploads(designId)).map(
        ({ id: submissionId, file_name: file, by, created_at }): Entry => ({
          action: 'uploaded',
          submissionId,
          file,
          by,
          at: created_at.toISOString(),
        }),
      ),
      ...own.map((one): Entry => ({
        action: 'added',
        key: ownKey(one),
        text: one.message,
        by: one.by,
        at: one.at,
      })),
      ...decisionEntries(await this.decisions.of(designId), own),
      ...(await this.notes.of(designId)).map(({ kind, key, text, file, by, at }): Entry => ({
        action: kind === 'reply' ? 'replied' : 'commented',
        key,
        text,
        file,
        by,
        at,
      })),
      ...(await this.notes.unmatchedOf(designId)).map(({ text, file, by, at }): Entry => ({
        action: 'unmatched',
        text,
        file,
        by,
        at,
      })),
      ...(await this.reviews.events(designId)).map(eventEntry),
    ];
    return merged(entries, numbersOf((await this.numberings.of(designId)).keys));
  }
}
