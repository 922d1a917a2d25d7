export { describeQuestions, type Question, questionsAbout } from "./questions/questions.js";
