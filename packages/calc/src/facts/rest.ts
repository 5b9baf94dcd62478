import { Member, type Rest } from '../model/member.ts';
import type { CellSource } from '../source/data-source.ts';

/** Undefined while the source is finding out. */
export function takesRest(cells: CellSource, rest: Rest): boolean | undefined {
  return cells.takesRest === undefined ? false : cells.takesRest(rest);
}

/** What takes the place of a rest's members in the tuples of a filter. The source must have said that it `takesRest`. */
export function standInForRest(rest: Rest): Member {
  const { level } = rest;
  return new Member({ nature: 'stand-in', level, name: '?', code: level.standInCode, detail: { rest } });
}
