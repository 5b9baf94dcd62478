import type { BuiltInFunction } from '../../compile/define.ts';
import { choiceFunctions } from './choice.ts';
import { colourFunctions } from './colours.ts';
import { conversionFunctions } from './conversion/conversions.ts';
import { inspectionFunctions } from './conversion/inspection.ts';
import { intervalFunctions } from './dates/intervals.ts';
import { dateMakingFunctions } from './dates/making.ts';
import { dateNamingFunctions } from './dates/naming.ts';
import { annuityFunctions } from './finance/annuities.ts';
import { cashFlowFunctions } from './finance/cash-flows.ts';
import { depreciationFunctions } from './finance/depreciation.ts';
import { mathsFunctions } from './maths.ts';
import { characterFunctions } from './text/characters.ts';
import { formattingFunctions } from './text/formatting.ts';
import { pieceFunctions } from './text/pieces.ts';
import { searchingFunctions } from './text/searching.ts';

/** The functions that MDX takes from Visual Basic and Excel, by category. */
export const vbaFunctions: Readonly<Record<string, readonly BuiltInFunction[]>> = {
  Mathematics: mathsFunctions,
  Text: [...pieceFunctions, ...searchingFunctions, ...characterFunctions, ...formattingFunctions],
  Dates: [...dateMakingFunctions, ...intervalFunctions, ...dateNamingFunctions],
  Finance: [...annuityFunctions, ...cashFlowFunctions, ...depreciationFunctions],
  Values: [...conversionFunctions, ...inspectionFunctions, ...choiceFunctions, ...colourFunctions],
};
