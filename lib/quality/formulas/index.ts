import type { RuleName } from "../rules.ts";
import type { Formula } from "./formula.ts";
import { harmonic } from "./harmonic.ts";
import { psi } from "./psi.ts";
import { weighted } from "./weighted.ts";

export const FORMULAS: Readonly<Record<RuleName, Formula>> = { harmonic, psi, weighted };
