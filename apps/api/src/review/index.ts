import { ActivityService } from './activity.service';
import { CellsService } from './cells.service';
import { ClosingController } from './closing.controller';
import { ClosingService } from './closing.service';
import { DecisionsService } from './decisions.service';
import { ItemsController } from './items.controller';
import { ItemsService } from './items.service';
import { VoidingController } from './voiding.controller';

export const REVIEW_CONTROLLERS = [ItemsController, ClosingController, VoidingController];
export const REVIEW_SERVICES = [
  ActivityService,
  CellsService,
  ClosingService,
  DecisionsService,
  ItemsService,
];
