import { runCases } from "../support/cases.mjs";
import { casesByRule } from "./all-cases.mjs";

for (const [rule, cases] of Object.entries(casesByRule)) runCases(rule, cases);
