import { commandAnswers } from './command.js';
import { engineAnswers } from './engine.js';
import { libraryAnswers } from './libraries.js';
import { serverAnswers } from './server.js';

const answers = {
  ...(await libraryAnswers()),
  ...(await engineAnswers()),
  ...commandAnswers(),
  ...(await serverAnswers()),
};
console.log(JSON.stringify(answers));
