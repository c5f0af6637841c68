import { runSuite } from "../support/rule-tester";
import { suites } from "./all-cases";

suites.forEach(runSuite);
