export type Compound = object;
