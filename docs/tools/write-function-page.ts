import { writeFile } from 'node:fs/promises';
import { describeFunctions } from '@cubewright/calc/internal';
import { FUNCTION_PAGE, functionPage } from './function-page.ts';

await writeFile(FUNCTION_PAGE, functionPage(describeFunctions()));
