/** The C function through which a back end reaches a `capi` import, which may be a macro or have other types. */
import type { ForeignImport, ForeignType } from "@whittle/core-ir";

function cType(type: ForeignType | "void"): string {
  if (type === "pointer" || type === "bytes") return "void *";
  return type.includes("int") ? `${type}_t` : type;
}

/** The whole of a C file that defines the function `name`. It refuses names that would be more than names in C. */
export function foreignStub({ symbol, header, form, parameters, result }: ForeignImport, name: string): string {
  const refuse = (text: string, what: string) =>
    Object.assign(new Error(`${JSON.stringify(text)} is not ${what}`), { exitStatus: 1 });
  if (!/^[A-Za-z_]\w*$/.test(symbol)) throw refuse(symbol, "a name in C");
  if (header !== null && !/^[^"\\\p{Cc}]+$/u.test(header)) throw refuse(header, "the name of a C header");
  const names = parameters.map((_, index) => `whittle_argument_${index}`);
  const declared = parameters.map((type, index) => `${cType(type)} ${names[index]}`).join(", ");
  const value = form === "value" ? symbol : form === "address" ? `&${symbol}` : `${symbol}(${names.join(", ")})`;
  const body = result === "void" ? `${value};` : `return (${cType(result)})(${value});`;
  const include = header === null ? "" : `#include "${header}"\n`;
  return `#include <stdint.h>\n${include}${cType(result)} ${name}(${declared || "void"}) { ${body} }\n`;
}
