import { parsePolicy } from "@orebac/grammar";
import { Language } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";

/** Roles on join rows. `Org.guests` is a relation that no rule uses. */
const MEMBERSHIPS = `
  class Role {} class User {} class Org { parent: Org? } class Project { org: Org }
  class Membership { org: Org, user: User, role: Role, isActive: Boolean, years: Integer }
  Role admin {} Role viewer {} Role guest {} User ann {} User bo {} User cy {} User di {}
  Org top {} Org sub { parent: top } Project p { org: top } Project q { org: sub }
  Membership m1 { org: top, user: ann, role: admin, isActive: true, years: 5 }
  Membership m2 { org: top, user: bo, role: viewer, isActive: true, years: 1 }
  Membership m3 { org: sub, user: bo, role: admin, isActive: true, years: 3 }
  Membership m4 { org: top, user: cy, role: admin, isActive: false, years: 2 }
  relation Org.admins = Membership[org = this and isActive = true and role = admin].user;
  relation Org.guests = Membership[org = this and role = guest].user;
  relation User.homes = Membership[user = this and years >= 2 and role != guest].org;
  permit User to delete on Project when subject in resource.org.admins;
  permit User to edit on Project when subject in resource.org.parent*.admins;
  permit User to view on Project when subject.homes intersects resource.org.parent*;
  permit User to apply on Project when subject not in resource.org.admins;`;

export const memberships = (more = "") =>
  parsePolicy(MEMBERSHIPS + more, { language: Language.oral(numbers, sets, negation, closure) });
