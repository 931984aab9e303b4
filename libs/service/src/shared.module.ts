import { type DynamicModule, Module } from '@nestjs/common';
import { RecheckPlanner } from './recheck-planner';
import { RenderingKeys } from './rendering-keys';
import { ReviewLoader } from './review-loader';
import { type Runtime } from './runtime';

/** Provides the runtime's values, the store's record classes, and the services that the API and a worker share. */
@Module({})
export class SharedModule {
  static on({ store, ...values }: Runtime): DynamicModule {
    const providers = [
      ...Object.entries(values).map(([provide, useValue]) => ({ provide, useValue })),
      ...store.parts().map((part) => ({ provide: part.constructor, useValue: part })),
      RecheckPlanner,
      RenderingKeys,
      ReviewLoader,
    ];
    return { module: SharedModule, providers, exports: providers };
  }
}
