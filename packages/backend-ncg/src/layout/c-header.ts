/** Writes the layout of objects as a C header, so that the runtime cannot disagree with generated code. */
import { LAYOUT } from "./objects.ts";

export function layoutHeader(): string {
  const definitions = Object.entries(LAYOUT).map(([name, value]) => `#define ${name} ${value}\n`);
  return `/* Generated from src/layout/objects.ts. */\n#pragma once\n${definitions.join("")}`;
}
