import { Controller, Get, Header } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { prometheusContentType } from 'prom-client';
import { AnswersFile } from '../openapi/responses';
import { MetricsService } from './metrics.service';

@ApiTags('Health')
@Controller('metrics')
export class MetricsController {
  constructor(private readonly metrics: MetricsService) {}

  @Get()
  @ApiOperation({ summary: 'The queue, the jobs and the last re-check, for Prometheus' })
  @AnswersFile(['text/plain'], "Prometheus's text format.")
  @Header('Content-Type', prometheusContentType)
  get(): Promise<string> {
    return this.metrics.render();
  }
}
