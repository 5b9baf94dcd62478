/** Visual Basic's names that a query may not call, under the reason why. */
const OF_VISUAL_BASIC: Readonly<Record<string, string>> = {
  'a query cannot touch files': `ChDir ChDrive CurDir Dir EOF FileAttr FileCopy FileDateTime FileLen FreeFile GetAttr
    Input InputB Kill Loc LOF MkDir Reset RmDir Seek SetAttr Width`,
  'a query cannot run programs or read their settings': `AppActivate CallByName Command CreateObject DeleteSetting
    DoEvents Environ GetAllSettings GetObject GetSetting SaveSetting Shell`,
  'a query has no screen or keyboard': 'Beep IMEStatus InputBox MsgBox SendKeys',
  'MDX has no arrays. Use a set': 'Array IsArray Join LBound Split UBound',
  'MDX has no variables or statements': 'IsMissing IsObject Randomize',
  'MDX has no error objects. IsError tells whether an expression fails': `Clear CVErr Description Err HelpContext
    HelpFile LastDllError Raise`,
};

/** The same, of Analysis Services. */
const OF_ANALYSIS_SERVICES: Readonly<Record<string, string>> = {
  'a cube has no script, and so no passes. Use calculated members and SOLVE_ORDER':
    'CalculationCurrentPass CalculationPassValue This',
  'there are no KPIs. Define their value, goal and status as calculated members':
    'KPICurrentTimeMember KPIGoal KPIStatus KPITrend KPIValue KPIWeight',
  'a query reads one cube. Join the two in a virtual cube': 'LookupCube',
  'there are no mining models': 'Predict',
  'MDX has no arrays. A plug-in function can take the set itself': 'SetToArray',
  'there is no unknown member. A NULL key is the member &[#null]': 'UnknownMember',
};

/** Why a function of Visual Basic or Analysis Services is not available, if the name is one of those. */
export function refusalOf(name: string, syntax: 'function' | 'property'): string | undefined {
  const ofVisualBasic = syntax === 'function' ? refusalIn(OF_VISUAL_BASIC, "Visual Basic's", name) : undefined;
  return ofVisualBasic ?? refusalIn(OF_ANALYSIS_SERVICES, "Analysis Services'", name);
}

function refusalIn(table: Readonly<Record<string, string>>, whose: string, name: string): string | undefined {
  for (const [reason, names] of Object.entries(table)) {
    const refused = names.split(/\s+/).find((each) => each.toUpperCase() === name.toUpperCase());
    if (refused !== undefined) return `${whose} ${refused} is not available: ${reason}.`;
  }
  return undefined;
}
