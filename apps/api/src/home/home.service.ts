import { Injectable } from '@nestjs/common';
import { text } from '@pipeaudit/design';
import { RULES } from '@pipeaudit/rules';
import type { HomeView } from '@pipeaudit/service/answers';
import { Overview, type ReviewCount } from '@pipeaudit/store';
import { RechecksService } from '../rechecks/rechecks.service';
import { SubmissionsService } from '../submissions/submissions.service';

const MOST_DESIGNS = 5;
const MOST_FAULTS = 10;

function totalsOf(counts: ReviewCount[]): Pick<HomeView, 'designs' | 'verdicts' | 'reviews'> {
  const verdicts = { deficient: 0, incomplete: 0, compliant: 0 };
  const people = new Map<string | null, HomeView['reviews'][number]>();
  for (const { assignee, review, verdict, designs } of counts) {
    if (verdict !== 'unreadable') verdicts[verdict] += designs;
    const person = people.get(assignee) ?? {
      assignee,
      states: { open: 0, sent: 0, answered: 0, 'signed-off': 0 },
    };
    person.states[review] += designs;
    people.set(assignee, person);
  }
  return {
    designs: counts.reduce((sum, one) => sum + one.designs, 0),
    verdicts,
    reviews: [...people.values()],
  };
}

@Injectable()
export class HomeService {
  constructor(
    private readonly overview: Overview,
    private readonly rechecks: RechecksService,
    private readonly submissions: SubmissionsService,
  ) {}

  async get(): Promise<HomeView> {
    const [reviews, problems, faults, rechecks, flagged] = await Promise.all([
      this.overview.reviews(),
      this.overview.problems(),
      this.overview.faults(MOST_FAULTS),
      this.rechecks.latest(MOST_DESIGNS),
      this.submissions.list({ flagged: true, sort: 'severity', page: 1, pageSize: MOST_DESIGNS }),
    ]);
    return {
      ...totalsOf(reviews),
      problems,
      schedule: this.rechecks.schedule(),
      rechecks,
      flagged: { total: flagged.total, items: flagged.items },
      faults: faults.map(({ rule, designs }) => ({
        rule,
        title: RULES.find(({ id }) => id === rule)?.title ?? text(rule, rule),
        designs,
      })),
    };
  }
}
