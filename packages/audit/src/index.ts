export { type AuditOptions, audit } from "./audit.js";
export { describeAudit } from "./describe.js";
export { type AcceptedFinding, type Audit, type FindingOptions, findingsOf, type Noise } from "./findings.js";
