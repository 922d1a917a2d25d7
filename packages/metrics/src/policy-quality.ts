import type { Rule } from "@orebac/model";
import type {} from "@orebac/plugin";

/** Q_pol, as a sum over rules; the policy with the smaller sum is the better one. */
export interface PolicyQuality {
  readonly name: string;
  /** A finite number, 0 or more. */
  cost(rule: Rule, facts: { readonly wsc: number }): number;
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    policyQualities: PolicyQuality;
  }
}

export const leastWsc: PolicyQuality = { name: "wsc", cost: (_, { wsc }) => wsc };
