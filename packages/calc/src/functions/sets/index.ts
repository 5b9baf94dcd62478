import type { BuiltInFunction } from '../../compile/define.ts';
import { braces } from './combining/braces.ts';
import { crossjoin, crossjoinOperator, setsInParentheses } from './combining/crossjoin.ts';
import { complement, except, exceptOperator } from './combining/except.ts';
import { extract } from './combining/extract.ts';
import { generate } from './combining/generate.ts';
import { intersect } from './combining/intersect.ts';
import { distinct, union, unionOperator } from './combining/union.ts';
import { drilldownLevel, drilldownLevelBottom, drilldownLevelTop, drillupLevel } from './drilling/drill-level.ts';
import {
  drilldownMember,
  drilldownMemberBottom,
  drilldownMemberTop,
  drillupMember,
  toggleDrillState,
} from './drilling/drill-member.ts';
import { visualTotals } from './drilling/visual-totals.ts';
import { addCalculatedMembers, stripCalculatedMembers } from './members/calculated-members.ts';
import { descendants } from './members/descendants.ts';
import { leaves } from './members/leaves.ts';
import { measureGroupMeasures } from './members/measure-group.ts';
import { allMembers, members } from './members/members.ts';
import { ancestors, ascendants, children, siblings } from './members/relatives.ts';
import { lastPeriods } from './periods/last-periods.ts';
import { mtd, periodsToDate, qtd, wtd, ytd } from './periods/periods-to-date.ts';
import { range } from './periods/range.ts';
import { axis } from './selecting/axis.ts';
import { current, currentOrdinal } from './selecting/cursor.ts';
import { cachedExists, existing, exists } from './selecting/exists.ts';
import { filter } from './selecting/filter.ts';
import { nonEmpty, nonEmptyCrossJoin } from './selecting/non-empty.ts';
import { head, subset, tail } from './selecting/subset.ts';
import { hierarchize } from './sorting/hierarchize.ts';
import { order } from './sorting/order.ts';
import { orderKey } from './sorting/order-key.ts';
import { bottomCount, topCount } from './sorting/top-count.ts';
import { bottomPercent, bottomSum, topPercent, topSum } from './sorting/top-sum.ts';
import { nativizeSet, unorder } from './sorting/unorder.ts';
import { setToStr } from './text/set-to-str.ts';
import { nameToSet, strToSet } from './text/str-to-set.ts';

export const setFunctions: readonly BuiltInFunction[] = [
  addCalculatedMembers,
  allMembers,
  ancestors,
  ascendants,
  axis,
  bottomCount,
  bottomPercent,
  bottomSum,
  braces,
  children,
  complement,
  crossjoin,
  crossjoinOperator,
  current,
  currentOrdinal,
  descendants,
  distinct,
  drilldownLevel,
  drilldownLevelBottom,
  drilldownLevelTop,
  drilldownMember,
  drilldownMemberBottom,
  drilldownMemberTop,
  drillupLevel,
  drillupMember,
  except,
  exceptOperator,
  cachedExists,
  existing,
  exists,
  extract,
  filter,
  generate,
  head,
  hierarchize,
  intersect,
  lastPeriods,
  leaves,
  measureGroupMeasures,
  members,
  mtd,
  nameToSet,
  nativizeSet,
  nonEmpty,
  nonEmptyCrossJoin,
  order,
  orderKey,
  periodsToDate,
  qtd,
  range,
  setToStr,
  setsInParentheses,
  siblings,
  strToSet,
  stripCalculatedMembers,
  subset,
  tail,
  toggleDrillState,
  topCount,
  topPercent,
  topSum,
  union,
  unionOperator,
  unorder,
  visualTotals,
  wtd,
  ytd,
];
