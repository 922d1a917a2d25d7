export { adoptRelations, findLeads, followLeads, type LeadOptions, type Leads } from "./leads.js";
