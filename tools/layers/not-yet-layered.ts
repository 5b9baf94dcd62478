/** Packages whose cycles are still being undone. `pnpm layers NAME` shows those of one. */
export const NOT_YET_LAYERED: readonly string[] = ['calc'];
