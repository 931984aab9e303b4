import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { HomeView } from '@pipeaudit/service/answers';
import { AnswersJson } from '../openapi/responses';
import { HomeService } from './home.service';

@ApiTags('Submissions')
@Controller('api/home')
export class HomeController {
  constructor(private readonly home: HomeService) {}

  @Get()
  @ApiOperation({
    summary: "Last night's re-check, the reviews that wait on each person, and the commonest faults",
  })
  @AnswersJson(HomeView, 'What the home page shows.')
  get(): Promise<HomeView> {
    return this.home.get();
  }
}
