/** Programs in Core text, with a few definitions to build on. */
import { lint, type Module, parseCore } from "@whittle/core-ir";
import { expect } from "vitest";

const DEFINITIONS = `
data Int = I# Int#
data List a = Nil | Cons a (List a)
from :: Int# -> Int# -> List Int = \\a b ->
  case ># a b of { 1# -> Nil @Int; _ -> Cons @Int (I# a) (from (+# a 1#) b) }
length :: List Int -> Int# = \\xs -> case xs of { Nil -> 0#; Cons _ rest -> case length rest as n of { _ -> +# n 1# } }
sum :: List Int -> Int# -> Int = \\xs total ->
  case xs of { Nil -> I# total; Cons x rest -> case x of { I# n -> sum rest (+# total n) } }
put :: Int# -> World -> World = \\byte s -> case writeByte# 1# byte s of { (# s, _ #) -> s }
try :: Int -> World -> World = \\x s ->
  case catch# @Int @Int (\\(s :: World) -> seq# @Int @RealWorld x s) (\\(e :: Int) (s :: World) -> (# s, e #)) s of {
    (# s, result #) -> case result of { I# n -> put n s } }
`;

export function program(text: string): Module {
  const header = /^\s*main ::/m.test(text) ? "module Main\nentry main" : "module Main";
  const module = parseCore(
    `${header}${DEFINITIONS}${text.replace(/^ {4}/gm, "")}`.replace(/\bWorld\b/g, "(State# RealWorld)"),
  );
  expect(lint(module)).toEqual([]);
  return module;
}

export const int = (value: number | bigint) => ({ name: "Main.I#", fields: [BigInt(value)] });
