export type Calculation = object;
