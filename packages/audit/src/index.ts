export { type AuditOptions, audit } from "./audit.js";
export { describeAudit, describeLearning } from "./describe.js";
export { type AcceptedFinding, type Audit, type FindingOptions, findingsOf, type Noise } from "./findings.js";
export { type Learning, type LearnOptions, learn } from "./learn.js";
export { findingsInLog, type LogAudit, type Reach } from "./log-findings.js";
