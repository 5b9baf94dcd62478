import type { Engine } from '@cubewright/rolap';

export interface Times {
  readonly schema: Date;
  data: Date;
}

/** When each schema was first served and its data last refreshed. Excel wants both, and wants them steady. */
export class UpdateTimes {
  private readonly bySchema = new WeakMap<Engine['schema'], Times>();

  of({ schema }: Engine): Times {
    const times = this.bySchema.get(schema) ?? { schema: new Date(), data: new Date() };
    this.bySchema.set(schema, times);
    return times;
  }
}
