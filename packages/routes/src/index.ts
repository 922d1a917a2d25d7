export { adoptRelations, findLeads, type LeadOptions, type Leads } from "./leads.js";
