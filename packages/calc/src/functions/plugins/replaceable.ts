/** The built-in functions that Mondrian lacks. A new built-in function belongs here, so that it breaks no plug-in. */
const BEYOND_MONDRIAN = `
  CCur Choose CLng CSng CStr CVar CVDate Divide DrilldownMemberBottom DrilldownMemberTop DrillupLevel DrillupMember
  IsAncestor IsError IsGeneration IsLeaf IsNull IsNumeric IsSibling Level_Number Member_Caption Member_Key Member_Name
  Member_Type Member_Unique_Name Member_Value MemberValue NonEmpty Parent_Unique_Name Partition QBColor RGB Rnd StrConv
  Switch Unique_Name VarType
  Axis CachedExists CustomData DistinctCount Error Leaves LinkMember MeasureGroupMeasures MemberToStr NameToSet Root
  StrToValue UserName
  CurrentPeriods PeriodsBetween PreviousPeriods RollingPeriods ValueOver WithinFilters YearAgoPeriods YearToDatePeriods`;

const REPLACEABLE: ReadonlySet<string> = new Set(BEYOND_MONDRIAN.trim().toUpperCase().split(/\s+/));

/** Whether a plug-in may take a built-in function's name: a schema from Mondrian may well define its own. */
export function isReplaceable(name: string): boolean {
  return REPLACEABLE.has(name.toUpperCase());
}
