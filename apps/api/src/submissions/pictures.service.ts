import { Injectable } from '@nestjs/common';
import { picturesOf } from '@pipeaudit/report';
import type { PictureView } from '@pipeaudit/service/answers';
import { found } from '@pipeaudit/store';
import { ResultsService } from './results.service';
import { type RunQuery } from './submission.dto';

/** The long sections and the network diagram of a result. */
@Injectable()
export class PicturesService {
  constructor(private readonly results: ResultsService) {}

  async list(submissionId: string, query: RunQuery): Promise<PictureView[]> {
    const chosen = await this.results.choose(submissionId, query);
    return picturesOf(await this.results.result(chosen)).map(({ id, title, description, width, height }) => {
      const url = `/api/submissions/${submissionId}/pictures/${id}?run=${chosen.run.id}&lang=${chosen.lang}`;
      return { id, title, description, width, height, url };
    });
  }

  async svg(submissionId: string, pictureId: string, query: RunQuery): Promise<string> {
    const result = await this.results.result(await this.results.choose(submissionId, query));
    const picture = picturesOf(result).find(({ id }) => id === pictureId);
    return found(picture, '図', 'picture').svg();
  }
}
