/** Visual Basic's names that a query may not call, under the reason why. */
const REFUSED: Readonly<Record<string, string>> = {
  'a query cannot touch files': `ChDir ChDrive CurDir Dir EOF FileAttr FileCopy FileDateTime FileLen FreeFile GetAttr
    Input InputB Kill Loc LOF MkDir Reset RmDir Seek SetAttr Width`,
  'a query cannot run programs or read their settings': `AppActivate CallByName Command CreateObject DeleteSetting
    DoEvents Environ GetAllSettings GetObject GetSetting SaveSetting Shell`,
  'a query has no screen or keyboard': 'Beep IMEStatus InputBox MsgBox SendKeys',
  'MDX has no arrays. Use a set': 'Array IsArray Join LBound Split UBound',
  'MDX has no variables or statements': 'IsMissing IsObject Randomize',
  'MDX has no error objects. IsError tells whether an expression fails': `Clear CVErr Description Err Error HelpContext
    HelpFile LastDllError Raise`,
};

/** Why a function of Visual Basic is not available, if the name is one of those. */
export function refusalOf(name: string): string | undefined {
  for (const [reason, names] of Object.entries(REFUSED)) {
    const refused = names.split(/\s+/).find((each) => each.toUpperCase() === name.toUpperCase());
    if (refused !== undefined) return `Visual Basic's ${refused} is not available: ${reason}.`;
  }
  return undefined;
}
