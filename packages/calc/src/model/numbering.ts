/** Hands out the small numbers by which a cube's parts index arrays. */
export class Numbering {
  hierarchies = 0;
  levels = 0;
  /** Members with the same code are read in the same way. See `Shape`. */
  codes = 0;
}
