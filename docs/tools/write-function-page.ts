import { writeFile } from 'node:fs/promises';
import { describeFunctions } from '@cubewright/calc';
import { FUNCTION_PAGE, functionPage } from './function-page.ts';

await writeFile(FUNCTION_PAGE, functionPage(describeFunctions()));
