/**
 * Tunes V8. A compiler spreads its time over thousands of functions and ends after a second or two. Left alone, V8
 * optimises hundreds of them on other threads, which doubles the processor time and gains nothing before the end. So a
 * function must run twenty times as long to be optimised, and less is inlined into it.
 *
 * V8 accepts cached bytecode only under the settings that it was made with, so this comes before the bundles are read.
 */
const { setFlagsFromString } = require("node:v8");

/** Flags come and go between versions. Later ones have a cheaper optimiser for this case, and are left alone. */
const isKnownVersion = process.versions.v8.startsWith("11.3.");

/**
 * @param {number} budget The bytes of bytecode that a function runs between two looks at whether it is hot.
 * @param {number} inlined The bytes of bytecode that may be inlined into one function.
 */
function tune(budget, inlined) {
  if (isKnownVersion)
    setFlagsFromString(`--interrupt-budget=${budget} --max-inlined-bytecode-size-cumulative=${inlined}`);
}

exports.tuneForCompiling = () => {
  tune(1_350_000, 300);
  // Nearly all that start-up allocates stays alive, and a nursery that only doubles would copy it again and again.
  if (isKnownVersion) setFlagsFromString("--semi-space-growth-factor=8");
};

/** V8's own settings. An interpreter spends its time in one loop, which should be optimised at once. */
exports.tuneForInterpreting = () => tune(67_584, 920);
