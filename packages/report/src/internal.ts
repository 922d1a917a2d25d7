/**
 * For Orebac's own packages, with no promise of stability.
 * @internal
 * @module
 */

export { describeQuestions, type Question, questionsAbout } from "./questions/questions.js";
