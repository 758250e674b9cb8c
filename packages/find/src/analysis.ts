// All that needs the parser of JavaScript, which is large, and so loads while the command runs.

export { diagnose } from './reporting/diagnosis.js';
export { asJson, asPage, asText } from './reporting/render.js';
export { reportOn } from './reporting/report.js';
export { Trials } from './trying/trial.js';
